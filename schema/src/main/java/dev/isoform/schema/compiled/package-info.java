/**
 * Reads a compiled schema: the {@code CodeGeneratorRequest} of {@code schema.capnp}. It is printed
 * back as source and compiled like any other, so that overlays and embedding work on it. The
 * result's layout is then held against the offsets in the request.
 */
package dev.isoform.schema.compiled;
