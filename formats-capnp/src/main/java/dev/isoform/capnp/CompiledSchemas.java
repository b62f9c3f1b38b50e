package dev.isoform.capnp;

import dev.isoform.capnp.request.CodeGeneratorRequest;
import dev.isoform.schema.Schema;

/** Converts a schema to the form that the C++ {@code capnp} tool gives to its plugins. */
public final class CompiledSchemas {
  private CompiledSchemas() {}

  /**
   * Checks that every struct and constant of a schema can be laid out in binary.
   *
   * @throws dev.isoform.schema.IsoformException if one cannot
   */
  public static void check(Schema schema) {
    CodeGeneratorRequest.check(schema);
  }

  /** Returns the schema as a framed {@code CodeGeneratorRequest}. */
  public static byte[] request(Schema schema) {
    return CodeGeneratorRequest.of(schema);
  }
}
