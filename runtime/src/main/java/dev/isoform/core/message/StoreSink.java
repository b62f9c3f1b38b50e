package dev.isoform.core.message;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.plan.WireLayout;
import dev.isoform.core.problem.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Builds a message from pushed values. The length of a list is unknown until it ends, so all that
 * is open lies on a scratch stack, and each object moves to the arena when it closes.
 */
public final class StoreSink implements Sink {
  private final SchemaPlan schemaPlan;
  private final ResourceLimits limits;
  private final Verifier opaques;
  private final long allowanceBefore;
  private final Arena arena = new Arena();

  /** All zeros from {@link #used} on. Its pointers are loose. */
  private final Words scratch = new Words();

  private final WideCodes wide = new WideCodes();
  private final ObjectMover mover;
  private long used;
  private OpenObject top = new OpenObject(null);

  /** The selected member: its first bit on the stack, and its mask, default and kind. */
  private long bit;

  private long mask;
  private long flip;
  private Kind kind = Kind.STRUCT;

  /** Where in the arena the pointer to the outermost open object goes. */
  private long outermost;

  /** The verifier checks opaque data, and counts it against the allowance of the whole input. */
  public StoreSink(SchemaPlan schemaPlan, ResourceLimits limits, Verifier opaques) {
    this.schemaPlan = schemaPlan;
    this.limits = limits;
    this.opaques = opaques;
    mover = new ObjectMover(scratch, wide, arena, opaques);
    allowanceBefore = opaques.allowance();
    arena.message.arena = arena;
    arena.message.limits = limits;
  }

  /** For a copy of data that has already been held to the limit on expansion. */
  public StoreSink(SchemaPlan schemaPlan, ResourceLimits limits) {
    this(schemaPlan, limits, new Verifier(limits, Long.MAX_VALUE / 16));
  }

  public ResourceLimits limits() {
    return limits;
  }

  @Override
  public void select(FieldPlan field) {
    WireLayout layout = field.owner.layout();
    if (field.discriminant >= 0) {
      scratch.setField(64 * top.start + layout.discriminant, 0xffff, field.discriminant);
    }
    int offset = layout.offsets[field.index];
    kind = field.type.kind;
    bit = 64 * top.start + (kind.pointer() ? 64L * (layout.dataWords + offset) : offset);
    mask = layout.masks[field.index];
    flip = field.defaultBits;
  }

  @Override
  public void discriminant(StructPlan plan, int discriminant) {
    scratch.setField(64 * top.start + plan.layout().discriminant, 0xffff, discriminant);
  }

  @Override
  public void scalar(long bits) {
    advance();
    scratch.setField(bit, mask, bits ^ flip);
  }

  @Override
  public void code(long code) {
    advance();
    wide.put(scratch, bit, mask, code);
  }

  @Override
  public void bytes(byte[] bytes, int offset, int length) {
    advance();
    long tag = Pointers.list(Pointers.BYTE, kind == Kind.TEXT ? length + 1L : length);
    long at = arena.allocate(Pointers.listWords(tag));
    arena.words.putBytes(at, bytes, offset, length);
    scratch.set(bit >>> 6, arena.loose(tag, at));
  }

  @Override
  public void opaque(byte[] bytes) {
    advance();
    if (top.element == Kind.STRUCT) {
      throw Problem.BAD_ESCAPE.fault("an element of a list of structs cannot be opaque");
    }
    scratch.set(bit >>> 6, adopt(bytes));
  }

  @Override
  public void nothing() {
    if (top.element == Kind.STRUCT) {
      throw Problem.WRONG_TYPE.fault(
          "null", "a struct, since a list of structs has no null entries");
    }
    advance();
  }

  @Override
  public void beginStruct(StructPlan structPlan) {
    if (top.element != null) {
      beginEntry();
      return;
    }
    WireLayout layout = structPlan.layout();
    push(layout, null);
    reserve(used + layout.dataWords + layout.pointerCount);
  }

  /** Opens the next struct of the open list, which lies in the list's own words. */
  public void beginEntry() {
    OpenObject list = top;
    long words = list.step >>> 6;
    OpenObject entry = descend();
    entry.start = list.start + list.count++ * words;
    entry.depth = list.depth;
    entry.element = null;
    reserve(entry.start + words);
  }

  /** Closes what {@link #beginEntry} opened. */
  public void endEntry() {
    top = requireNonNull(top.parent);
  }

  @Override
  public void beginList(TypePlan element, @Nullable ListStorage storage) {
    WireLayout layout = element.kind == Kind.STRUCT ? element.struct().layout() : null;
    push(layout, element.kind);
    top.storage = storage;
    top.step =
        layout != null
            ? 64L * (layout.dataWords + layout.pointerCount)
            : Pointers.step(Pointers.elementSize(element.kind));
  }

