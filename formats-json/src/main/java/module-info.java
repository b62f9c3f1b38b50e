/** The JSON and YAML encodings. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module")
module dev.isoform.json {
  requires dev.isoform.runtime;
  requires com.fasterxml.jackson.core;
  requires org.snakeyaml.engine;

  exports dev.isoform.json.mapping to
      dev.isoform.codegen;
  exports dev.isoform.json.schema to
      dev.isoform.codegen;

  provides dev.isoform.codec.Codec with
      dev.isoform.json.TreeCodec.Json,
      dev.isoform.json.TreeCodec.JsonLines,
      dev.isoform.json.TreeCodec.Yaml;
}
