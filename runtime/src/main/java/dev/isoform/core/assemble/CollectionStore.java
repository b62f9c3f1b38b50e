package dev.isoform.core.assemble;

import dev.isoform.core.message.StoreSink;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.TypePlan;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Push}es that open and close one field's struct, group or list, or each element of one
 * list. To open a field's value also names the field.
 */
public record CollectionStore(Push open, Push close) {
  /**
   * Those for a field or, with none, for an element. Null for a type that holds no other values.
   */
  public static @Nullable CollectionStore of(
      SchemaPlan plan, TypePlan type, @Nullable FieldPlan field) {
    if (type.kind == Kind.LIST) {
      return new CollectionStore(new OpenList(plan, field), new CloseList(plan));
    } else if (!type.hasFields()) {
      return null;
    } else if (field == null) {
      return new CollectionStore(new OpenEntry(plan, type), new CloseEntry(plan));
    }
    return type.kind == Kind.GROUP
        ? new CollectionStore(new OpenGroup(plan, field), new CloseGroup(plan))
        : new CollectionStore(new OpenStruct(plan, field), new CloseStruct(plan));
  }

  private static final class OpenList extends Push {
    private final @Nullable FieldPlan field;

    OpenList(SchemaPlan plan, @Nullable FieldPlan field) {
      super(plan);
      this.field = field;
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      if (field != null) {
        out.select(field);
      }
      out.beginList(null);
    }
  }

  private static final class CloseList extends Push {
    CloseList(SchemaPlan plan) {
      super(plan);
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      LabelScope labels = out.frame.labels;
      if (labels != null) {
        labels.close();
      }
      ((StoreSink) out.sink).endList();
      out.leave();
    }
  }

  /** Opens a struct in a list. */
  private static final class OpenEntry extends Push {
    private final TypePlan type;

    OpenEntry(SchemaPlan plan, TypePlan type) {
      super(plan);
      this.type = type;
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      LabelScope labels = out.frame.labels;
      Frame frame = out.enter(type);
      ((StoreSink) out.sink).beginEntry();
      if (labels != null) {
        labels.add();
        frame.labels = labels;
      }
    }
  }

  private static final class CloseEntry extends Push {
    CloseEntry(SchemaPlan plan) {
      super(plan);
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      out.completeStruct();
      ((StoreSink) out.sink).endEntry();
      out.leave();
    }
  }

  private static final class OpenGroup extends Push {
    private final FieldPlan field;

    OpenGroup(SchemaPlan plan, FieldPlan field) {
      super(plan);
      this.field = field;
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      out.select(field);
      out.enter(field.type);
    }
  }

  private static final class CloseGroup extends Push {
    CloseGroup(SchemaPlan plan) {
      super(plan);
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      out.completeStruct();
      out.leave();
    }
  }

  /** Opens a struct that a field points to. */
  private static final class OpenStruct extends Push {
    private final FieldPlan field;

    OpenStruct(SchemaPlan plan, FieldPlan field) {
      super(plan);
      this.field = field;
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      out.select(field);
      out.beginStruct();
    }
  }

  private static final class CloseStruct extends Push {
    CloseStruct(SchemaPlan plan) {
      super(plan);
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      out.end();
    }
  }
}