  @Override
  public void unknownFields(
      UnknownFields unknownFields, Predicate<FieldPlan> given, LongUnaryOperator literal) {
    long[] pointers =
        new long[unknownFields.pointers.isEmpty() ? 0 : unknownFields.pointers.lastKey() + 1];
    for (Map.Entry<Integer, byte[]> pointer : unknownFields.pointers.entrySet()) {
      pointers[pointer.getKey()] = adopt(pointer.getValue());
    }
    UnknownFieldMerger underlay =
        new UnknownFieldMerger(
            scratch, wide, top.start, unknownFields.data, pointers, given, literal);
    OpenObject owner = top.inList() ? requireNonNull(top.parent) : top;
    if (owner.excess == null) {
      owner.excess = new HashMap<>();
    }
    owner.excess.put(Math.max(0, owner.count - 1), underlay.apply(requireNonNull(owner.layout)));
  }

  @Override
  public void end() {
    if (top.inList()) {
      endEntry();
    } else if (top.element != null) {
      endList();
    } else {
      pop(mover.moveStructs(top, requireNonNull(top.layout)));
    }
  }

  /** Closes the open list. */
  public void endList() {
    WireLayout layout = top.layout;
    pop(layout == null ? mover.moveList(top) : mover.moveStructs(top, layout));
  }

  /** Takes an object off the stack, once it has moved to where a loose pointer says. */
  private void pop(long loose) {
    OpenObject open = top;
    top = requireNonNull(open.parent);
    if (used - open.start > Words.PAGE) {
      scratch.givePages(open.start, arena.words);
    }
    used = open.start;
    if (open.level == 1) {
      arena.link(outermost, loose);
    } else {
      scratch.set(open.pointer, loose);
    }
  }

  /** The message once its root is closed, with codes in place of its indices. */
  public StoredCursor draft() {
    return arena.message.root(schemaPlan);
  }

  /** Selects a pointer of the closed root, for one more value. */
  public void amend(FieldPlan field) {
    outermost = draft().pointer(field.index);
    arena.forget(outermost);
  }

  @Override
  public StoredMessage finish() {
    arena.message.arena = null;
    return arena.finish();
  }

  /** Does {@link #select} and {@link #scalar} or {@link #code} at once, for a field at a bit. */
  public void put(int offset, long fieldMask, long value, boolean wideCode) {
    store(64 * top.start + offset, fieldMask, value, wideCode);
  }

  /** The same for the next element of the open list. */
  public void append(long elementMask, long value, boolean wideCode) {
    long at = 64 * top.start + top.count++ * top.step;
    reserve((at + top.step + 63) >>> 6);
    store(at, elementMask, value, wideCode);
  }

  private void store(long at, long fieldMask, long value, boolean wideCode) {
    if (wideCode) {
      wide.put(scratch, at, fieldMask, value);
    } else {
      scratch.setField(at, fieldMask, value);
    }
  }

  /** Drops an unfinished message, and gives back what it took of the limit on expansion. */
  public void abandon() {
    opaques.credit(allowanceBefore - opaques.allowance());
  }

  /** In a list, selects the next element. */
  private void advance() {
    Kind element = top.element;
    if (element != null) {
      bit = 64 * top.start + top.count++ * top.step;
      reserve((bit + top.step + 63) >>> 6);
      kind = element;
      mask = element.mask();
      flip = 0;
    }
  }

  private void reserve(long end) {
    used = end;
    scratch.ensure(end);
  }

  private OpenObject descend() {
    OpenObject inner = top.child;
    if (inner == null) {
      inner = new OpenObject(top);
      top.child = inner;
      arena.message.depth = Math.max(arena.message.depth, inner.level);
    }
    top = inner;
    return inner;
  }

  private void push(@Nullable WireLayout layout, @Nullable Kind element) {
    advance();
    int depth = top.depth + 1;
    descend().depth = depth;
    top.start = used;
    top.pointer = bit >>> 6;
    top.layout = layout;
    top.element = element;
    top.count = 0;
    top.storage = null;
    top.excess = null;
  }

  private long adopt(byte[] bytes) {
    if (bytes.length == 0 || bytes.length % 8 != 0) {
      throw Problem.BAD_ESCAPE.fault("opaque data must be whole words, and at least one");
    }
    StoredMessage flat = StoredMessage.flat(bytes, 0);
    opaques.credit(bytes.length / 8);
    opaques.verify(flat, top.depth);
    arena.message.depth = Math.max(arena.message.depth, flat.depth);
    return arena.adopt(Canonical.subtree(flat, 0));
  }
}
