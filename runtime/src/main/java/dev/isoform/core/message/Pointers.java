package dev.isoform.core.message;

import dev.isoform.core.plan.Kind;
import dev.isoform.core.problem.Problem;

/** The bits of a Cap'n Proto pointer. */
public final class Pointers {
  public static final int STRUCT = 0;
  public static final int LIST = 1;
  public static final int FAR = 2;
  public static final int OTHER = 3;

  /** Element sizes of a list. Those between {@code BYTE} and {@code POINTER} double in turn. */
  public static final int VOID = 0;

  public static final int BIT = 1;
  public static final int BYTE = 2;
  public static final int POINTER = 6;
  public static final int COMPOSITE = 7;

  /** The most elements in a list, and the most words in a list of structs. */
  public static final int LONGEST = (1 << 29) - 1;

  private Pointers() {}

  public static int kind(long word) {
    return (int) word & 3;
  }

  /** From the word after a pointer to its target; in a composite list's tag, the element count. */
  public static int offset(long word) {
    return (int) word >> 2;
  }

  public static int dataWords(long word) {
    return (int) (word >>> 32) & 0xffff;
  }

  public static int pointerCount(long word) {
    return (int) (word >>> 48);
  }

  public static int elementSize(long word) {
    return (int) (word >>> 32) & 7;
  }

  public static int count(long word) {
    return (int) (word >>> 35);
  }

  /** The bits in each element of a list that is not composite. */
  public static int step(int elementSize) {
    return elementSize <= BIT ? elementSize : Math.min(64, 2 << elementSize);
  }

  /** The element size with which a schema stores a list of this kind. */
  public static int elementSize(Kind kind) {
    if (kind.pointer()) {
      return kind == Kind.STRUCT ? COMPOSITE : POINTER;
    }
    return kind.bits <= 1 ? kind.bits : Integer.numberOfTrailingZeros(kind.bits) - 1;
  }

  public static int elementSize(ListStorage storage) {
    return storage == ListStorage.VOIDS ? VOID : storage.ordinal() + 1;
  }

  public static ListStorage storage(int elementSize) {
    return ListStorage.values()[Math.max(0, elementSize - 1)];
  }

  /** The words that a list takes, with its tag if it has one. */
  public static long listWords(long word) {
    int size = elementSize(word);
    return size == COMPOSITE ? count(word) + 1L : ((long) count(word) * step(size) + 63) >>> 6;
  }

  public static boolean isComposite(long word) {
    return kind(word) == LIST && elementSize(word) == COMPOSITE;
  }

  /**
   * A struct, or a list that is not composite, as the tag of a composite list of the same words. A
   * list's words are then structs of one data word or one pointer.
   */
  public static long asStructs(long word) {
    if (kind(word) == STRUCT) {
      return withOffset(word, 1);
    }
    return withOffset(elementSize(word) == POINTER ? struct(0, 1) : struct(1, 0), listWords(word));
  }

  /** How many bits a list of primitives uses of its last word; 0 if all, and for anything else. */
  static int bitsInLastWord(long word) {
    return kind(word) == LIST ? (count(word) * step(elementSize(word))) & 63 : 0;
  }

  public static long struct(int dataWords, int pointerCount) {
    return (long) dataWords << 32 | (long) pointerCount << 48;
  }

  public static long list(int elementSize, long count) {
    if (count > LONGEST) {
      throw Problem.TOO_LARGE.fault("a list or string");
    }
    return count << 35 | (long) elementSize << 32 | LIST;
  }

  public static long withOffset(long word, long offset) {
    return (word & 0xffffffff00000003L) | (offset << 2 & 0xffffffffL);
  }

  public static long far(long segment, long position, boolean twoWords) {
    return segment << 32 | position << 3 | (twoWords ? 4 : 0) | FAR;
  }

  public static boolean twoWords(long far) {
    return (far & 4) != 0;
  }

  public static long farSegment(long far) {
    return far >>> 32;
  }

  public static int farPosition(long far) {
    return (int) far >>> 3;
  }

  public static String describe(long word) {
    if (kind(word) != LIST) {
      return kind(word) == STRUCT ? "a struct" : "a capability";
    }
    return switch (elementSize(word)) {
      case VOID -> "a list of Void";
      case POINTER -> "a list of pointers";
      case COMPOSITE -> "a list of structs";
      default -> "a list of " + step(elementSize(word)) + "-bit values";
    };
  }
}
