package dev.isoform.core.message;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.plan.WireLayout;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * A struct, group or list of a {@link StoredMessage}, read in place. A struct may be smaller or
 * larger than its schema says. One class serves all three, so that the calls in hot loops have one
 * target.
 */
public final class StoredCursor extends Cursor {
  public final StoredMessage message;

  /** Null for a list. */
  final @Nullable WireLayout layout;

  /** In bits, since an element of an older list of primitives is a struct too. */
  final long start;

  /** The size of a struct, or of each element of a list. */
  final int dataBits;

  final int pointerCount;

  /** For a list. */
  private final @Nullable ListLayout list;

  /**
   * What a list's pointer says.
   *
   * @param step the bits from one element to the next
   * @param mask the bits of an element that is a scalar
   */
  private record ListLayout(
      TypePlan element,
      @Nullable ListStorage storage,
      long pointer,
      int size,
      long step,
      long mask) {}

  private StoredCursor(
      @Nullable Cursor parent,
      int slot,
      TypePlan type,
      StoredMessage message,
      long start,
      int dataBits,
      int pointerCount,
      @Nullable ListLayout list) {
    super(parent, slot, type);
    this.message = message;
    this.start = start;
    this.dataBits = dataBits;
    this.pointerCount = pointerCount;
    this.list = list;
    layout = list == null && type.hasFields() ? type.struct().layout() : null;
  }

  /** The struct or list that a pointer leads to, as the value of a parent's slot. */
  static StoredCursor follow(
      @Nullable Cursor parent, int slot, TypePlan type, StoredMessage message, long pointer) {
    long tag = message.tag(pointer);
    if (Pointers.kind(tag) != (type.kind == Kind.STRUCT ? Pointers.STRUCT : Pointers.LIST)) {
      throw mismatch(parent, slot, type, message, pointer, Pointers.describe(tag));
    } else if (type.kind != Kind.STRUCT) {
      return followList(parent, slot, type, message, pointer, tag);
    }
    return new StoredCursor(
        parent,
        slot,
        type,
        message,
        message.target(pointer) << 6,
        Pointers.dataWords(tag) << 6,
        Pointers.pointerCount(tag),
        null);
  }

  private static StoredCursor followList(
      @Nullable Cursor parent,
      int slot,
      TypePlan type,
      StoredMessage message,
      long pointer,
      long tag) {
    long at = message.target(pointer);
    int size = Pointers.elementSize(tag);
    int count = Pointers.count(tag);
    int pointers = size == Pointers.POINTER ? 1 : 0;
    int dataBits = Pointers.step(size) - 64 * pointers;
    if (size == Pointers.COMPOSITE) {
      long first = message.words.get(at++);
      count = Pointers.offset(first);
      dataBits = Pointers.dataWords(first) << 6;
      pointers = Pointers.pointerCount(first);
    }
    TypePlan element = type.element();
    ListStorage storage = null;
    if (size != Pointers.elementSize(element.kind)) {
      // Structs of any size will do, since the canonical form trims them. Bits never change size.
      Kind kind = element.kind;
      boolean roomy =
          kind == Kind.STRUCT
              || size == Pointers.COMPOSITE
              || (kind.pointer() ? pointers > 0 : dataBits >= kind.bits);
      if (size == Pointers.BIT || kind == Kind.BOOL || (count > 0 && !roomy)) {
        throw mismatch(parent, slot, type, message, pointer, Pointers.describe(tag));
      }
      element = element.boxed();
      storage = Pointers.storage(size);
    }
    ListLayout list =
        new ListLayout(
            element, storage, pointer, count, dataBits + 64L * pointers, element.kind.mask());
    return new StoredCursor(parent, slot, type, message, at << 6, dataBits, pointers, list);
  }

  private static Fault mismatch(
      @Nullable Cursor parent,
      int slot,
      TypePlan type,
      StoredMessage message,
      long pointer,
      String found) {
    Fault fault = message.at(pointer, Problem.SCHEMA_MISMATCH.fault(found, type));
    return parent == null ? fault : parent.locate(slot, fault);
  }

  @Override
  public StoredCursor child(int at) {
    if (list != null) {
      return list.element.kind == Kind.STRUCT
          ? new StoredCursor(
              this, at, list.element, message, start + at * list.step, dataBits, pointerCount, null)
          : follow(this, at, list.element, message, pointer(at));
    }
    TypePlan held = layout().plan.fields[at].type;
    return held.kind == Kind.GROUP
        ? new StoredCursor(this, at, held, message, start, dataBits, pointerCount, null)
        : follow(this, at, held, message, pointer(at));
  }

