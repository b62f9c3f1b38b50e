package dev.isoform.codegen.capnp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.capnp.request.CodeGeneratorRequest;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.Schema;
import dev.isoform.schema.layout.ElementSize;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Copies single nodes out of the code generator request. That is one segment of our own making, so
 * it has no far pointers and needs no checks.
 */
final class EncodedNodes {
  private static final int LIST = 1;
  private static final int CAPABILITY = 3;
  private static final int INLINE_COMPOSITE = 7;

  private final Schema schema;
  private final LongBuffer request;
  private final Map<Long, Integer> starts = new HashMap<>();
  private final int dataWords;
  private final int pointerCount;

  EncodedNodes(Schema schema) {
    this.schema = schema;
    request = words(CodeGeneratorRequest.of(schema)).position(1).slice();
    int tagAt = target(target(0));
    long tag = request.get(tagAt);
    dataWords = dataWords(tag);
    pointerCount = pointerCount(tag);
    for (int i = 0; i < (int) tag >> 2; i++) {
      int start = tagAt + 1 + i * (dataWords + pointerCount);
      starts.put(request.get(start), start);
    }
  }

  /** A file's name without its folders, which differ from one checkout to the next. */
  static String fileName(Declaration file) {
    return file.name().replaceFirst("(?s).*[/\\\\]", "");
  }

  /** A segment whose root is the {@code Node} of a declaration in a requested file. */
  byte[] segment(Declaration declaration) {
    String name =
        fileName(schema.declaration(declaration.fileId())) + ":" + declaration.qualifiedName();
    byte[] text = name.getBytes(UTF_8);
    int start = requireNonNull(starts.get(declaration.id()));
    List<Long> out = new ArrayList<>();
    out.add((long) dataWords << 32 | (long) pointerCount << 48);
    append(start, dataWords + pointerCount, out);

    // Node.displayNamePrefixLength is the low half of word 1, and displayName the first pointer.
    out.set(2, (out.get(2) & -1L << 32) | (text.length - declaration.name().length()));
    point(
        1 + dataWords,
        LIST | (long) ElementSize.BYTE.ordinal() << 32 | (text.length + 1L) << 35,
        out);
    LongBuffer padded = words(Arrays.copyOf(text, (text.length / Long.BYTES + 1) * Long.BYTES));
    while (padded.hasRemaining()) {
      out.add(padded.get());
    }
    copyPointers(start + dataWords + 1, 1 + dataWords + 1, pointerCount - 1, out);

    byte[] bytes = new byte[out.size() * Long.BYTES];
    out.forEach(words(bytes)::put);
    return bytes;
  }

  private void copyPointers(int from, int to, int count, List<Long> out) {
    for (int i = 0; i < count; i++) {
      copy(from + i, to + i, out);
    }
  }

  /** Appends what a pointer leads to. The pointer's own word is in the copy already. */
  private void copy(int from, int to, List<Long> out) {
    long pointer = request.get(from);
    // Null, an empty struct (which points at itself) and a capability lead nowhere.
    if ((pointer & 3) == CAPABILITY || ((pointer & 3) != LIST && pointer >>> 32 == 0)) {
      return;
    }
    int source = target(from);
    int copy = out.size();
    point(to, pointer, out);
    int size = (int) (pointer >>> 32) & 7;
    int count = (int) (pointer >>> 35);
    if ((pointer & 3) != LIST) {
      copyStructs(source, pointer, 1, out);
    } else if (size == INLINE_COMPOSITE) {
      long tag = request.get(source);
      out.add(tag);
      copyStructs(source + 1, tag, (int) tag >> 2, out);
    } else {
      ElementSize element = ElementSize.values()[size];
      append(source, (int) (((long) count * element.bits() + 63) / 64), out);
      copyPointers(source, copy, element == ElementSize.POINTER ? count : 0, out);
    }
  }

  private void copyStructs(int source, long shape, int count, List<Long> out) {
    int copy = out.size();
    int step = dataWords(shape) + pointerCount(shape);
    append(source, count * step, out);
    for (int i = 0; i < count; i++) {
      int pointers = i * step + dataWords(shape);
      copyPointers(source + pointers, copy + pointers, pointerCount(shape), out);
    }
  }

  private void append(int source, int count, List<Long> out) {
    for (int i = 0; i < count; i++) {
      out.add(request.get(source + i));
    }
  }

  /** Makes a word point at the end of the copy, with the kind and size of the given pointer. */
  private static void point(int at, long pointer, List<Long> out) {
    out.set(at, (pointer & ~0xfffffffcL) | (long) (out.size() - at - 1) << 2);
  }

  private int target(int at) {
    return at + 1 + ((int) request.get(at) >> 2);
  }

  private static int dataWords(long pointer) {
    return (int) (pointer >>> 32) & 0xffff;
  }

  private static int pointerCount(long pointer) {
    return (int) (pointer >>> 48);
  }

  private static LongBuffer words(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
  }
}
