/** The data model, and all that is written once for every encoding. */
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

  exports dev.isoform.runtime;
  exports dev.isoform.runtime.assemble to
      dev.isoform.domains,
      dev.isoform.capnp,
      dev.isoform.xml,
      dev.isoform.json;
  exports dev.isoform.runtime.codec to
      dev.isoform.domains,
      dev.isoform.conformance,
      dev.isoform.capnp,
      dev.isoform.xml,
      dev.isoform.json,
      dev.isoform.codegen;
  exports dev.isoform.runtime.envelope to
      dev.isoform.capnp,
      dev.isoform.xml,
      dev.isoform.json;
  exports dev.isoform.runtime.io to
      dev.isoform.domains,
      dev.isoform.capnp,
      dev.isoform.xml,
      dev.isoform.json,
      dev.isoform.codegen;
  exports dev.isoform.runtime.model to
      dev.isoform.domains,
      dev.isoform.capnp,
      dev.isoform.xml,
      dev.isoform.json;
  exports dev.isoform.runtime.present to
      dev.isoform.domains,
      dev.isoform.capnp,
      dev.isoform.xml,
      dev.isoform.json;
  exports dev.isoform.runtime.problem to
      dev.isoform.domains,
      dev.isoform.conformance,
      dev.isoform.capnp,
      dev.isoform.xml,
      dev.isoform.json,
      dev.isoform.codegen;
  exports dev.isoform.runtime.shape to
      dev.isoform.domains,
      dev.isoform.conformance,
      dev.isoform.capnp,
      dev.isoform.xml,
      dev.isoform.json,
      dev.isoform.codegen;
  exports dev.isoform.runtime.strings to
      dev.isoform.capnp,
      dev.isoform.xml,
      dev.isoform.json;
  exports dev.isoform.runtime.text to
      dev.isoform.domains,
      dev.isoform.capnp,
      dev.isoform.xml,
      dev.isoform.json;
  exports dev.isoform.runtime.validate to
      dev.isoform.domains;

  uses dev.isoform.runtime.MigrationCode;
  uses dev.isoform.runtime.codec.BuiltIn;
  uses dev.isoform.runtime.codec.Codec;
  uses dev.isoform.runtime.model.Store;
}
