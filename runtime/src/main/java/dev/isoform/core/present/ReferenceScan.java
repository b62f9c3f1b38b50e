package dev.isoform.core.present;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.core.values.Walker;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One walk over a message before any of it is shown. It finds which entries need labels, and
 * whether the string table can be left out.
 */
public final class ReferenceScan extends Walker {
  final Cursor root;
  final DisplayStrings strings;

  /** How many entries the root's lists of structs have. */
  long structs;

  /** Whether any struct has, or may have, unknown fields. */
  boolean unknownFields;

  private final Map<Long, ListLabels> labels = new HashMap<>();

  /** Those of them that are the root's, by field. */
  final @Nullable ListLabels[] rootLabels;

  private final boolean brief;
  private final boolean hasTable;
  private boolean opaque;
  private boolean dangling;
  private boolean shuffled;
  private int nextString;

  private ReferenceScan(Cursor root, boolean brief) {
    this.root = root;
    this.brief = brief;
    rootLabels = new ListLabels[root.plan().fields.length];
    FieldPlan table = root.plan().table();
    hasTable = table != null && root.present(table.index);
    strings = new DisplayStrings(root.table());
  }

  /** Scans all of a message. */
  public static ReferenceScan full(Message message, SchemaPlan plan, ResourceLimits limits) {
    return new ReferenceScan(message.root(plan), false).run(message, limits);
  }

  /**
   * Scans until the table's fate is settled, and then passes over all that can hold no reference.
   * Only {@link #carriesTable} and a {@link Presenter} may rely on it.
   */
  public static ReferenceScan brief(Message message, SchemaPlan plan, ResourceLimits limits) {
    return new ReferenceScan(message.root(plan), true).run(message, limits);
  }

  private ReferenceScan run(Message message, ResourceLimits limits) {
    DeepStack.run(message.depth(), limits, () -> struct(root));
    for (ListLabels list : labels.values()) {
      list.prepare(this::labels);
    }
    return this;
  }

  /** Whether reading the text back would fail to give the same table, unless the text has it. */
  public boolean carriesTable() {
    return hasTable
        && (strings.irregular
            || shuffled
            || nextString < strings.size
            || strings.size == 0
            || unknown()
            || dangling);
  }

  /** Whether there is data that the schema does not explain, and that may hold indices. */
  public boolean unknown() {
    return unknownFields || opaque;
  }

  /** Whether an interned string has no text. */
  public boolean dangling() {
    return dangling;
  }

  /** The labels of a list that references point into; null where none does. */
  @Nullable ListLabels labels(Cursor list) {
    if (list.note instanceof ListLabels noted && noted.uses(strings)) {
      return noted;
    }
    ListLabels known = labels.get(list.identity());
    list.note = known;
    return known;
  }

  /**
   * The list that a parallel list belongs to. It is null where their lengths differ, since marks
   * would then not read back.
   */
  static @Nullable Cursor owners(Cursor list) {
    FieldPlan field = list.field();
    Cursor owners =
        field == null || field.parallel == null ? null : list.referencedList(field.parallel);
    return owners != null && owners.size() == list.size() && list.size() > 0 ? owners : null;
  }

  @Override
  protected FieldPlan[] fields(StructPlan plan) {
    return plan.walked;
  }

  @Override
  protected Cursor child(Cursor parent, int slot) {
    return parent.visit(slot);
  }

  @Override
  protected void struct(Cursor struct) {
    unknownFields = unknownFields || struct.hasUnknownFields();
    opaque |= struct.plan().lacksMember(struct.discriminant());
    super.struct(struct);
  }

  @Override
  protected void list(Cursor list) {
    TypePlan element = list.element();
    Cursor owners = owners(list);
    for (int i = 0; owners != null && i < owners.size(); i++) {
      refer(owners, i);
    }
    structs += element.kind == Kind.STRUCT && list.scope().parent == null ? list.size() : 0;
    if (brief && element.kind == Kind.STRUCT && !element.struct().referring) {
      int i = 0;
      for (; i < list.size() && hasTable && !shuffled && !strings.irregular; i++) {
        struct(list.visit(i));
      }
      unknownFields |= i < list.size();
    } else if (element.reference != null) {
      Cursor target = list.size() == 0 ? null : list.referencedList(element.reference);
      for (int i = 0; i < list.size(); i++) {
        refer(target, list.scalar(i));
      }
    } else if (element.interned
        || (element.kind.pointer() && element.kind != Kind.TEXT && element.kind != Kind.DATA)) {
      super.list(list);
    }
  }

  @Override
  protected void leaf(Cursor parent, int slot, TypePlan type) {
    if (type.interned) {
      string(parent.scalar(slot));
    } else if (type.reference != null) {
      FieldPlan inRoot = type.rootList();
      ListLabels known = inRoot == null ? null : rootLabels[inRoot.index];
      long index = parent.scalar(slot);
      if (known != null && known.contains(index)) {
        known.refer((int) index);
      } else {
        refer(parent.referencedList(type.reference), index);
      }
    } else if (type.kind == Kind.ANY) {
      opaque |= parent.present(slot);
    }
  }

  private void string(long index) {
    if (strings.id(index) < 0) {
      dangling = true;
    } else if (index == nextString) {
      nextString++;
    } else if (index > nextString) {
      shuffled = true;
    }
  }

  private void refer(@Nullable Cursor list, long index) {
    if (list != null && list.contains(index)) {
      ListLabels target = labels(list);
      if (target == null) {
        target = new ListLabels(list, strings);
        labels.put(list.identity(), target);
      }
      if (root.equals(list.parent)) {
        rootLabels[list.slot] = target;
      }
      target.refer((int) index);
    }
  }
}
