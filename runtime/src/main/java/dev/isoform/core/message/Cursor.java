package dev.isoform.core.message;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.strings.Bytes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A view of a value with the values around it. It finds the string or the entry that an index
 * stands for, and says where a value is. Cursors are equal if their paths are, even in two
 * messages.
 */
public abstract class Cursor implements View, Reference.Scope<Cursor> {
  public final @Nullable Cursor parent;

  /** Its slot in the parent; -1 for an entry that has no place in its list yet. */
  public int slot;

  /** It and the slot change only where {@link #visit} reuses a cursor. */
  public TypePlan type;

  public final Cursor root;

  /** What the walk that made this cursor has worked out about it. */
  public @Nullable Object note;

  /**
   * By field: the string table and the lists that references point into, once they are asked for.
   */
  private @Nullable Cursor @Nullable [] lists;

  @SuppressWarnings("this-escape")
  protected Cursor(@Nullable Cursor parent, int slot, TypePlan type) {
    this.parent = parent;
    this.slot = slot;
    this.type = type;
    root = parent == null ? this : parent.root;
  }

  /** A group, or a struct or list that is present. */
  public abstract Cursor child(int at);

  /**
   * As {@link #child}, for a walk that keeps no cursors: the next call may reuse the result and all
   * that was visited from it. Only one thread at a time may visit from a cursor.
   */
  public Cursor visit(int at) {
    return child(at);
  }

  /** Another cursor for the same value, from which another thread can {@link #visit}. */
  public final Cursor copy() {
    return requireNonNull(parent).child(slot);
  }

  /** Says that a cursor below it is being kept, so that it must not be reused. */
  void keep() {}

  /**
   * What stands for a slot that holds no struct, group or list: it is empty, and all at defaults.
   */
  protected abstract Cursor blank(int at);

  public final boolean isList() {
    return type.kind == Kind.LIST;
  }

  /** The fields of a struct or group. */
  @Override
  public final StructPlan plan() {
    return type.struct();
  }

  /** The type of a list's elements: {@link TypePlan#boxed} where it has a {@link #storage}. */
  public TypePlan element() {
    return storage() == null ? type.element() : type.element().boxed();
  }

  /** The type of a slot. */
  public final TypePlan type(int at) {
    return isList() ? element() : plan().fields[at].type;
  }

  public final int slots() {
    return isList() ? size() : type.hasFields() ? plan().fields.length : 0;
  }

  /** Whether a slot exists: it is within the list, or is not an unchosen member of the union. */
  public final boolean has(int at) {
    return isList() ? at < size() : plan().fields[at].activeFor(discriminant());
  }

  /** The size of the list in a slot, which is present. */
  public int sizeOf(int at) {
    return child(at).size();
  }

  /** Whether a list has an entry at an index. */
  public final boolean contains(long index) {
    return index >= 0 && index < size();
  }

  /** Whether a slot holds a struct, group or list. */
  public final boolean holds(int at) {
    Kind kind = type(at).kind;
    return has(at)
        && (kind == Kind.GROUP
            || ((kind == Kind.STRUCT || kind == Kind.LIST) && present(at) && !isOpaque(at)));
  }

  /** Whether a pointer can be read only by {@link #opaque}. */
  public boolean isOpaque(int at) {
    return type(at).kind == Kind.ANY;
  }

  /** Whether a slot has no value at all, which only a struct that is not stored can say. */
  public boolean isOmitted(int at) {
    return false;
  }

  /**
   * The value at a path of names and positions, with a step for each box; null if it is not there.
   */
  public final @Nullable Cursor find(DataPath path) {
    Cursor level = this;
    for (DataPath.Step step : path.steps()) {
      FieldPlan field =
          step instanceof DataPath.Name name && level.type.hasFields()
              ? level.plan().field(name.name())
              : null;
      int at =
          step instanceof DataPath.Position position && level.isList()
              ? (int) position.index()
              : field == null ? -1 : field.index;
      if (at < 0 || !level.exists() || !level.has(at)) {
        return null;
      }
      level = level.at(at);
    }
    return level;
  }

  /** Any slot, whether or not it {@link #holds} something. */
  public final Cursor at(int at) {
    return holds(at) ? child(at) : blank(at);
  }

  /** An entry of this list, out of any box that it is stored in. */
  public final Cursor entry(int at) {
    Cursor entry = at(at);
    return type.element().kind == entry.type.kind ? entry : entry.at(0);
  }

  /** Whether this is a value of the message, and not an unchosen member or a null pointer. */
  public final boolean exists() {
    return parent == null || (parent.has(slot) && (!type.kind.pointer() || parent.present(slot)));
  }

  /** The field that this is the value of. */
  public final @Nullable FieldPlan field() {
    return parent == null || parent.isList() ? null : parent.plan().fields[slot];
  }

  /** This struct or group or, for a list, the one around it. */
  public final Cursor scope() {
    Cursor level = this;
    while (level.isList() && level.parent != null) {
      level = level.parent;
    }
    return level;
  }

  @Override
  public final @Nullable Cursor outer() {
    Cursor outer = parent == null ? null : parent.scope();
    return outer == null || outer.isList() ? null : outer;
  }

