package dev.isoform.core.edit;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.strings.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * A value of a message that has been changed: a node, a stored value that is unchanged, or blank.
 */
public final class NodeCursor extends Cursor {
  public final @Nullable Node node;

  /** The stored value that unchanged slots are read from, where it was in its own message. */
  public final @Nullable Cursor base;

  private NodeCursor(
      @Nullable Cursor parent,
      int slot,
      TypePlan type,
      @Nullable Node node,
      @Nullable Cursor base) {
    super(parent, slot, type);
    this.node = node;
    this.base = base;
  }

  /** A node as a message's root. */
  public static NodeCursor root(TypePlan type, Node node) {
    return new NodeCursor(null, 0, type, node, node.base);
  }

  /** A node as the value of a slot, whatever the parent has there. */
  public static NodeCursor of(Cursor parent, int slot, Node node) {
    return new NodeCursor(parent, slot, parent.type(slot), node, node.base);
  }

  /** A node as an entry that has no place in its list yet. */
  public static NodeCursor unplaced(Cursor list, Node entry) {
    return new NodeCursor(list, -1, list.type.element(), entry, entry.base);
  }

  /** The node of a cursor, if that is all new and has no stored value under it. */
  public static @Nullable Node newNode(Cursor cursor) {
    return cursor instanceof NodeCursor edited && edited.base == null ? edited.node : null;
  }

  /** What has been set in a slot. */
  public static @Nullable Object given(Cursor cursor, int at) {
    return cursor instanceof NodeCursor edited ? edited.value(at) : null;
  }

  private @Nullable Object value(int at) {
    Object value = node == null ? null : node.value(at);
    return value instanceof Node.SharedBytes shared ? shared.value() : value;
  }

  int baseSlot(int at) {
    return node == null ? at : node.baseSlot(at);
  }

  @Override
  public Cursor child(int at) {
    Object value = value(at);
    if (value instanceof Node child) {
      return of(this, at, child);
    }
    return value != null || base == null
        ? blank(at)
        : new NodeCursor(this, at, type(at), null, base.child(baseSlot(at)));
  }

  @Override
  protected Cursor blank(int at) {
    return new NodeCursor(this, at, type(at), null, null);
  }

  @Override
  public int size() {
    return node instanceof ListNode list ? list.size() : base == null ? 0 : base.size();
  }

  @Override
  public @Nullable ListStorage storage() {
    return node instanceof ListNode list ? list.storage : base == null ? null : base.storage();
  }

  @Override
  public long identity() {
    return base == null ? System.identityHashCode(node) : base.identity();
  }

  @Override
  public int discriminant() {
    return node instanceof StructNode struct
        ? struct.discriminant
        : base == null ? 0 : base.discriminant();
  }

  @Override
  public @Nullable UnknownFields unknownFields() {
    return type.kind != Kind.STRUCT
        ? null
        : base != null
            ? base.unknownFields()
            : node instanceof StructNode struct ? struct.unknownFields : null;
  }

  @Override
  public boolean hasUnknownFields() {
    return unknownFields() != null;
  }

  @Override
  public long offset(int at) {
    return -1;
  }

  @Override
  public long scalar(int at) {
    Object value = value(at);
    if (value instanceof Long bits) {
      return bits;
    } else if (value instanceof IndexValue index) {
      return index.number;
    } else if (value == null && base != null) {
      return base.scalar(baseSlot(at));
    }
    return isList() || type(at).reference != null ? 0 : plan().fields[at].defaultBits;
  }

  @Override
  public boolean isOmitted(int at) {
    Object value = value(at);
    return value == null ? base == null : Node.NULL.equals(value) && type(at).kind.bits > 0;
  }

  @Override
  public boolean present(int at) {
    Object value = value(at);
    return value == null ? base != null && base.present(baseSlot(at)) : !Node.NULL.equals(value);
  }

  @Override
  public boolean isOpaque(int at) {
    return super.isOpaque(at) || value(at) instanceof Node.Opaque;
  }

  @Override
  public void bytes(int at, Bytes into) {
    if (value(at) instanceof byte[] bytes) {
      into.point(bytes);
    } else {
      requireNonNull(base).bytes(baseSlot(at), into);
    }
  }

  @Override
  public byte[] opaque(int at) {
    return value(at) instanceof Node.Opaque opaque
        ? opaque.bytes
        : requireNonNull(base).opaque(baseSlot(at));
  }

  /** An interned string that is unchanged has its text in the table of its own message. */
  @Override
  public boolean read(int at, Bytes into) {
    if (type(at).interned) {
      Object value = value(at);
      byte[] text =
          value instanceof IndexValue index ? index.text : isOmitted(at) ? new byte[0] : null;
      if (text != null) {
        into.point(text);
        return true;
      } else if (value == null && base != null && base.type(baseSlot(at)).interned) {
        return base.read(baseSlot(at), into);
      }
    }
    return super.read(at, into);
  }

  @Override
  public @Nullable Cursor referencedEntry(int at) {
    Cursor list = referencedList(at);
    if (list != null && value(at) instanceof IndexValue index && index.entry != null) {
      return index.entry.place != null ? index.entry.place : unplaced(list, index.entry);
    }
    if (list != null && value(at) instanceof IndexValue index && index.text != null) {
      int found = LabelIndex.of(list).find(index.text, index.number);
      return found < 0 ? null : list.at(found);
    }
    return super.referencedEntry(at);
  }

  @Override
  protected Object unplacedIdentity() {
    return requireNonNull(node);
  }
}
