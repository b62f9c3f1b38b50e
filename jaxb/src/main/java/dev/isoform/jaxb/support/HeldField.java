package dev.isoform.jaxb.support;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One field of one object. */
record HeldField(ModelStruct holder, FieldMapping mapping) {
  @Nullable Object value() {
    return mapping.get(holder);
  }

  /** The entries of a list, which are none while it is null. */
  List<?> entries() {
    return value() instanceof List<?> list ? list : List.of();
  }

  /** The object that is an entry wherever it moves in its list; null where there is none. */
  @Nullable Object identity(List<?> entries, int index) {
    if (mapping.listsStructs()) {
      return entries.get(index);
    }
    EntryMarks marks = ItemList.note(entries, index).marks();
    if (!mapping.listsText()) {
      return marks;
    }
    Object text = entries.get(index);
    return text != null || marks == null ? text : marks.standIn;
  }
}
