package dev.isoform.core.message;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Digits;

/** The names of a list's entries, which are the same for readers and writers. */
public final class EntryNames {
  private EntryNames() {}

  /** Finds an entry's key or name, and returns whether it has one. It may be empty. */
  public static boolean read(Cursor entry, Bytes into) {
    if (!entry.type.hasFields()) {
      return entry.type.isText() && requireNonNull(entry.parent).read(entry.slot, into);
    }
    FieldPlan key = entry.plan().key;
    return key != null
        && (key.type.isText()
            ? entry.read(key.index, into)
            : spell(key.type, entry.scalar(key.index), into));
  }

  /** The first letter of a generated label. */
  public static char letter(TypePlan entry) {
    return entry.hasFields() ? Character.toLowerCase(entry.struct().name.charAt(0)) : 'i';
  }

  /** Whether a label is a bare number, which in some lists is a position. */
  public static boolean allDigits(Bytes label) {
    int at = 0;
    while (at < label.length
        && label.array[label.offset + at] >= '0'
        && label.array[label.offset + at] <= '9') {
      at++;
    }
    return at > 0 && at == label.length;
  }

  /** Spells an integer or enum key as a label. An unknown enumerant has no spelling. */
  public static boolean spell(TypePlan type, long bits, Bytes into) {
    if (type.kind != Kind.ENUM) {
      into.length = Digits.integer(bits, type.kind, into.reserve(Digits.ROOM), 0);
    } else if (bits < type.enumeration().names.size()) {
      into.point(type.enumeration().spelling((int) bits));
    } else {
      return false;
    }
    return true;
  }
}
