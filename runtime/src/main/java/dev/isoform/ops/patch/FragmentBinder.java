package dev.isoform.ops.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.edit.IndexValue;
import dev.isoform.core.edit.LabelIndex;
import dev.isoform.core.edit.Node;
import dev.isoform.core.edit.NodeCursor;
import dev.isoform.core.edit.StructNode;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.PathSteps;
import dev.isoform.core.message.StringTable;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.StringPool;
import dev.isoform.core.values.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives a fragment's strings and references their indices in the message that it goes into. */
final class FragmentBinder extends Walker {
  final StringTable strings;

  /** The entries that each list gains. */
  final Map<Cursor, List<Cursor>> added = new LinkedHashMap<>();

  /** Whether the fragment brings unknown data that its place did not have. */
  boolean foreign;

  /** Where the fragment is a table of structs: which row each old entry has become. */
  final @Nullable ListReplacement rows;

  private final boolean table;
  private final Cursor replaced;
  private final Cursor oldRoot;
  private final Cursor fragment;
  private final Map<Cursor, LabelIndex> labels = new HashMap<>();
  private final Set<IndexValue> bound = new HashSet<>();
  private final PathSteps steps = PathSteps.of(this::step);
  private final Map<Cursor, ContentIndex> contents = new HashMap<>();
  private final Map<Integer, List<Cursor>> addedByHash = new HashMap<>();

  /** The struct or list that the old message has where the walk is, if any. */
  private @Nullable Cursor old;

  /** Binds the fragment at a place of the patched message. */
  FragmentBinder(Cursor replaced, Cursor fragment, boolean table) {
    this.replaced = replaced;
    this.table = table;
    oldRoot = replaced.root;
    rows =
        table && replaced.type.element().hasFields()
            ? ListReplacement.ofRows(replaced, fragment)
            : null;
    this.fragment = fragment;
    strings = new StringTable(oldRoot.table(), new StringPool());
    if (fragment.parent == null) {
      new Placer().struct(fragment);
      old = oldRoot;
      struct(fragment);
    } else {
      new Placer().value(fragment.parent, fragment.slot, fragment.type);
      old = counterpart(fragment.parent);
      value(fragment.parent, fragment.slot, fragment.type);
    }
  }

  /** Whether a value is, or lies over, one of the old message. A table's rows keep such values. */
  boolean kept(Cursor value) {
    return keptBase(value) != null;
  }

  /** The value of the old message that one is, or lies over. */
  @SuppressWarnings("ReferenceEquality") // The roots of any two messages are equal.
  @Nullable Cursor keptBase(Cursor value) {
    return value instanceof NodeCursor edited && edited.base != null && edited.base.root == oldRoot
        ? edited.base
        : null;
  }

  /** Whether a slot's value is a struct or list that may hold values with no index yet. */
  private static boolean edited(@Nullable Object value) {
    return value instanceof StructNode struct
        ? struct.changed()
        : value instanceof Node node && node.base == null;
  }

  /** Tells each new struct where it lies, and gives each group that was left out a node. */
  private static final class Placer extends Walker {
    @Override
    protected void struct(Cursor struct) {
      Node node = NodeCursor.newNode(struct);
      if (node != null) {
        node.place = struct;
        for (FieldPlan field : struct.plan().containers) {
          if (field.type.kind == Kind.GROUP
              && struct.has(field.index)
              && node.value(field.index) == null) {
            node.put(field.index, Node.of(node.type(field.index)));
          }
        }
      }
      super.struct(struct);
    }

    @Override
    protected void value(Cursor parent, int slot, TypePlan type) {
      if (edited(NodeCursor.given(parent, slot))) {
        super.value(parent, slot, type);
      }
    }

    @Override
    protected void leaf(Cursor parent, int slot, TypePlan type) {}
  }

  /** The value with the same path in the old message, or null. */
  private @Nullable Cursor counterpart(Cursor value) {
    Cursor level = oldRoot;
    for (Cursor step : value.descent()) {
      if (step.slot < 0 || !level.holds(step.slot)) {
        return null;
      }
      level = level.child(step.slot);
    }
    return level;
  }

  @Override
  protected void struct(Cursor struct) {
    foreign |=
        struct.hasUnknownFields()
            && !kept(struct)
            && (old == null || !Objects.equals(struct.unknownFields(), old.unknownFields()));
    super.struct(struct);
  }

  /** The old value goes first wherever it fits, so that twins in a table or list stay apart. */
  @Override
  protected void value(Cursor parent, int slot, TypePlan type) {
    Cursor outer = old;
    Cursor before =
        outer != null && outer.has(slot) && outer.type(slot).kind == type.kind ? outer : null;
    if (edited(NodeCursor.given(parent, slot))) {
      old = before != null && before.holds(slot) ? before.child(slot) : null;
      super.value(parent, slot, type);
      old = outer;
    } else if (type.indexed()) {
      bind(parent, slot, type, before == null ? -1 : before.scalar(slot));
    }
  }

  @Override
  protected void leaf(Cursor parent, int slot, TypePlan type) {}

  /** Binds a reference ahead of its turn, since another's path goes through it. */
  private long step(Cursor parent, int slot) {
    if (NodeCursor.given(parent, slot) instanceof IndexValue) {
      Cursor before = counterpart(parent);
      bind(
          parent,
          slot,
          parent.type(slot),
          before != null && before.has(slot) ? before.scalar(slot) : -1);
    } else if (rows != null
        && kept(parent)
        && fragment.equals(
            parent.referencedList(requireNonNull(parent.type(slot).reference), steps))) {
      return rows.of(parent.scalar(slot));
    }
    return parent.scalar(slot);
  }

