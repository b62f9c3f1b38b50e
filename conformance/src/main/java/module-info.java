/** Test vectors, and a runner for any implementation. */
@org.jspecify.annotations.NullMarked
module dev.isoform.conformance {
  requires transitive dev.isoform.schema;
  requires transitive dev.isoform.runtime;
  requires com.fasterxml.jackson.core;
  requires org.snakeyaml.engine;
  requires java.xml;
  requires static org.junit.jupiter.api;

  exports dev.isoform.conformance;
}
