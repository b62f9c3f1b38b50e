package dev.isoform.schema;

import java.util.List;
import java.util.Optional;

/** Anything in a schema that has a name, a doc comment and annotations. */
public interface Annotated {
  /** Returns the simple name. */
  String name();

  /** Returns the doc comment, each line ending in a line feed; empty where there is none. */
  String doc();

  /** Returns where this is declared. */
  Place place();

  /** Returns the annotations applied to this, in source order. */
  List<Annotation> annotations();

  /** Returns the first use of the annotation with this id, if any. */
  default Optional<Annotation> annotation(long id) {
    for (Annotation annotation : annotations()) {
      if (annotation.id() == id) {
        return Optional.of(annotation);
      }
    }
    return Optional.empty();
  }
}
