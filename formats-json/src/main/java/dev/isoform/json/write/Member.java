package dev.isoform.json.write;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.Speller;
import dev.isoform.core.strings.Bytes;
import dev.isoform.json.mapping.Mapping;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The step for one key. This class writes any member; each subclass is a short way for one kind.
 */
class Member extends Step {
  final Mapping owner;
  final Mapping.Entry entry;
  final FieldPlan field;
  final Emitter.Key key;
  final Layouts layouts;

  /** For one that is, or is a list of, structs: theirs. It is found late, since types recurse. */
  private @Nullable Layout inner;

  private Member(Mapping owner, Mapping.Entry entry, Layouts layouts) {
    this.owner = owner;
    this.entry = entry;
    this.layouts = layouts;
    field = entry.field;
    key = layouts.spelling.spell(entry.key);
  }

  static Member of(Mapping owner, Mapping.Entry entry, Layouts layouts) {
    FieldPlan field = entry.field;
    TypePlan type = field.type;
    ScalarForm form = layouts.scalar(type);
    if (entry.flat != null || field.table || (owner.tag != null && field.discriminant >= 0)) {
      return new Member(owner, entry, layouts);
    } else if (form != null) {
      return new Scalar(owner, entry, layouts, form);
    }
    return switch (type.kind) {
      case GROUP -> new Group(owner, entry, layouts);
      case STRUCT -> new Struct(owner, entry, layouts);
      case LIST ->
          type.element().kind == Kind.STRUCT
              ? new StructList(owner, entry, layouts)
              : new OtherList(owner, entry, layouts);
      default -> new Member(owner, entry, layouts);
    };
  }

  @Override
  void write(StructWriter writer, Cursor view, int which) throws IOException {
    writer.anyMember(this, view, which);
  }

  final Layout inner(TypePlan struct) {
    Layout known = inner;
    if (known == null) {
      known = layouts.of(struct.struct());
      inner = known;
    }
    return known;
  }

  /** Whether a pointer is one that text says nothing of. */
  final boolean leftOut(Cursor view, int which) {
    return !field.activeFor(which)
        || (field.discriminant <= 0 && !field.alwaysShown && !view.present(field.index));
  }

  private static final class Scalar extends Member {
    private final ScalarForm form;
    private final boolean hidesDefault;

    Scalar(Mapping owner, Mapping.Entry entry, Layouts layouts, ScalarForm form) {
      super(owner, entry, layouts);
      this.form = form;
      hidesDefault = !layouts.stock && Speller.hidesDefault(field);
    }

    @Override
    void write(StructWriter writer, Cursor view, int which) throws IOException {
      if (!field.activeFor(which)) {
        return;
      }
      long bits = view.scalar(field.index);
      if (bits == field.defaultBits && hidesDefault) {
        return;
      }
      Bytes text = form.speller().spell(writer.presenter, bits);
      if (text == null) {
        super.write(writer, view, which);
      } else {
        writer.emitter.field(key, text, writer.presenter.traits, form.quotes());
      }
    }
  }

  private static final class Group extends Member {
    private final Layout layout;

    Group(Mapping owner, Mapping.Entry entry, Layouts layouts) {
      super(owner, entry, layouts);
      layout = layouts.of(requireNonNull(entry.group()));
    }

    @Override
    void write(StructWriter writer, Cursor view, int which) throws IOException {
      if (field.activeFor(which) && (layouts.stock || writer.presenter.shows(view, field))) {
        writer.emitter.key(key);
        writer.object(layout, view.visit(field.index), null);
      }
    }
  }

  private static final class Struct extends Member {
    Struct(Mapping owner, Mapping.Entry entry, Layouts layouts) {
      super(owner, entry, layouts);
    }

    @Override
    void write(StructWriter writer, Cursor view, int which) throws IOException {
      if (leftOut(view, which)) {
        return;
      } else if (view.present(field.index) && inner(field.type).ordinary) {
        writer.emitter.key(key);
        writer.object(inner(field.type), view.visit(field.index), null);
      } else {
        super.write(writer, view, which);
      }
    }
  }

  private static final class StructList extends Member {
    StructList(Mapping owner, Mapping.Entry entry, Layouts layouts) {
      super(owner, entry, layouts);
    }

    @Override
    void write(StructWriter writer, Cursor view, int which) throws IOException {
      if (leftOut(view, which)) {
        return;
      }
      Cursor list = view.present(field.index) ? view.visit(field.index) : null;
      if (list != null && list.storage() == null && inner(list.element()).ordinary) {
        writer.emitter.key(key);
        writer.lists.structs(inner(list.element()), list, writer.presenter.marks(list));
      } else {
        super.write(writer, view, which);
      }
    }
  }

  private static final class OtherList extends Member {
    private final @Nullable ScalarForm element;

    OtherList(Mapping owner, Mapping.Entry entry, Layouts layouts) {
      super(owner, entry, layouts);
      element = layouts.scalar(field.type.element());
    }

    @Override
    void write(StructWriter writer, Cursor view, int which) throws IOException {
      if (leftOut(view, which)) {
        return;
      }
      Cursor list = view.present(field.index) ? view.visit(field.index) : null;
      if (list != null && list.storage() == null) {
        writer.emitter.key(key);
        writer.lists.values(list, element, writer.presenter.marks(list));
      } else {
        super.write(writer, view, which);
      }
    }
  }
}
