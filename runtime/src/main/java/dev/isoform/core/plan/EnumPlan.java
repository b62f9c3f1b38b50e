package dev.isoform.core.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.strings.ByteWords;
import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.mark.Mark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names of an enum's values. */
public final class EnumPlan {
  /** The longest name that {@link #slots} can hold. */
  private static final int SHORT = 16;

  public final EnumDecl declaration;
  public final List<String> names;
  private final byte[][] spellings;

  /** By a hash: the two words of a short name, then its length above and its ordinal below. */
  private final long[] slots;

  private final Map<String, Integer> ordinals = new HashMap<>();

  EnumPlan(EnumDecl declaration) {
    this.declaration = declaration;
    List<EnumDecl.Enumerant> enumerants = declaration.enumerants();
    List<String> found = new ArrayList<>();
    spellings = new byte[enumerants.size()][];
    for (int i = 0; i < spellings.length; i++) {
      found.add(enumerants.get(i).name());
      spellings[i] = found.get(i).getBytes(UTF_8);
      ordinals.put(found.get(i), i);
      for (String earlier : Mark.earlierNames(enumerants.get(i))) {
        ordinals.putIfAbsent(earlier, i);
      }
    }
    names = List.copyOf(found);
    slots = new long[4 * Integer.highestOneBit(8 * spellings.length + 8)];
    for (int i = 0; i < spellings.length; i++) {
      byte[] padded = Arrays.copyOf(spellings[i], SHORT);
      long first = ByteWords.get(padded, 0);
      long second = ByteWords.get(padded, 8);
      int at = slot(first, second);
      while (slots[at + 2] != 0) {
        at = (at + 4) & (slots.length - 1);
      }
      slots[at] = first;
      slots[at + 1] = second;
      slots[at + 2] = (long) spellings[i].length << 32 | i;
    }
  }

  private int slot(long first, long second) {
    return (int) (((first + 31 * second) * 0x9e3779b97f4a7c15L) >>> 40) & (slots.length - 4);
  }

  /** The name in UTF-8, which the caller must not change. */
  public byte[] spelling(int ordinal) {
    return spellings[ordinal];
  }

  /** The number for a present name that is short, found with no string; else -1. */
  public int ordinal(byte[] bytes, int offset, int length) {
    if (length > SHORT || offset > bytes.length - SHORT) {
      return -1;
    }
    long first = ByteWords.get(bytes, offset) & ByteWords.mask(length);
    long second = ByteWords.get(bytes, offset + 8) & ByteWords.mask(length - 8);
    for (int at = slot(first, second); slots[at + 2] != 0; at = (at + 4) & (slots.length - 1)) {
      if (slots[at] == first && slots[at + 1] == second && slots[at + 2] >>> 32 == length) {
        return (int) slots[at + 2];
      }
    }
    return -1;
  }

  /** The number for a name, present or earlier; -1 where there is none. */
  public int ordinal(String name) {
    return ordinals.getOrDefault(name, -1);
  }
}
