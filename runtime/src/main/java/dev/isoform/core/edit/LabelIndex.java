package dev.isoform.core.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.EntryNames;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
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
public final class LabelIndex {
  public static final int NONE = -1;
  public static final int SEVERAL = -2;

  private static final int HINTS = 10_000;
  private static final Pattern GENERATED =
      Pattern.compile("(?:(.+?)~+|([a-z])_*)(0|[1-9]\\d{0,8})");

  private final Cursor list;
  private final StringPool pool = new StringPool();

  /** By the pool's id: the entry with that name, and the one with that label of its own. */
  private final Ints named = new Ints();

  private final Ints labelled = new Ints();
  private boolean distinct;

  private LabelIndex(Cursor list) {
    this.list = list;
    distinct = !list.type.element().hasFields() || list.type.element().struct().key != null;
    for (int i = 0; i < list.size(); i++) {
      byte[] name = name(list.at(i));
      byte[] label = label(list, i);
      if (name != null) {
        int id = pool.add(name, 0, name.length);
        distinct &= named.get(id) == NONE;
        named.set(id, named.get(id) == NONE ? i : SEVERAL);
      }
      if (label != null) {
        labelled.set(pool.add(label, 0, label.length), i);
      }
    }
  }

  /** That of a list, which is made once for each cursor. */
  public static LabelIndex of(Cursor list) {
    LabelIndex known = list.note instanceof LabelIndex noted ? noted : new LabelIndex(list);
    list.note = known;
    return known;
  }

  /** The label that a fragment's text gave an entry. */
  public static byte @Nullable [] label(Cursor list, int index) {
    if (!list.element().hasFields()) {
      return NodeCursor.newNode(list) instanceof ListNode node ? node.labels.get(index) : null;
    }
    Node node = NodeCursor.newNode(list.at(index));
    return node == null ? null : node.label;
  }

  /** An entry's key or name; null where it has none, or an empty one. */
  public static byte @Nullable [] name(Cursor entry) {
    if (entry.type.reference != null) {
      Cursor target = requireNonNull(entry.parent).referencedEntry(entry.slot);
      return target == null ? null : name(target);
    }
    Bytes name = new Bytes();
    return EntryNames.read(entry, name) && name.length > 0 ? name.copy() : null;
  }

  /** What a generated label of the list starts with. */
  public static String letter(Cursor list) {
    return String.valueOf(EntryNames.letter(list.type.element()));
  }

  /** Whether names tell all the entries apart. */
  public boolean distinct() {
    return distinct;
  }

  public int named(byte @Nullable [] name) {
    int id = name == null ? -1 : pool.find(name, 0, name.length);
    return id < 0 ? NONE : named.get(id);
  }

  /** The entry with a label: its own, its name, or one like {@code w12} or {@code CLK~12}. */
  public int find(byte[] label) {
    int id = pool.find(label, 0, label.length);
    if (id >= 0) {
      return labelled.get(id) >= 0 ? labelled.get(id) : named.get(id);
    }
    // A fragment's own entries may have been moved, so their positions mean nothing.
    return NodeCursor.newNode(list) != null ? NONE : generated(label);
  }

  /** The same, except that a preferred entry wins if that is its name, so that twins stay apart. */
  public int find(byte[] label, long preferred) {
    return list.contains(preferred) && Arrays.equals(label, name(list.at((int) preferred)))
        ? (int) preferred
        : find(label);
  }

  /** The same, where a label that names no one entry is a fault. */
  public int require(byte[] label, long preferred) {
    int found = find(label, preferred);
    if (found < 0) {
      throw notFound(label, found);
    }
    return found;
  }

  /** The fault for a label for which {@link #find} gave {@link #NONE} or {@link #SEVERAL}. */
  public Fault notFound(byte[] label, int found) {
    String text = new String(label, UTF_8);
    String name = requireNonNull(list.field()).name;
    TypePlan element = list.type.element();
    return found == SEVERAL
        ? Problem.AMBIGUOUS_LABEL.fault(Problem.quote(text), name)
        : Problem.DANGLING_LABEL.fault(
            Problem.quote(text),
            name,
            hint(text, list, element.hasFields() ? element.struct().key : null));
  }

  /** The entry that would be given a generated label, if no entry has moved. */
  public int generated(byte[] label) {
    Matcher generated = GENERATED.matcher(new String(label, UTF_8));
    if (!generated.matches()) {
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
  public static String hint(String found, Cursor list, @Nullable FieldPlan field) {
    if (!(field == null ? list.element() : field.type).isText()) {
      return "";
    }
    List<String> known = new ArrayList<>();
    for (int i = 0; i < Math.min(HINTS, list.size()); i++) {
      Cursor entry = list.at(i);
      byte[] text =
          field == null ? list.read(i) : entry.has(field.index) ? entry.read(field.index) : null;
      if (text != null) {
        known.add(Problem.line(new String(text, UTF_8)));
      }
    }
    return Spelling.hint(found, known);
  }
}
