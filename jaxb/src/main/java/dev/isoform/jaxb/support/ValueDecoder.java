package dev.isoform.jaxb.support;

import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Makes values of attributes and elements. {@code lists} counts the lists still to be opened. */
final class ValueDecoder {
  private ValueDecoder() {}

  static Object attribute(FieldMapping mapping, int lists, String text) {
    if (lists == 0) {
      return ScalarText.parse(mapping, text);
    }
    ItemList<@Nullable Object> list = new ItemList<>();
    words(mapping, lists, text, list);
    return list;
  }

  static @Nullable Object element(FieldMapping mapping, int lists, ElementContent content) {
    if (lists == 0) {
      return mapping.kind == ValueKind.VOID ? null : ScalarText.parse(mapping, text(content));
    }
    ItemList<@Nullable Object> list = new ItemList<>();
    list.stored = content.stored;
    if (lists == 1 && mapping.nests()) {
      list.addAll(content.entries());
      if (!content.items().isEmpty()) {
        throw mapping.invalid("an item", "an element named for its struct");
      }
    } else if (!mapping.nests()) {
      words(mapping, lists, text(content), list);
    }
    for (ElementContent item : content.items()) {
      if (list.stored == null) {
        item(mapping, lists - 1, item, null, list);
      } else {
        boxed(mapping, lists - 1, item, list);
      }
      if (item.label != null || item.owner != null) {
        int last = list.size() - 1;
        EntryMarks marks = new EntryMarks(strip(item.label), strip(item.owner));
        list.setNote(last, ItemList.note(list, last).with(marks));
      }
    }
    if (mapping.targeted && mapping.listsText()) {
      list.values.replaceAll(value -> value instanceof String text ? distinct(text) : value);
    }
    return list;
  }

  /** An object of its own, by which a reference tells one entry from another with its text. */
  static String distinct(String text) {
    return new String(text.toCharArray());
  }

  private static @Nullable String strip(@Nullable String label) {
    return label == null ? null : label.strip();
  }

  private static String text(ElementContent content) {
    StringBuilder text = new StringBuilder();
    content.entries().forEach(text::append);
    return text.toString();
  }

  private static void words(
      FieldMapping mapping, int lists, String text, ItemList<@Nullable Object> list) {
    for (StringTokenizer words = new StringTokenizer(text); words.hasMoreTokens(); ) {
      if (lists > 1 || !mapping.kind.word()) {
        throw mapping.invalid('"' + words.nextToken() + '"', "an item");
      }
      list.add(ScalarText.parse(mapping, words.nextToken()));
    }
  }

  private static void item(
      FieldMapping mapping,
      int lists,
      ElementContent item,
      @Nullable UnknownFields unknown,
      ItemList<@Nullable Object> list) {
    Map<String, String> parts = EscapedValue.parts(item.escape, ModelStruct.ISO);
    if (parts.isEmpty()) {
      list.append(element(mapping, lists, item), new ItemList.Note(null, unknown));
    } else {
      escaped(mapping, lists, parts, unknown, list);
    }
  }

  private static void boxed(
      FieldMapping mapping, int lists, ElementContent box, ItemList<@Nullable Object> list) {
    if (box.boxedEscape != null) {
      escaped(mapping, lists, box.boxedEscape.parts(), box.unknown, list);
    } else if (!box.boxed().isEmpty()) {
      item(mapping, lists, box.boxed().get(0), box.unknown, list);
    } else if (box.boxedWord != null) {
      list.append(attribute(mapping, lists, box.boxedWord), new ItemList.Note(null, box.unknown));
    } else {
      list.append(
          lists == 0 ? ScalarText.zero(mapping) : null, new ItemList.Note(null, box.unknown));
    }
  }

  private static void escaped(
      FieldMapping mapping,
      int lists,
      Map<String, String> parts,
      @Nullable UnknownFields unknown,
      ItemList<@Nullable Object> list) {
    list.append(
        EscapedValue.value(mapping, lists, parts),
        new ItemList.Note(EscapedValue.kept(mapping, lists, parts), unknown));
  }
}
