/** Compiles Cap'n Proto schema files into an immutable, linked model. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({"module", "requires-automatic"}) // The modules named below are built later.
module dev.isoform.schema {
  requires static transitive org.jspecify;
  requires org.snakeyaml.engine;
  requires re2j;

  exports dev.isoform.schema;
  exports dev.isoform.schema.compat to
      dev.isoform.runtime;
  exports dev.isoform.schema.layout to
      dev.isoform.runtime,
      dev.isoform.capnp,
      dev.isoform.codegen;
  exports dev.isoform.schema.link to
      dev.isoform.runtime;
  exports dev.isoform.schema.mark to
      dev.isoform.runtime,
      dev.isoform.json;
  exports dev.isoform.schema.spelling to
      dev.isoform.runtime,
      dev.isoform.domains;
}
