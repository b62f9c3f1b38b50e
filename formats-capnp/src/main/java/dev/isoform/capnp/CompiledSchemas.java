package dev.isoform.capnp;

import dev.isoform.capnp.request.CodeGeneratorRequest;
import dev.isoform.schema.Schema;

/** Schemas in the form that the C++ compiler gives to its plugins. */
public final class CompiledSchemas {
  private CompiledSchemas() {}

  /**
   * Raises an {@link dev.isoform.schema.IsoformException} if a struct or a constant of the schema
   * cannot be laid out.
   */
  public static void check(Schema schema) {
    CodeGeneratorRequest.check(schema);
  }

  /** The schema as a framed {@code CodeGeneratorRequest}. */
  public static byte[] request(Schema schema) {
    return CodeGeneratorRequest.of(schema);
  }
}