  private void bind(Cursor parent, int slot, TypePlan type, long hint) {
    IndexValue index =
        NodeCursor.given(parent, slot) instanceof IndexValue given
            ? given
            : plain(parent, slot, type);
    if (!type.interned && !bound.add(index)) {
      return;
    }
    try {
      if (type.interned && index.text != null) {
        int id = strings.pool.add(index.text, 0, index.text.length);
        index.number = strings.intern(id, strings.id(index.number) == id ? index.number : hint);
      } else if (index.text != null || index.entry != null) {
        index.number = reference(parent, slot, index, hint);
      }
      type.fitting(index.number);
    } catch (Fault fault) {
      throw fault.path().isRoot() ? parent.locate(slot, index.locate(fault)) : fault;
    }
  }

  /** A slot that is left out or, in raw text, is a plain number. */
  private IndexValue plain(Cursor parent, int slot, TypePlan type) {
    Node node = NodeCursor.newNode(parent);
    if (node == null || node.value(slot) != null || node.type.struct().schemaPlan.raw) {
      return IndexValue.of(parent.scalar(slot));
    }
    Cursor list = type.reference == null ? null : parent.referencedList(type.reference, steps);
    if (list != null && list.size() > 0) {
      throw parent.locate(
          Problem.MISSING_REFERENCE.fault(parent.plan().fields[slot].name, Records.name(list)));
    }
    IndexValue index = type.interned ? IndexValue.of(new byte[0]) : IndexValue.of(0);
    node.put(slot, index);
    return index;
  }

  private long reference(Cursor parent, int slot, IndexValue index, long hint) {
    Reference reference = requireNonNull(parent.type(slot).reference);
    Cursor list = parent.referencedList(reference, steps);
    if (table && index.text != null && index.entry == null) {
      long found = unnamed(parent, slot, list, index.text);
      if (found >= 0) {
        index.text = null;
        return found;
      }
    }
    if (list != null && index.entry != null) {
      Cursor entry =
          index.entry.place != null ? index.entry.place : NodeCursor.unplaced(list, index.entry);
      if (list.equals(entry.parent)) {
        return entry.slot >= 0 ? entry.slot : entry(list, entry, index.entry, hint);
      }
    } else if (list != null && index.text != null) {
      LabelIndex known = labels.computeIfAbsent(list, LabelIndex::of);
      boolean own = list.within(fragment);
      return known.require(
          index.text, !reference.toText() ? -1 : own || hint < 0 ? index.number : hint);
    }
    throw Problem.STRAY_TARGET.fault("value", reference.path());
  }

  /**
   * The index for a table's cell that is no entry's name: one that is empty, a number past the
   * list, or the label that an entry of the replaced list had. -1 for any other.
   */
  private long unnamed(Cursor parent, int slot, @Nullable Cursor list, byte[] label) {
    String text = new String(label, UTF_8);
    if (text.isEmpty()) {
      if (list != null && list.size() > 0) {
        throw Problem.MISSING_REFERENCE.fault(
            parent.isList() ? "in this row" : parent.plan().fields[slot].name, Records.name(list));
      }
      return 0;
    } else if (list != null
        && labels.computeIfAbsent(list, LabelIndex::of).find(label) != LabelIndex.NONE) {
      return -1;
    } else if (text.matches(Records.NUMBER + "\\d{1,18}")) {
      long number = Long.parseLong(text.substring(1));
      if (list != null && list.contains(number)) {
        throw Problem.DANGLING_LABEL.fault(
            Problem.quote(text),
            Records.name(list),
            "; that spelling is only for an index past the list");
      }
      return number;
    }
    int former =
        rows != null && fragment.equals(list) ? LabelIndex.of(replaced).generated(label) : -1;
    return former < 0 ? -1 : requireNonNull(rows).of(former);
  }

  /** The position of an entry that a record has in place: of its equal, or else a new one. */
  private int entry(Cursor list, Cursor entry, Node node, long hint) {
    Cursor searched =
        list.within(fragment) ? list : Objects.requireNonNullElse(counterpart(list), list);
    Predicate<Cursor> fits =
        other -> !other.equals(fragment) && ContentIndex.same(entry, other, fragment);
    if (searched.contains(hint) && fits.test(searched.at((int) hint))) {
      return (int) hint;
    }
    int found = contents.computeIfAbsent(searched, ContentIndex::new).find(entry, fits);
    if (found >= 0) {
      return found;
    }
    List<Cursor> alike =
        addedByHash.computeIfAbsent(ContentIndex.hash(entry), hash -> new ArrayList<>());
    for (Cursor other : alike) {
      if (list.equals(other.parent) && fits.test(other)) {
        return other.slot;
      }
    }
    byte[] name = LabelIndex.name(entry);
    LabelIndex known = labels.computeIfAbsent(list, LabelIndex::of);
    if (name != null && known.distinct() && known.named(name) != LabelIndex.NONE) {
      throw Problem.OTHER_ENTRY.fault(Problem.quote(new String(name, UTF_8)), Records.name(list));
    }
    List<Cursor> gained = added.computeIfAbsent(list, key -> new ArrayList<>());
    Cursor placed = NodeCursor.of(list, list.size() + gained.size(), node);
    gained.add(placed);
    alike.add(placed);
    new Placer().struct(placed);
    Cursor outer = old;
    old = null;
    struct(placed);
    old = outer;
    return placed.slot;
  }
}
