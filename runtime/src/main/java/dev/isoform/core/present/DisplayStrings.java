package dev.isoform.core.present;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.StringTable;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.strings.StringPool;
import dev.isoform.core.text.TextTraits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A message's string table, ready to be shown: each string's bytes and traits found once. */
final class DisplayStrings {
  private static final int SLOT = 32;
  private static final int MOST_SLOTS = 1 << 21;

  /** Holds the table's strings, and then any names that labels are made of. */
  final StringPool pool = new StringPool();

  /** For counting the uses of names in one list at a time. */
  final NameCounts counts = new NameCounts();

  final StringTable table;
  final int size;

  /** See {@link StringTable#irregular}. In a regular table each entry's id is its index. */
  final boolean irregular;

  /**
   * A copy of each short entry that needs no escape: its length, its traits and its text. A look-up
   * here touches one cache line, where the pool's touches three.
   */
  private final byte[] slots;

  private byte[] traits;

  DisplayStrings(@Nullable Cursor list) {
    table = new StringTable(list, pool);
    size = table.size();
    irregular = table.irregular();
    slots = new byte[SLOT * (Math.min(size, MOST_SLOTS) + 2)];
    traits = new byte[pool.size() + 16];
    Bytes text = new Bytes();
    for (int id = 0; id < pool.size(); id++) {
      pool.get(id, text);
      traits[id] = (byte) TextTraits.of(text);
      int index = table.indexOf(id);
      if (index < MOST_SLOTS && text.length <= SLOT - 2 && (traits[id] & TextTraits.SPECIAL) == 0) {
        slots[SLOT * index] = (byte) text.length;
        slots[SLOT * index + 1] = traits[id];
        System.arraycopy(text.array, text.offset, slots, SLOT * index + 2, text.length);
      }
    }
  }

  /** The pool's id for an entry; -1 for a null entry and past the end. */
  int id(long index) {
    return irregular ? table.id(index) : index < 0 || index >= size ? -1 : (int) index;
  }

  /**
   * Shows an entry that is short, but not empty, repeated or in need of an escape, and returns its
   * traits; -1 for any other.
   */
  int plain(long index, Bytes into) {
    if (index < 0 || index >= Math.min(size, MOST_SLOTS)) {
      return -1;
    }
    int at = SLOT * (int) index;
    into.point(slots, at + 2, slots[at]);
    return slots[at] == 0 ? -1 : slots[at + 1];
  }

  /** Whether an earlier entry has the same text. */
  boolean repeat(int index) {
    return irregular && table.indexOf(table.id(index)) != index;
  }

  /** The id of a name that need not be in the table. */
  int add(Bytes text) {
    int known = pool.size();
    int id = pool.add(text);
    if (id == known) {
      if (id == traits.length) {
        traits = Arrays.copyOf(traits, 2 * id);
      }
      traits[id] = (byte) TextTraits.of(text);
    }
    return id;
  }

  int traits(int id) {
    return traits[id];
  }
}
