package dev.isoform.schema.compiled;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Copies a struct, and all that it points to, into a framed message of its own. */
final class MessageCopy {
  private long[] words = new long[16];

  /** The segment table and the root pointer come first. */
  private int size = 2;

  private MessageCopy() {}

  static byte[] of(WireObject struct) {
    MessageCopy copy = new MessageCopy();
    copy.object(1, struct, 0);
    copy.words[0] = (copy.size - 1L) << 32;
    ByteBuffer framed = ByteBuffer.allocate(copy.size * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    framed.asLongBuffer().put(copy.words, 0, copy.size);
    return framed.array();
  }

  private void object(int pointer, WireObject source, int depth) {
    InvalidRequest.checkDepth(depth);
    if (source.isNull()) {
      return;
    }
    int dataWords = source.dataBits() / 64;
    long shape = (long) dataWords << 32 | (long) source.pointers() << 48;
    int length = (int) ((source.count() * (source.dataBits() + 64L * source.pointers()) + 63) / 64);
    boolean composite = source.kind() == WireObject.COMPOSITE;
    long offset = (size - pointer - 1L) << 2;
    int start = allocate(length + (composite ? 1 : 0));
    if (source.kind() == WireObject.STRUCT) {
      // An empty struct has the offset -1, so that its pointer is not null.
      words[pointer] = shape | (length == 0 ? 0xfffffffcL : offset);
    } else {
      long count = composite ? length : source.count();
      words[pointer] = count << 35 | (long) source.kind() << 32 | offset | 1;
    }
    if (composite) {
      words[start++] = shape | (long) source.count() << 2;
    }
    for (int i = 0; i < length; i++) {
      words[start + i] = source.message().word(source.start() / 64 + i);
    }
    for (int i = 0; i < source.count(); i++) {
      for (int p = 0; p < source.pointers(); p++) {
        int at = start + i * (dataWords + source.pointers()) + dataWords + p;
        object(at, source.element(i).pointer(p), depth + 1);
      }
    }
  }

  private int allocate(int count) {
    if (size + count > words.length) {
      words = Arrays.copyOf(words, 2 * (size + count));
    }
    size += count;
    return size - count;
  }
}
