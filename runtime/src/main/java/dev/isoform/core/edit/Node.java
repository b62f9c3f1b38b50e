package dev.isoform.core.edit;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import org.jspecify.annotations.Nullable;

/**
 * A struct, group or list that can be changed. It lies over a stored one, if it has a {@link
 * #base}, and holds only the slots that differ from that.
 *
 * <p>A slot's value is a {@code Long} for a scalar's bits, a {@code byte[]} for Text or Data, a
 * node, an {@link IndexValue}, an {@link Opaque}, {@link SharedBytes} or {@link #NULL}. It is null
 * where nothing has been set.
 */
public abstract class Node {
  /** A null pointer or Void that has been set, or a field that has been reset. */
  public static final Object NULL = new Object();

  /** A pointer that is only bytes. */
  public static final class Opaque {
    final byte[] bytes;

    public Opaque(byte[] bytes) {
      this.bytes = bytes;
    }
  }

  /**
   * Text whose array a program has given or got. It reads as that array again.
   *
   * @param value the slot's usual value, which is or holds the same array
   */
  @SuppressWarnings("ArrayRecordComponent") // A program may change the array in place.
  record SharedBytes(byte[] bytes, Object value) {}

  public final TypePlan type;
  public final @Nullable Cursor base;

  /** The label that an entry's text gave it. */
  public byte @Nullable [] label;

  /** Where an entry lies in the message that it has been put into. */
  public @Nullable Cursor place;

  /** The one object that stands for it in the public API. */
  public @Nullable Object handle;

  /** Set where it was read through a tree: that, and the node that it was read from. */
  @Nullable NodeTree tree;

  @Nullable Node owner;

  /** Whether it, or anything in it, differs from its base. */
  boolean changed;

  Node(TypePlan type, @Nullable Cursor base) {
    this.type = type;
    this.base = base;
  }

  /** A new one, all defaults or empty. */
  public static Node of(TypePlan type) {
    return type.kind == Kind.LIST ? new ListNode(type, null) : new StructNode(type, null);
  }

  /** One that starts as a stored value is. */
  public static Node over(Cursor base) {
    return base.isList() ? new ListNode(base.type, base) : new StructNode(base.type, base);
  }

  /** The type of a slot. */
  public abstract TypePlan type(int slot);

  /** What has been set in a slot. */
  public abstract @Nullable Object value(int slot);

  /** Sets a slot, and makes its union hold it. The value must fit. */
  public abstract void put(int slot, Object value);

  /** The slot of the base that a slot reads while nothing is set in it. */
  abstract int baseSlot(int slot);

  /** Holds on to a child that has changed, unless its slot has been set to something else. */
  abstract void pin(int baseSlot, Node child);

  /** Has the owners hold on to this node, which a tree otherwise holds only weakly. */
  final void markChanged() {
    for (Node node = this; node != null && !node.changed; node = node.owner) {
      node.changed = true;
      if (node.owner != null) {
        node.owner.pin(requireNonNull(node.base).slot, node);
      }
    }
  }

  /** A slot as the Java object that programs see; null for a null pointer or Void. */
  final @Nullable Object concept(int slot) {
    TypePlan held = type(slot);
    Object value = value(slot);
    if (value != null || base == null) {
      return JavaValues.concept(held, value);
    }
    int from = baseSlot(slot);
    if (held.reference != null) {
      Cursor entry = base.referencedEntry(from);
      if (entry != null && !held.reference.toText()) {
        return requireNonNull(tree).node(entry);
      }
      byte[] text = entry == null ? null : requireNonNull(entry.parent).read(entry.slot);
      return text == null ? (Object) base.scalar(from) : JavaValues.text(text);
    } else if (base.holds(from)) {
      return requireNonNull(tree).child(this, from);
    }
    byte[] bytes = base.read(from);
    if (bytes == null) {
      return held.kind.bits > 0 ? JavaValues.scalar(held, base.scalar(from)) : null;
    } else if (held.isText() && JavaValues.text(bytes) instanceof String text) {
      return text;
    }
    // A program may change the array in place.
    put(slot, JavaValues.shared(held, bytes, held.interned ? base.scalar(from) : -1));
    return bytes;
  }
}