  /** The same cursor each time, for a list field that indices point into. It may be blank. */
  public final Cursor list(FieldPlan field) {
    @Nullable Cursor[] known = lists;
    if (known == null) {
      keep();
      known = new Cursor[plan().fields.length];
      lists = known;
    }
    Cursor list = known[field.index];
    if (list == null) {
      list = at(field.index);
      known[field.index] = list;
    }
    return list;
  }

  /** The same cursor each time, for an entry of this list that paths go through. */
  final Cursor shared(Cursor entry) {
    @Nullable Cursor[] known = lists;
    if (known == null) {
      known = new Cursor[size()];
      lists = known;
    }
    Cursor first = entry.slot < known.length ? known[entry.slot] : entry;
    if (first == null) {
      known[entry.slot] = entry;
    }
    return first == null ? entry : first;
  }

  /** The message's string table, which may be blank; null where its type has none. */
  public @Nullable Cursor table() {
    FieldPlan table = root.isList() ? null : root.plan().table();
    return table == null ? null : root.list(table);
  }

  /** The list that a reference in this struct or list points into; null where there is none. */
  public final @Nullable Cursor referencedList(Reference reference) {
    return referencedList(reference, PathSteps.AS_STORED);
  }

  /** The same, where the caller knows what the references on the way lead to. */
  public @Nullable Cursor referencedList(Reference reference, PathSteps steps) {
    Cursor scope = scope();
    Cursor holder = scope.isList() ? null : reference.holder(scope, root.isList() ? scope : root);
    if (holder == null) {
      return null;
    }
    return reference.dotted()
        ? steps.follow(reference, holder)
        : holder.list(reference.firstStepIn(holder.plan()));
  }

  /** The list that the reference in a slot points into. */
  public final @Nullable Cursor referencedList(int at) {
    return referencedList(requireNonNull(type(at).reference));
  }

  /** The entry that a slot refers to; null where the index is past its list. */
  public @Nullable Cursor referencedEntry(int at) {
    Cursor list = referencedList(at);
    return list != null && list.contains(scalar(at)) ? list.at((int) scalar(at)) : null;
  }

  /**
   * Finds the bytes of Text, Data, an interned string or an opaque pointer, in a box or not.
   * Returns whether there are any.
   */
  public boolean read(int at, Bytes into) {
    TypePlan held = type(at);
    if (held.interned) {
      Cursor table = table();
      return table != null && table.contains(scalar(at)) && table.read((int) scalar(at), into);
    } else if (!held.kind.pointer() || !present(at)) {
      return false;
    } else if (isOpaque(at)) {
      into.point(opaque(at));
    } else if (held.kind == Kind.TEXT || held.kind == Kind.DATA) {
      bytes(at, into);
    } else {
      return held.kind == Kind.STRUCT
          && held.struct().declaration == null
          && child(at).read(0, into);
    }
    return true;
  }

  /** A copy of what {@link #read} finds, or null. */
  public final byte @Nullable [] read(int at) {
    Bytes bytes = new Bytes();
    return read(at, bytes) ? bytes.copy() : null;
  }

  /** Whether this is another value, or lies inside it. */
  public final boolean within(Cursor other) {
    Cursor level = this;
    for (int up = levels() - other.levels(); up > 0; up--) {
      level = requireNonNull(level.parent);
    }
    return level.equals(other);
  }

  private int levels() {
    int count = 0;
    for (Cursor level = parent; level != null; level = level.parent) {
      count++;
    }
    return count;
  }

  /** The cursors from below the root down to this one. */
  public final Deque<Cursor> descent() {
    Deque<Cursor> descent = new ArrayDeque<>();
    for (Cursor level = this; level.parent != null; level = level.parent) {
      descent.push(level);
    }
    return descent;
  }

  /** Where it is. A box adds no step. */
  public final DataPath path() {
    return path(entry -> new DataPath.Position(entry.slot), false);
  }

  /** Where it is, with the caller's choice of step for each entry of a list and for each box. */
  public final DataPath path(Function<Cursor, DataPath.Step> entries, boolean boxes) {
    DataPath path = DataPath.ROOT;
    for (Cursor level : descent()) {
      FieldPlan field = level.field();
      path =
          field == null
              ? path.then(entries.apply(level))
              : field.owner.declaration == null && !boxes ? path : path.field(field.name);
    }
    return path;
  }

  /** Gives a fault this path, unless it has one. */
  public final Fault locate(Fault fault) {
    return fault.at(path());
  }

  /** Gives a fault the path of a slot, unless it has one. */
  public final Fault locate(int at, Fault fault) {
    return blank(at).locate(fault);
  }

  /** What tells this from the other entries that have no place yet. */
  protected Object unplacedIdentity() {
    return this;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A shared ancestor ends the comparison.
  public final boolean equals(@Nullable Object object) {
    if (!(object instanceof Cursor cursor)) {
      return false;
    }
    Cursor one = this;
    Cursor other = cursor;
    for (;
        one != other && one.parent != null && other.parent != null;
        one = one.parent, other = other.parent) {
      if (one.slot != other.slot
          || (one.slot < 0 && one.unplacedIdentity() != other.unplacedIdentity())) {
        return false;
      }
    }
    return one == other || (one.parent == null && other.parent == null);
  }

  @Override
  public final int hashCode() {
    int hash = 1;
    for (Cursor level = this; level.parent != null; level = level.parent) {
      hash =
          hash * 0x9e3779b1
              + (level.slot < 0 ? System.identityHashCode(level.unplacedIdentity()) : level.slot);
    }
    return hash;
  }
}
