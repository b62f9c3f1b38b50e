package dev.isoform.core.assemble;

import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.strings.Ints;
import dev.isoform.core.strings.RecentStrings;
import dev.isoform.core.strings.StringPool;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Stand-ins for indices that are not known until a message is whole. 0 is a value left out. An odd
 * code holds a string's id in the pool, or a reference's final index. An even one names a slot.
 */
public final class PendingIndices {
  private static final int WORTH_A_CACHE = 1 << 12;

  /** Interned strings, names and labels alike. */
  final StringPool pool = new StringPool();

  /** Which of those are interned strings. */
  final BitSet strings = new BitSet();

  private long[] indices = new long[4];
  private final Ints texts = new Ints();
  private int slots;
  private int lookups;
  private @Nullable RecentStrings recent;

  private final @Nullable AssemblyListener watcher;

  public PendingIndices(@Nullable AssemblyListener watcher) {
    this.watcher = watcher;
  }

  /** The number that a code of this type has, or -1 if only its text is known. */
  public long number(long code, TypePlan type) {
    return code == 0 || isDirect(code) ? (type.interned ? -1 : code >>> 1) : index(code);
  }

  /** The interned string or the label that a code of this type has. */
  public byte @Nullable [] text(long code, TypePlan type) {
    if (code == 0) {
      return type.interned ? new byte[0] : null;
    }
    int id = !isDirect(code) ? text(code) : type.interned ? (int) (code >>> 1) : -1;
    if (id < 0) {
      return null;
    }
    Bytes text = new Bytes();
    pool.get(id, text);
    return text.copy();
  }

  /** Throws a fault, unless a validation wants to go on. */
  void tolerate(Fault fault) {
    if (watcher == null) {
      throw fault;
    }
    watcher.tolerated(fault);
  }

  /** The id of an interned string. */
  int string(byte[] bytes, int offset, int length) {
    return recent != null ? recent.id(bytes, offset, length) : add(bytes, offset, length);
  }

  private int add(byte[] bytes, int offset, int length) {
    if (recent == null && ++lookups == WORTH_A_CACHE) {
      recent = new RecentStrings(pool, strings);
    }
    int id = pool.add(bytes, offset, length);
    strings.set(id);
    return id;
  }

  static long direct(long value) {
    return value << 1 | 1;
  }

  static boolean isDirect(long code) {
    return (code & 1) != 0;
  }

  /** A new slot. It may name the text, by pool id, that the index is meant to have. */
  long slot(long index, int text) {
    if (slots == indices.length) {
      indices = Arrays.copyOf(indices, 2 * slots);
    }
    indices[slots] = index;
    if (text >= 0) {
      texts.set(slots, text);
    }
    return 2L * ++slots;
  }

  void fill(long code, long index) {
    indices[(int) (code / 2 - 1)] = index;
  }

  long index(long code) {
    return indices[(int) (code / 2 - 1)];
  }

  int text(long code) {
    return texts.get((int) (code / 2 - 1));
  }
}
