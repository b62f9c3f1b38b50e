package dev.isoform.jaxb.support;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Makes attributes and elements of values. {@code lists} counts the lists still to be opened. */
final class ValueEncoder {
  private static final int SHORT_TEXT = 200;
  private static final int SHORT_LIST = 32;

  private ValueEncoder() {}

  /** Whether a value that needs no escape suits an attribute. */
  static boolean isShort(FieldMapping mapping, int lists, @Nullable Object value) {
    if (mapping.nests() || mapping.name.equals("xmlns")) {
      return false;
    } else if (value instanceof List<?> list) {
      return list.size() <= SHORT_LIST && wordy(mapping, lists, list);
    } else if (value instanceof String text && mapping.kind != ValueKind.REFERENCE) {
      return text.length() <= SHORT_TEXT && PercentText.fitsAttribute(text);
    }
    return value instanceof byte[] data ? data.length <= SHORT_TEXT / 2 : mapping.kind.word();
  }

  static String attribute(FieldMapping mapping, Object value) {
    if (!(value instanceof List<?> list)) {
      return ScalarText.print(mapping, value);
    }
    StringJoiner words = new StringJoiner(" ");
    list.forEach(element -> words.add(ScalarText.print(mapping, element)));
    return words.toString();
  }

  static ElementContent element(FieldMapping mapping, int lists, @Nullable Object value) {
    ElementContent content = mapping.newContent();
    if (value instanceof List<?> list && !wordy(mapping, lists, list)) {
      content.stored = ItemList.stored(list);
      int index = 0;
      for (Object element : list) {
        EntryMarks marks = ItemList.shownMarks(list, index);
        ItemList.Note note = ItemList.note(list, index++);
        if (lists == 1 && mapping.nests()) {
          if (element == null) {
            throw mapping.invalid("null", "a struct");
          }
          add(content.entries(), element);
        } else {
          ElementContent item = item(mapping, lists - 1, element, note, content.stored != null);
          if (marks != null) {
            item.label = marks.label;
            item.owner = marks.owner;
          }
          add(content.items(), item);
        }
      }
    } else if (value != null) {
      add(content.entries(), attribute(mapping, value));
    }
    return content;
  }

  private static ElementContent item(
      FieldMapping mapping, int lists, @Nullable Object value, ItemList.Note note, boolean boxed) {
    Map<String, String> escape = escape(mapping, lists, value, note.escape());
    if (!boxed && escape == null) {
      return element(mapping, lists, value);
    }
    ElementContent item = mapping.newContent();
    item.unknown = note.unknown();
    if (escape != null && !boxed) {
      item.escape = EscapedValue.attributes(escape, ModelStruct.ISO);
    } else if (escape != null) {
      item.boxedEscape = escape.containsKey("null") ? null : new EscapedValue("value", escape);
    } else if (value != null && isShort(mapping, lists, value)) {
      item.boxedWord = attribute(mapping, value);
    } else if (value != null) {
      add(item.boxed(), element(mapping, lists, value));
    }
    return item;
  }

  /** The escape that was kept, or else the one that the value needs; null with neither. */
  static @Nullable Map<String, String> escape(
      FieldMapping mapping, int lists, @Nullable Object value, @Nullable Map<String, String> kept) {
    return kept != null
        ? kept
        : EscapedValue.of(mapping, lists, ItemList.isNull(value) ? null : value);
  }

  private static boolean wordy(FieldMapping mapping, int lists, List<?> list) {
    if (lists != 1 || !mapping.kind.word() || ItemList.stored(list) != null) {
      return false;
    }
    int index = 0;
    for (Object element : list) {
      if (ItemList.shownMarks(list, index) != null
          || escape(mapping, 0, element, ItemList.note(list, index++).escape()) != null) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("unchecked") // A field's content class is made for its values.
  private static void add(List<?> list, Object element) {
    ((List<Object>) list).add(element);
  }
}
