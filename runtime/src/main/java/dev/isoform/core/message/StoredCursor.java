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

  /** In bits, since an element of an older list of primitives is a struct too. */
  long start;

  /** The size of a struct, or of each element of a list. */
  int dataBits;

  int pointerCount;

  /** For a struct or group. */
  private @Nullable WireLayout layout;

  /** For a list that is present: its elements, their number, and the address of its pointer. */
  private @Nullable TypePlan element;

  private @Nullable ListStorage storage;
  private int size;
  private long origin;

  /** What {@link #visit} last gave, and whether this one may itself be reused. */
  private @Nullable StoredCursor visited;

  private boolean kept;

  private StoredCursor(@Nullable Cursor parent, int slot, TypePlan type, StoredMessage message) {
    super(parent, slot, type);
    this.message = message;
  }

  /** The struct or list that a pointer leads to, as the value of a parent's slot. */
  static StoredCursor follow(
      @Nullable Cursor parent, int slot, TypePlan type, StoredMessage message, long pointer) {
    StoredCursor cursor = new StoredCursor(parent, slot, type, message);
    cursor.follow(pointer);
    return cursor;
  }

  @Override
  public StoredCursor child(int at) {
    return point(new StoredCursor(this, at, held(at), message));
  }

  @Override
  public StoredCursor visit(int at) {
    StoredCursor inner = visited;
    if (inner == null || inner.kept) {
      inner = new StoredCursor(this, at, type, message);
      visited = inner;
    }
    inner.slot = at;
    inner.type = held(at);
    inner.note = null;
    return point(inner);
  }

  @Override
  void keep() {
    for (Cursor level = this;
        level instanceof StoredCursor stored && !stored.kept;
        level = level.parent) {
      stored.kept = true;
    }
  }

  private TypePlan held(int at) {
    return element != null ? element : layout().plan.fields[at].type;
  }

  /** Has a cursor that has a slot of this one, and its type, read what that slot holds. */
  private StoredCursor point(StoredCursor inner) {
    Kind kind = inner.type.kind;
    if (kind == Kind.GROUP || (element != null && kind == Kind.STRUCT)) {
      inner.struct(element == null ? start : start + inner.slot * step(), dataBits, pointerCount);
    } else {
      inner.follow(pointer(inner.slot));
    }
    return inner;
  }

  private void struct(long firstBit, int bits, int pointers) {
    start = firstBit;
    dataBits = bits;
    pointerCount = pointers;
    layout = type.struct().layout();
    element = null;
    storage = null;
    size = 0;
  }

  private void follow(long pointer) {
    long tag = message.tag(pointer);
    long at = message.target(pointer);
    if (Pointers.kind(tag) != (type.kind == Kind.STRUCT ? Pointers.STRUCT : Pointers.LIST)) {
      throw mismatch(parent, slot, type, pointer, Pointers.describe(tag));
    } else if (type.kind == Kind.STRUCT) {
      struct(at << 6, Pointers.dataWords(tag) << 6, Pointers.pointerCount(tag));
      return;
    }
    int elementSize = Pointers.elementSize(tag);
    if (elementSize == Pointers.COMPOSITE) {
      long first = message.words.get(at++);
      size = Pointers.offset(first);
      dataBits = Pointers.dataWords(first) << 6;
      pointerCount = Pointers.pointerCount(first);
    } else {
      size = Pointers.count(tag);
      pointerCount = elementSize == Pointers.POINTER ? 1 : 0;
      dataBits = Pointers.step(elementSize) - 64 * pointerCount;
    }
    start = at << 6;
    origin = pointer;
    layout = null;
    storage = null;
    element = type.element();
    if (elementSize != Pointers.elementSize(element.kind)) {
      box(tag);
    }
  }

  /** Takes a list that an older or newer schema stored with another size of element. */
  private void box(long tag) {
    // Structs of any size will do, since the canonical form trims them. Bits never change size.
    Kind kind = type.element().kind;
    int elementSize = Pointers.elementSize(tag);
    boolean roomy =
        kind == Kind.STRUCT
            || elementSize == Pointers.COMPOSITE
            || (kind.pointer() ? pointerCount > 0 : dataBits >= kind.bits);
    if (elementSize == Pointers.BIT || kind == Kind.BOOL || (size > 0 && !roomy)) {
      throw mismatch(parent, slot, type, origin, Pointers.describe(tag));
    }
    element = type.element().boxed();
    storage = Pointers.storage(elementSize);
  }

  private Fault mismatch(
      @Nullable Cursor holder, int at, TypePlan wanted, long pointer, String found) {
    Fault fault = message.at(pointer, Problem.SCHEMA_MISMATCH.fault(found, wanted));
    return holder == null ? fault : holder.locate(at, fault);
  }

  /** The bits from one element of a list to the next. */
  private long step() {
    return dataBits + 64L * pointerCount;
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
    StoredCursor blank = new StoredCursor(this, at, type(at), message);
    if (blank.type.hasFields()) {
      blank.struct(0, 0, 0);
    }
    return blank;
  }

  @Override
  public TypePlan element() {
    return element == null ? type.element() : element;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public @Nullable ListStorage storage() {
    return storage;
  }

  /** Pointers may be shared, so one list can be seen as two types. */
  @Override
  public long identity() {
    return element == null
        ? -1
        : origin ^ (element.kind == Kind.STRUCT ? (long) element.struct().id << 40 : 0);
  }

  @Override
  public int discriminant() {
    return layout == null || layout.discriminant < 0 ? 0 : (int) data(layout.discriminant, 0xffff);
  }

  @Override
  public long scalar(int at) {
    if (element != null) {
      return message.words.field(start + at * step(), element.kind.mask());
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
    if (element != null) {
      return message.offset(start + at * step());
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
    return element != null
        ? element.kind == Kind.STRUCT || message.words.get(pointer(at)) != 0
        : layout().offsets[at] < pointerCount && message.words.get(pointer(at)) != 0;
  }

  @Override
  public void bytes(int at, Bytes into) {
    long pointer = pointer(at);
    long tag = message.tag(pointer);
    if (Pointers.kind(tag) != Pointers.LIST || Pointers.elementSize(tag) != Pointers.BYTE) {
      throw mismatch(this, at, type(at), pointer, Pointers.describe(tag));
    }
    int length = Pointers.count(tag);
    byte[] bytes = into.reserve(length + 8L);
    message.words.getBytes(message.target(pointer), bytes, length);
    if (type(at).kind == Kind.TEXT && (length == 0 || bytes[--length] != 0)) {
      throw mismatch(this, at, type(at), pointer, "bytes that do not end in NUL");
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
    if (element != null) {
      message.words.setField(start + at * step(), element.kind.mask(), bits);
    } else {
      WireLayout fields = layout();
      message.words.setField(
          start + fields.offsets[at], fields.masks[at], bits ^ fields.defaults[at]);
    }
  }

  /** The address of a slot's pointer, which is known to exist. */
  long pointer(int at) {
    return element != null ? (start >>> 6) + at : firstPointer() + layout().offsets[at];
  }

  long firstPointer() {
    return (start + dataBits) >>> 6;
  }

  WireLayout layout() {
    return requireNonNull(layout);
  }
}
