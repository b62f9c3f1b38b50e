package dev.isoform.core.present;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.EntryNames;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Digits;
import dev.isoform.core.text.TextTraits;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The labels of one list's entries. An entry's key or name serves where it is unique. Otherwise the
 * label is that name, a tilde and the position ({@code CLK~12}) or, with no usable name, the first
 * letter of the type and the position ({@code w12}). Where a real name looks like one of these, the
 * tilde is doubled or the letter gets an underscore, so that no two labels are equal.
 */
public final class ListLabels {
  /** In a longer list a shared name says little, and costs a cache miss for each reference. */
  private static final int LONGEST_WITH_STEMS = 100_000;

  private final Cursor list;
  private final int size;
  private final DisplayStrings table;
  private final long[] referenced;
  private final Bytes name = new Bytes();

  /** For each entry: twice the pool's id of its usable name, plus one if it is unique; or -2. */
  private int[] names = {};

  private byte[] prefix = {};
  private int tildes = 1;
  private boolean prepared;

  ListLabels(Cursor list, DisplayStrings table) {
    this.list = list;
    this.table = table;
    size = list.size();
    referenced = new long[(size + 63) / 64];
  }

  void refer(int index) {
    referenced[index >>> 6] |= 1L << index;
  }

  @SuppressWarnings("ReferenceEquality") // Each scan has its own.
  boolean uses(DisplayStrings strings) {
    return table == strings;
  }

  /** Reads the names. A string is its own name, and a reference is named by its label. */
  void prepare(Function<Cursor, @Nullable ListLabels> others) {
    if (prepared) {
      return;
    }
    prepared = true;
    TypePlan element = list.element();
    prefix = new byte[] {(byte) EntryNames.letter(element)};
    Cursor referred = element.reference == null ? null : list.referencedList(element.reference);
    ListLabels targets = referred == null ? null : others.apply(referred);
    if (targets != null) {
      targets.prepare(others);
    }
    FieldPlan key = element.hasFields() ? element.struct().key : null;
    names = new int[key != null || targets != null || element.isText() ? size : 0];
    int underscores = 0;
    int unique = 0;
    NameCounts uses = table.counts.cleared();
    for (int i = 0; i < names.length; i++) {
      int id = key != null ? nameOf(list.visit(i), key) : valueOf(i, targets);
      int count = id < 0 ? 0 : uses.get(id);
      if (count < 0) {
        table.pool.get(id, name);
        boolean position = element.isText() && EntryNames.allDigits(name);
        count = TextTraits.label(table.traits(id), name.length) && !position ? 1 : 0;
        uses.set(id, count);
        unique += count;
        tildes = Math.max(tildes, runBeforeDigits('~') + 1);
        if (count == 1 && name.array[name.offset] == prefix[0]) {
          int run = runBeforeDigits('_');
          if (run >= 0 && run + 1 + trailingDigits() == name.length) {
            underscores = Math.max(underscores, run + 1);
          }
        }
      } else if (count == 1) {
        uses.set(id, 2);
        unique--;
      }
      names[i] = count == 0 ? -2 : 2 * id;
    }
    boolean stems = size <= LONGEST_WITH_STEMS;
    boolean anyName = false;
    for (int i = 0; (stems || unique > 0) && i < names.length; i++) {
      if (names[i] >= 0) {
        names[i] = uses.get(names[i] / 2) == 1 ? names[i] | 1 : stems ? names[i] : -2;
        anyName |= names[i] >= 0;
      }
    }
    names = anyName ? names : new int[0];
    prefix = Arrays.copyOf(prefix, 1 + underscores);
    Arrays.fill(prefix, 1, prefix.length, (byte) '_');
  }

  /** Whether text must give the entry its label, because its name will not do. */
  boolean explicit(int index) {
    return (referenced[index >>> 6] >>> index & 1) != 0 && !named(index);
  }

  boolean anyExplicit() {
    for (int i = 0; i < size; i++) {
      if (explicit(i)) {
        return true;
      }
    }
    return false;
  }

  boolean contains(long index) {
    return index >= 0 && index < size;
  }

  /** Spells an entry's label, and returns the traits. */
  int spell(int index, Bytes into) {
    int id = names.length == 0 ? -1 : names[index] >> 1;
    if (id < 0) {
      byte[] bytes = into.reserve(prefix.length + 2L * Digits.ROOM);
      bytes[0] = prefix[0];
      for (int i = 1; i < prefix.length; i++) {
        bytes[i] = '_';
      }
      into.length = Digits.integer(index, bytes, prefix.length);
      return 0;
    }
    table.pool.get(id, into);
    if (!named(index)) {
      byte[] stem = into.array;
      int from = into.offset;
      int at = into.length;
      byte[] bytes = into.reserve((long) at + tildes + Digits.ROOM);
      System.arraycopy(stem, from, bytes, 0, at);
      for (int i = 0; i < tildes; i++) {
        bytes[at++] = '~';
      }
      into.length = Digits.integer(index, bytes, at);
    }
    return table.traits(id);
  }

  private boolean named(int index) {
    return names.length > 0 && (names[index] & 1) != 0;
  }

  private int nameOf(Cursor entry, FieldPlan key) {
    if (key.type.interned) {
      return table.id(entry.scalar(key.index));
    }
    return EntryNames.read(entry, name) ? table.add(name) : -1;
  }

  private int valueOf(int index, @Nullable ListLabels targets) {
    if (targets == null) {
      return list.read(index, name) ? table.add(name) : -1;
    } else if (!targets.list.contains(list.scalar(index))) {
      return -1;
    }
    targets.spell((int) list.scalar(index), name);
    name.point(name.copy()); // The pool may move its bytes as it grows.
    return table.add(name);
  }

  private int trailingDigits() {
    int count = 0;
    while (count < name.length
        && Character.isDigit(name.array[name.offset + name.length - 1 - count])) {
      count++;
    }
    return count;
  }

  /** How many of a character stand before the digits that end the name; -1 with no such digits. */
  private int runBeforeDigits(char c) {
    int digits = trailingDigits();
    int run = 0;
    while (digits + run < name.length
        && name.array[name.offset + name.length - 1 - digits - run] == c) {
      run++;
    }
    return digits == 0 ? -1 : run;
  }
}
