package dev.isoform.jaxb.support;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way to the list that a reference points into, or that a parallel list belongs to.
 *
 * @param steps the names of fields; the last is the list's
 * @param climb as {@link SchemaField#climb}
 * @param anyEntries whether the list may hold anything, and not just what the source refers to
 */
record ListPath(FieldMapping source, List<String> steps, int climb, boolean anyEntries) {
  static ListPath of(FieldMapping source, String path, int climb, boolean anyEntries) {
    return new ListPath(source, List.of(path.split("\\.", -1)), climb, anyEntries);
  }

  /** The field that a step takes in a struct; null if it has none that will do. */
  @Nullable FieldMapping step(int number, ModelStruct struct) {
    FieldMapping field = ClassMapping.of(struct).byName.get(steps.get(number));
    if (field == null || (number == 0 && field.equals(source))) {
      return null;
    } else if (number < steps.size() - 1) {
      return field;
    }
    boolean fits = anyEntries || (source.refersToText() ? field.listsText() : field.listsStructs());
    return field.targeted && fits ? field : null;
  }

  @Override
  public String toString() {
    return String.join(".", steps);
  }
}
