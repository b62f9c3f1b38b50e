/** The core, the operations on it, and the public API. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({"module", "requires-automatic"})
module dev.isoform.runtime {
  requires transitive dev.isoform.schema;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.compress;
  requires com.github.luben.zstd_jni;
  requires org.tukaani.xz;
  requires aircompressor;
  requires re2j;

  exports dev.isoform.codec;
  exports dev.isoform.runtime;
  exports dev.isoform.core.assemble to
      dev.isoform.capnp,
      dev.isoform.domains,
      dev.isoform.json,
      dev.isoform.xml,
      dev.isoform.tables;
  exports dev.isoform.core.codec to
      dev.isoform.capnp,
      dev.isoform.codegen,
      dev.isoform.domains,
      dev.isoform.json,
      dev.isoform.xml;
  exports dev.isoform.core.constants to
      dev.isoform.capnp,
      dev.isoform.codegen;
  exports dev.isoform.core.edit to
      dev.isoform.domains,
      dev.isoform.tables;
  exports dev.isoform.core.io to
      dev.isoform.capnp,
      dev.isoform.domains,
      dev.isoform.json,
      dev.isoform.tables,
      dev.isoform.xml;
  exports dev.isoform.core.limits to
      dev.isoform.capnp,
      dev.isoform.codegen,
      dev.isoform.domains,
      dev.isoform.json,
      dev.isoform.tables,
      dev.isoform.xml;
  exports dev.isoform.core.message to
      dev.isoform.capnp,
      dev.isoform.domains,
      dev.isoform.json,
      dev.isoform.xml,
      dev.isoform.tables;
  exports dev.isoform.core.path to
      dev.isoform.capnp,
      dev.isoform.domains,
      dev.isoform.json,
      dev.isoform.xml;
  exports dev.isoform.core.plan to
      dev.isoform.capnp,
      dev.isoform.codegen,
      dev.isoform.conformance,
      dev.isoform.domains,
      dev.isoform.json,
      dev.isoform.xml,
      dev.isoform.tables;
  exports dev.isoform.core.present to
      dev.isoform.capnp,
      dev.isoform.json,
      dev.isoform.xml,
      dev.isoform.tables;
  exports dev.isoform.core.problem to
      dev.isoform.capnp,
      dev.isoform.codegen,
      dev.isoform.conformance,
      dev.isoform.domains,
      dev.isoform.json,
      dev.isoform.xml,
      dev.isoform.tables;
  exports dev.isoform.core.strings to
      dev.isoform.capnp,
      dev.isoform.domains,
      dev.isoform.json,
      dev.isoform.xml;
  exports dev.isoform.core.text to
      dev.isoform.capnp,
      dev.isoform.domains,
      dev.isoform.json,
      dev.isoform.xml,
      dev.isoform.tables;
  exports dev.isoform.core.threads to
      dev.isoform.capnp,
      dev.isoform.codegen,
      dev.isoform.domains,
      dev.isoform.json,
      dev.isoform.xml;
  exports dev.isoform.core.values to
      dev.isoform.domains;
  exports dev.isoform.ops.codecs to
      dev.isoform.domains,
      dev.isoform.json;
  exports dev.isoform.ops.convert to
      dev.isoform.domains,
      dev.isoform.tables;
  exports dev.isoform.ops.envelope to
      dev.isoform.domains,
      dev.isoform.tables;
  exports dev.isoform.ops.patch to
      dev.isoform.tables;
  exports dev.isoform.ops.query to
      dev.isoform.tables;
  exports dev.isoform.runtime.bridge to
      dev.isoform.domains,
      dev.isoform.tables;

  uses dev.isoform.codec.Codec;
  uses dev.isoform.runtime.MigrationCode;
}
