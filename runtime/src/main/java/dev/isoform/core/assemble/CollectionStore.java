package dev.isoform.core.assemble;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.StoreSink;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import org.jspecify.annotations.Nullable;

/**
 * A fast path's way to open and close one field's struct, group or list, or the elements of one
 * list. As with a {@link ValueStore}, each kind has a class of its own for the JIT compiler's sake.
 */
public abstract class CollectionStore {
  /** Null for an element of a list. */
  final @Nullable FieldPlan field;

  final TypePlan type;

  private CollectionStore(TypePlan type, @Nullable FieldPlan field) {
    this.type = type;
    this.field = field;
  }

  /** The store for a field or, with none, for an element. */
  public static CollectionStore of(TypePlan type, @Nullable FieldPlan field) {
    if (type.kind == Kind.LIST) {
      return new AnyList(type, field);
    } else if (field == null) {
      return new Entry(type);
    }
    return type.kind == Kind.GROUP ? new Group(type, field) : new Member(type, field);
  }

  /** Names the field, if there is one, and opens its value. */
  public abstract void open(Assembler out);

  /** Closes what {@link #open} opened. */
  public abstract void close(Assembler out);

  private static final class AnyList extends CollectionStore {
    AnyList(TypePlan type, @Nullable FieldPlan field) {
      super(type, field);
    }

    @Override
    public void open(Assembler out) {
      if (field != null) {
        out.select(field);
      }
      out.beginList(null);
    }

    @Override
    public void close(Assembler out) {
      LabelScope labels = out.frame.labels;
      if (labels != null) {
        labels.close();
      }
      ((StoreSink) out.sink).endList();
      out.leave();
    }
  }

  /** A struct in a list. */
  private static final class Entry extends CollectionStore {
    Entry(TypePlan type) {
      super(type, null);
    }

    @Override
    public void open(Assembler out) {
      LabelScope labels = out.frame.labels;
      Frame frame = out.enter(type);
      ((StoreSink) out.sink).beginEntry();
      if (labels != null) {
        labels.add();
        frame.labels = labels;
      }
    }

    @Override
    public void close(Assembler out) {
      out.completeStruct();
      ((StoreSink) out.sink).endEntry();
      out.leave();
    }
  }

  private static final class Group extends CollectionStore {
    Group(TypePlan type, FieldPlan field) {
      super(type, field);
    }

    @Override
    public void open(Assembler out) {
      out.select(requireNonNull(field));
      out.enter(type);
    }

    @Override
    public void close(Assembler out) {
      out.completeStruct();
      out.leave();
    }
  }

  /** A struct that a field points to. */
  private static final class Member extends CollectionStore {
    Member(TypePlan type, FieldPlan field) {
      super(type, field);
    }

    @Override
    public void open(Assembler out) {
      out.select(requireNonNull(field));
      out.beginStruct();
    }

    @Override
    public void close(Assembler out) {
      out.end();
    }
  }
}