  /** Writers ask this of most lists, so it makes no cursor. */
  @Override
  public int sizeOf(int at) {
    long pointer = pointer(at);
    long tag = message.tag(pointer);
    if (Pointers.kind(tag) != Pointers.LIST) {
      return super.sizeOf(at);
    }
    return Pointers.elementSize(tag) == Pointers.COMPOSITE
        ? Pointers.offset(message.words.get(message.target(pointer)))
        : Pointers.count(tag);
  }

  @Override
  protected Cursor blank(int at) {
    return new StoredCursor(this, at, type(at), message, 0, 0, 0, null);
  }

  @Override
  public TypePlan element() {
    return list == null ? type.element() : list.element;
  }

  @Override
  public int size() {
    return list == null ? 0 : list.size;
  }

  @Override
  public @Nullable ListStorage storage() {
    return list == null ? null : list.storage;
  }

  /** Pointers may be shared, so one list can be seen as two types. */
  @Override
  public long identity() {
    return list == null
        ? -1
        : list.pointer
            ^ (list.element.kind == Kind.STRUCT ? (long) list.element.struct().id << 40 : 0);
  }

  @Override
  public int discriminant() {
    return layout == null || layout.discriminant < 0 ? 0 : (int) data(layout.discriminant, 0xffff);
  }

  @Override
  public long scalar(int at) {
    if (list != null) {
      return message.words.field(start + at * list.step, list.mask);
    }
    WireLayout fields = layout();
    return data(fields.offsets[at], fields.masks[at]) ^ fields.defaults[at];
  }

  /** A field may be wider than an element of an older list, and then has that element's bits. */
  long data(int offset, long mask) {
    long held = dataBits < 64 ? (1L << dataBits) - 1 : -1L;
    return offset >= dataBits ? 0 : message.words.field(start + offset, mask & held);
  }

  @Override
  public long offset(int at) {
    if (list != null) {
      return message.offset(start + at * list.step);
    }
    int offset = layout().offsets[at];
    boolean pointer = type(at).kind.pointer();
    return message.offset(
        offset >= (pointer ? pointerCount : dataBits)
            ? start
            : pointer ? 64 * pointer(at) : start + offset);
  }

  @Override
  public boolean present(int at) {
    return list != null
        ? list.element.kind == Kind.STRUCT || message.words.get(pointer(at)) != 0
        : layout().offsets[at] < pointerCount && message.words.get(pointer(at)) != 0;
  }

  @Override
  public void bytes(int at, Bytes into) {
    long pointer = pointer(at);
    long tag = message.tag(pointer);
    if (Pointers.kind(tag) != Pointers.LIST || Pointers.elementSize(tag) != Pointers.BYTE) {
      throw mismatch(this, at, type(at), message, pointer, Pointers.describe(tag));
    }
    int length = Pointers.count(tag);
    byte[] bytes = into.reserve(length + 8L);
    message.words.getBytes(message.target(pointer), bytes, length);
    if (type(at).kind == Kind.TEXT && (length == 0 || bytes[--length] != 0)) {
      throw mismatch(this, at, type(at), message, pointer, "bytes that do not end in NUL");
    }
    into.length = length;
  }

  @Override
  public byte[] opaque(int at) {
    return Canonical.bytes(message, pointer(at));
  }

  @Override
  public boolean hasUnknownFields() {
    return type.kind == Kind.STRUCT && UnknownFieldScan.any(this);
  }

  @Override
  public @Nullable UnknownFields unknownFields() {
    return hasUnknownFields() ? UnknownFieldScan.collect(this) : null;
  }

  /** In a draft: replaces a code with the scalar's bits. */
  public void settle(int at, long bits) {
    if (list != null) {
      message.words.setField(start + at * list.step, list.mask, bits);
    } else {
      WireLayout fields = layout();
      message.words.setField(
          start + fields.offsets[at], fields.masks[at], bits ^ fields.defaults[at]);
    }
  }

  /** The address of a slot's pointer, which is known to exist. */
  long pointer(int at) {
    return list != null ? (start >>> 6) + at : firstPointer() + layout().offsets[at];
  }

  long firstPointer() {
    return (start + dataBits) >>> 6;
  }

  WireLayout layout() {
    return requireNonNull(layout);
  }
}
