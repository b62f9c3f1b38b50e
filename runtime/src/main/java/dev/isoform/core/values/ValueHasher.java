package dev.isoform.core.values;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.strings.Bytes;

/**
 * Hashes values by meaning, so that {@link Equality equal} ones hash alike. The caller says what a
 * reference adds.
 */
public class ValueHasher {
  /** Says what the reference in a slot adds to a hash. */
  public interface References {
    long hash(Cursor parent, int slot);
  }

  private final Bytes text = new Bytes();

  public ValueHasher() {}

  /** What an interned string adds. */
  protected long string(Cursor parent, int slot) {
    return parent.read(slot, text) ? bytes(text) : ~parent.scalar(slot);
  }

  /** The hash of any slot. */
  public final int of(Cursor parent, int slot, References references) {
    return fold(value(parent, slot, parent.type(slot), references));
  }

  /** The hash of a list's entry, which may have no place yet, as its slot gives it. */
  public final int of(Cursor entry, References references) {
    return entry.type.hasFields()
        ? fold(struct(entry, references))
        : of(requireNonNull(entry.parent), entry.slot, references);
  }

  private long value(Cursor parent, int slot, TypePlan type, References references) {
    Kind kind = type.kind;
    if (kind.bits > 0) {
      return type.interned
          ? string(parent, slot)
          : type.reference != null ? references.hash(parent, slot) : parent.scalar(slot);
    } else if (kind == Kind.VOID || (kind.pointer() && !parent.present(slot))) {
      return 0;
    } else if (kind == Kind.TEXT || kind == Kind.DATA || parent.isOpaque(slot)) {
      parent.read(slot, text);
      return bytes(text);
    }
    return kind == Kind.LIST
        ? list(parent.child(slot), references)
        : struct(parent.child(slot), references);
  }

  private long struct(Cursor struct, References references) {
    int which = struct.discriminant();
    long hash = mix(1, which);
    for (FieldPlan field : struct.plan().fields) {
      if (field.activeFor(which)) {
        hash = mix(hash, value(struct, field.index, field.type, references));
      }
    }
    UnknownFields unknown = struct.unknownFields();
    return unknown == null ? hash : mix(hash, unknown.hashCode());
  }

  private long list(Cursor list, References references) {
    TypePlan element = list.element();
    long hash = mix(2, list.size());
    for (int i = 0, size = list.size(); i < size; i++) {
      hash = mix(hash, value(list, i, element, references));
    }
    return hash;
  }

  private static long bytes(Bytes bytes) {
    long hash = mix(3, bytes.length);
    for (int i = bytes.offset; i < bytes.offset + bytes.length; i++) {
      hash = mix(hash, bytes.array[i]);
    }
    return hash;
  }

  private static long mix(long hash, long value) {
    long product = (hash * 31 + value + 0x632be59bd9b4e019L) * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 29);
  }

  private static int fold(long hash) {
    return (int) (mix(4, hash) >>> 32);
  }
}
