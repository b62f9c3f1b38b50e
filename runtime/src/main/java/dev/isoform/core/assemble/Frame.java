package dev.isoform.core.assemble;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.EntryNames;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.TextTraits;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A struct, group or list that is open. Frames are reused, one for each depth. */
final class Frame implements Reference.Scope<Frame> {
  final @Nullable Frame parent;
  private @Nullable Frame child;

  private @Nullable DataPath path;

  TypePlan type;

  /** How many frames are around it. */
  final int level;

  /** How many pointers lead here. */
  int depth;

  /** For a list: the type of its elements, and how many are complete. */
  @Nullable TypePlan element;

  int count;

  /** For a list that references point into, and for each of its entries. */
  @Nullable LabelScope labels;

  /** For a list of references: where they point, once that is known. */
  @Nullable LabelScope target;

  /** For a parallel list: what its entries belong to, once one has said so. */
  PathResolver.@Nullable Owners owners;

  /** For a struct in a list: the label of the entry that it belongs to, and where that stands. */
  byte @Nullable [] owner;

  @Nullable SourcePosition ownerSpot;

  /** The member whose value is being read. */
  @Nullable FieldPlan current;

  /** The index of the member of the union that was given; else -1. */
  int chosen = -1;

  /** In a validation: the wanted paths that start here, and where it opened. */
  AssemblyListener.@Nullable WantedPath wanted;

  long line;
  long column;

  boolean unknownMember;
  boolean labelled;
  @Nullable UnknownFields unknownFields;

  /** By {@link FieldPlan#serial}; a group uses its struct's. */
  private long[] given = new long[1];

  private Frame struct = this;
  private @Nullable LabelScope @Nullable [] lists;

  Frame(@Nullable Frame parent, TypePlan type) {
    this.parent = parent;
    level = parent == null ? 0 : parent.level + 1;
    this.type = type;
  }

  /** Opens a frame inside this one. */
  Frame push(TypePlan inner) {
    if (child == null) {
      child = new Frame(this, inner);
    }

    child.depth =
        inner.kind == Kind.GROUP || (element != null && inner.kind == Kind.STRUCT)
            ? depth
            : depth + 1;
    return child.reset(inner);
  }

  Frame reset(TypePlan inner) {
    type = inner;
    path = null;
    element = null;
    count = 0;
    labels = null;
    target = null;
    owners = null;
    owner = null;
    current = null;
    chosen = -1;
    unknownMember = false;
    labelled = false;
    unknownFields = null;
    lists = null;
    struct = inner.kind == Kind.GROUP ? requireNonNull(parent).struct : this;
    if (inner.kind == Kind.STRUCT) {
      int words = (inner.struct().serials + 63) / 64;
      if (words > 1) {
        given = new long[words];
      }
      given[0] = 0;
    }
    return this;
  }

  @Override
  public StructPlan plan() {
    return type.struct();
  }

  @Override
  public @Nullable Frame outer() {
    return parent == null ? null : parent.level();
  }

  /** This frame or, for a list, the struct or group around it. */
  Frame level() {
    Frame level = this;
    while (level.element != null) {
      level = requireNonNull(level.parent);
    }
    return level;
  }

  boolean given(FieldPlan field) {
    return (struct.given[field.serial >>> 6] >>> field.serial & 1) != 0;
  }

  /** Notes that a member is given, unless it has been, or another member of its union has. */
  void claim(FieldPlan field) {
    long[] set = struct.given;
    int word = field.serial >>> 6;
    if ((set[word] >>> field.serial & 1) != 0) {
      throw Problem.REPEATED_KEY.fault(Problem.quote(field.name));
    }
    set[word] |= 1L << field.serial;
    if (field.discriminant >= 0) {
      checkUnion(field.name);
      chosen = field.index;
    }
  }

