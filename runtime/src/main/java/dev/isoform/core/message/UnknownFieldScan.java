package dev.isoform.core.message;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.WireLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.TreeMap;

/** Finds the bits and pointers of a stored struct that its type does not explain. */
final class UnknownFieldScan {
  private UnknownFieldScan() {}

  static boolean any(StoredCursor struct) {
    long[] explained = explained(struct);
    long left = 0;
    for (int i = 0; i << 6 < struct.dataBits; i++) {
      left |= data(struct, i, explained);
    }
    for (int i = 0; i < struct.pointerCount; i++) {
      left |= pointer(struct, i, explained);
    }
    return left != 0;
  }

  static UnknownFields collect(StoredCursor struct) {
    long[] explained = explained(struct);
    ByteBuffer data =
        ByteBuffer.allocate((struct.dataBits + 63) / 64 * 8).order(ByteOrder.LITTLE_ENDIAN);
    while (data.hasRemaining()) {
      data.putLong(data(struct, data.position() / 8, explained));
    }
    int length = data.capacity();
    while (length > 0 && data.get(length - 1) == 0) {
      length--;
    }
    TreeMap<Integer, byte[]> pointers = new TreeMap<>();
    for (int i = 0; i < struct.pointerCount; i++) {
      if (pointer(struct, i, explained) != 0) {
        pointers.put(i, Canonical.bytes(struct.message, struct.firstPointer() + i));
      }
    }
    return new UnknownFields(Arrays.copyOf(data.array(), length), pointers);
  }

  private static long data(StoredCursor struct, int index, long[] explained) {
    long word = struct.data(64 * index, -1L);
    return index < struct.layout().dataWords ? word & ~explained[index] : word;
  }

  private static long pointer(StoredCursor struct, int index, long[] explained) {
    WireLayout layout = struct.layout();
    boolean known =
        index < layout.pointerCount
            && (explained[layout.dataWords + (index >>> 6)] >>> index & 1) != 0;
    return known ? 0 : struct.message.words.get(struct.firstPointer() + index);
  }

  /** A set like {@link WireLayout#explained}, with the members that the unions have chosen. */
  private static long[] explained(StoredCursor struct) {
    WireLayout layout = struct.layout();
    if (layout.discriminant < 0 && layout.groups.length == 0) {
      return layout.explained;
    }
    int which = struct.discriminant();
    boolean lasting = layout.oneChoice && which < layout.explainedWith.length();
    long[] set = lasting ? layout.explainedWith.get(which) : null;
    if (set == null) {
      set = new long[layout.explained.length];
      explain(struct, set);
      if (lasting) {
        layout.explainedWith.set(which, set);
      }
    }
    return set;
  }

  private static void explain(StoredCursor level, long[] set) {
    WireLayout layout = level.layout();
    for (int i = 0; i < set.length; i++) {
      set[i] |= layout.explained[i];
    }
    for (FieldPlan group : layout.groups) {
      explain(level.child(group.index), set);
    }
    int which = level.discriminant();
    FieldPlan chosen = which < layout.plan.union.length ? layout.plan.union[which] : null;
    if (chosen != null && chosen.type.kind == Kind.GROUP) {
      explain(level.child(chosen.index), set);
    } else if (chosen != null) {
      layout.mark(chosen, set);
    }
  }
}
