package dev.isoform.schema;

/** One use of an annotation in a schema. The id is that of its {@link AnnotationDecl}. */
public record Annotation(long id, Brand brand, Value value, Place place) {}
