package dev.isoform.ops.patch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.edit.Node;
import dev.isoform.core.edit.NodeCursor;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.EntryNames;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.strings.Ints;
import dev.isoform.core.strings.StringPool;
import dev.isoform.schema.spelling.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a list's entries by the labels that text gives them. */
final class LabelIndex {
  static final int NONE = -1;
  static final int SEVERAL = -2;

  private static final int HINTS = 10_000;
  private static final Pattern GENERATED =
      Pattern.compile("(?:(.+?)~+|([a-z])_*)(0|[1-9]\\d{0,8})");

  private final Cursor list;
  private final StringPool pool = new StringPool();

  /** By the pool's id: the entry with that name, and the one with that label of its own. */
  private final Ints named = new Ints();

  private final Ints labelled = new Ints();
  private boolean distinct;

  LabelIndex(Cursor list) {
    this.list = list;
    distinct = list.type.element().struct().key != null;
    for (int i = 0; i < list.size(); i++) {
      Cursor entry = list.at(i);
      byte[] name = name(entry);
      Node node = NodeCursor.newNode(entry);
      if (name != null) {
        int id = pool.add(name, 0, name.length);
        distinct &= named.get(id) == NONE;
        named.set(id, named.get(id) == NONE ? i : SEVERAL);
      }
      if (node != null && node.label != null) {
        labelled.set(pool.add(node.label, 0, node.label.length), i);
      }
    }
  }

  /** An entry's key or name; null where it has none, or an empty one. */
  static byte @Nullable [] name(Cursor entry) {
    Bytes name = new Bytes();
    return EntryNames.read(entry, name) && name.length > 0 ? name.copy() : null;
  }

  /** What a generated label of the list starts with. */
  static String letter(Cursor list) {
    return String.valueOf(EntryNames.letter(list.type.element()));
  }

  /** Whether names tell all the entries apart. */
  boolean distinct() {
    return distinct;
  }

  int named(byte @Nullable [] name) {
    int id = name == null ? -1 : pool.find(name, 0, name.length);
    return id < 0 ? NONE : named.get(id);
  }

  /** The entry with a label: its own, its name, or one like {@code w12} or {@code CLK~12}. */
  int find(byte[] label) {
    int id = pool.find(label, 0, label.length);
    if (id >= 0) {
      return labelled.get(id) >= 0 ? labelled.get(id) : named.get(id);
    }
    Matcher generated = GENERATED.matcher(new String(label, UTF_8));
    // A fragment's own entries may have been moved, so their positions mean nothing.
    if (NodeCursor.newNode(list) != null || !generated.matches()) {
      return NONE;
    }
    int index = Integer.parseInt(generated.group(3));
    String stem = generated.group(1);
    return list.contains(index)
            && (stem == null
                ? generated.group(2).equals(letter(list))
                : Arrays.equals(stem.getBytes(UTF_8), name(list.at(index))))
        ? index
        : NONE;
  }

  /** The end of a message that offers the nearest of a text field's values. */
  static String hint(String found, Cursor list, @Nullable FieldPlan field) {
    if (field == null || !field.type.isText()) {
      return "";
    }
    List<String> known = new ArrayList<>();
    for (int i = 0; i < Math.min(HINTS, list.size()); i++) {
      Cursor entry = list.at(i);
      byte[] text = entry.has(field.index) ? entry.read(field.index) : null;
      if (text != null) {
        known.add(Problem.line(new String(text, UTF_8)));
      }
    }
    return Spelling.hint(found, known);
  }
}
