package dev.isoform.core.constants;

import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.layout.ElementSize;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Copies a struct that a schema gives by {@code embed}. Its pointers are first checked here. */
final class EmbeddedMessage {
  private static final int STRUCT = 0;
  private static final int LIST = 1;
  private static final int FAR = 2;
  private static final int MAX_DEPTH = 512;

  /** What a copy may take beyond the message's own size, which only shared objects can need. */
  private static final int SPARE_WORDS = 1 << 20;

  private final Segment out;
  private final StructDecl type;
  private final ByteBuffer in;

  /** The word at which each segment starts, then the one at which the last ends. */
  private final int[] bounds;

  private long budget;

  /** Where an object starts, with the pointer word that gives its kind and size. */
  private record Target(int segment, long start, long tag) {
    int kind() {
      return (int) tag & 3;
    }

    int dataWords() {
      return (int) (tag >>> 32) & 0xffff;
    }

    int pointerCount() {
      return (int) (tag >>> 48);
    }
  }

  EmbeddedMessage(Segment out, StructDecl type, byte[] message) {
    this.out = out;
    this.type = type;
    in = ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN);
    int length = message.length / Long.BYTES;
    budget = (long) length + SPARE_WORDS;
    long segments = length == 0 ? 1 : Integer.toUnsignedLong(in.getInt(0)) + 1;
    long end = segments / 2 + 1;
    require(end <= length, "its segment table is cut short");
    bounds = new int[(int) segments + 1];
    bounds[0] = (int) end;
    for (int i = 1; i <= segments; i++) {
      end += Integer.toUnsignedLong(in.getInt(i * Integer.BYTES));
      require(end <= length, "a segment is cut short");
      bounds[i] = (int) end;
    }
  }

  /** Copies the root, at the size that it has in the message. */
  void copyTo(int pointer) {
    Target root = root();
    copyStruct(root, out.struct(pointer, root.dataWords(), root.pointerCount()), 0);
  }

  /** Copies as much of the root as an element of a list has room for. */
  void copyInto(Segment.Struct element) {
    copyStruct(root(), element, 0);
  }

  private Target root() {
    Target root = follow(0, bounds[0]);
    require(root.kind() == STRUCT, "its root is not a struct");
    return root;
  }

  private Target follow(int segment, long at) {
    long pointer = word(segment, at);
    if ((pointer & 3) != FAR) {
      return near(segment, at, pointer);
    }
    Target pad = far(pointer, 0);
    long landing = word(pad.segment(), pad.start());
    if ((pointer & 4) == 0) {
      return near(pad.segment(), pad.start(), landing);
    }
    require((landing & 7) == FAR, "a double far pointer has no landing pad");
    return far(landing, word(pad.segment(), pad.start() + 1));
  }

  private static Target near(int segment, long at, long pointer) {
    return new Target(segment, at + 1 + ((int) pointer >> 2), pointer);
  }

  private Target far(long pointer, long tag) {
    long segment = pointer >>> 32;
    require(segment < bounds.length - 1, "a far pointer names a segment that is not there");
    return new Target((int) segment, (long) bounds[(int) segment] + ((int) pointer >>> 3), tag);
  }

  private void copyPointer(int segment, long at, int to, int depth) {
    if (word(segment, at) == 0) {
      return;
    }
    require(depth < MAX_DEPTH, "it is nested too deeply");
    Target from = follow(segment, at);
    if (from.kind() == STRUCT) {
      spend(from.dataWords() + from.pointerCount());
      copyStruct(from, out.struct(to, from.dataWords(), from.pointerCount()), depth + 1);
    } else {
      require(from.kind() == LIST, "a pointer leads to neither a struct nor a list");
      copyList(from, to, depth + 1);
    }
  }

  private void copyStruct(Target from, Segment.Struct to, int depth) {
    for (int i = 0; i < Math.min(from.dataWords(), to.dataWords); i++) {
      out.setWord(to.start + i, word(from.segment(), from.start() + i));
    }
    for (int i = 0; i < Math.min(from.pointerCount(), to.pointerCount); i++) {
      copyPointer(from.segment(), from.start() + from.dataWords() + i, to.pointer(i), depth);
    }
  }

  private void copyList(Target from, int to, int depth) {
    int sizeCode = (int) (from.tag() >>> 32) & 7;
    int count = (int) (from.tag() >>> 35);
    if (sizeCode == Segment.COMPOSITE) {
      copyStructs(from, count, to, depth);
      return;
    }
    ElementSize element = ElementSize.values()[sizeCode];
    int words = Segment.wordsFor(element, count);
    spend(words);
    int start = out.list(to, element, count);
    for (int i = 0; i < words; i++) {
      if (element == ElementSize.POINTER) {
        copyPointer(from.segment(), from.start() + i, start + i, depth);
      } else {
        out.setWord(start + i, word(from.segment(), from.start() + i));
      }
    }
  }

  private void copyStructs(Target list, int words, int to, int depth) {
    Target first = new Target(list.segment(), list.start() + 1, word(list.segment(), list.start()));
    int count = (int) first.tag() >>> 2;
    long stride = (long) first.dataWords() + first.pointerCount();
    require(first.kind() == STRUCT && count * stride <= words, "a list's tag contradicts its size");
    spend(1 + count * Math.max(stride, 1));
    Segment.Struct[] elements = out.structs(to, count, first.dataWords(), first.pointerCount());
    for (int i = 0; i < count; i++) {
      Target element = new Target(first.segment(), first.start() + i * stride, first.tag());
      copyStruct(element, elements[i], depth);
    }
  }

  private long word(int segment, long at) {
    require(at >= bounds[segment] && at < bounds[segment + 1], "a pointer leaves its segment");
    return in.getLong((int) at * Long.BYTES);
  }

  private void spend(long words) {
    budget -= words;
    require(budget >= 0, "its pointers lead to far more than it holds");
  }

  private void require(boolean condition, String problem) {
    if (!condition) {
      String message = "a file embedded as " + type.qualifiedName() + " is not a valid message: ";
      throw new IsoformException(Finding.error("invalid-embed", type.place(), message + problem));
    }
  }
}