  /** Counts an element of this list that is complete. A struct got its label when it opened. */
  void countElement() {
    if (labels != null && requireNonNull(element).kind != Kind.STRUCT) {
      labels.add();
    }
    count++;
  }

  /** The labels of one of this level's lists, whether or not it has been read yet. */
  LabelScope labels(FieldPlan list, PendingIndices codes) {
    if (lists == null) {
      lists = new LabelScope[plan().fields.length];
    }
    LabelScope scope = lists[list.index];
    if (scope == null) {
      scope = new LabelScope(list.name, codes);
      lists[list.index] = scope;
    }
    return scope;
  }

  /** The labels that a reference in this frame names. A list of references finds them once. */
  LabelScope target(Reference wanted, Bytes label, Frame root, PendingIndices codes) {
    LabelScope scope = target != null ? target : scope(wanted, root, codes);
    if (scope == null) {
      throw Problem.DANGLING_LABEL.fault(Problem.quote(label.toString()), wanted.list(), "");
    }
    target = element != null ? scope : null;
    return scope;
  }

  /** Null where no level around this frame has the list. */
  @Nullable LabelScope scope(Reference wanted, Frame root, PendingIndices codes) {
    Frame holder = wanted.holder(level(), root);
    return holder == null ? null : holder.labels(wanted.firstStepIn(holder.plan()), codes);
  }

  /** Refuses a second member of this level's union. */
  void checkUnion(String name) {
    if (chosen >= 0 || unknownMember) {
      throw Problem.UNION_CONFLICT.fault(
          chosen < 0 ? "an unknown member" : plan().fields[chosen].name, name);
    }
  }

  /** Whether the value that is being read names an entry: it is a key, or the entry itself. */
  @SuppressWarnings("ReferenceEquality") // Each member is one object.
  boolean namesEntry() {
    return labels != null
        && (element != null ? element.kind != Kind.DATA : current != null && current == plan().key);
  }

  /** Takes the pool's id of the value that is being read, in case it names an entry. */
  void name(int id) {
    if (id < 0 || labels == null || !namesEntry()) {
      return;
    } else if (element != null) {
      labels.nameNext(id);
    } else {
      labels.name(id);
    }
  }

  /** Gives this struct, or the last entry of this list, its label. */
  void label(Bytes label) {
    if (labels != null && labels.labelAsGenerated(label)) {
      return;
    } else if (!TextTraits.label(TextTraits.of(label), label.length)) {
      throw Problem.BAD_LABEL.fault(Problem.quote(label.toString()));
    } else if (labels != null) {
      labels.label(label);
    }
  }

  /** Names an entry whose key is a number or enumerant that is left out, being at its default. */
  void nameByDefault(Bytes scratch, PendingIndices codes) {
    FieldPlan key = labels == null ? null : plan().key;
    if (labels != null
        && key != null
        && !given(key)
        && key.type.kind.bits > 0
        && !key.type.interned
        && EntryNames.spell(key.type, key.defaultBits, scratch)) {
      labels.name(codes.pool.add(scratch));
    }
  }

  /** Resolves the references into this level's lists, since no more entries can come. */
  void resolve() {
    if (lists != null) {
      for (LabelScope scope : lists) {
        if (scope != null) {
          scope.close();
        }
      }
    }
  }

  /** The path of the value that is being read in this frame. */
  DataPath path() {
    ownPath();
    return inner();
  }

  /** The path of this struct, group or list. */
  DataPath ownPath() {
    Deque<Frame> unknown = new ArrayDeque<>();
    for (Frame frame = this; frame != null && frame.path == null; frame = frame.parent) {
      unknown.push(frame);
    }
    for (Frame frame : unknown) {
      frame.path = frame.parent == null ? DataPath.ROOT : frame.parent.inner();
    }
    return requireNonNull(path);
  }

  private DataPath inner() {
    DataPath own = requireNonNull(path);
    return element != null ? own.at(count) : current == null ? own : own.field(current.name);
  }
}
