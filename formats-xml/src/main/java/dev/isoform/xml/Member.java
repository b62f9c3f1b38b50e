package dev.isoform.xml;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.Speller;
import dev.isoform.core.strings.Bytes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The step for one field. This class writes any field; each subclass is a short way for one kind.
 */
class Member extends Step {
  final FieldPlan field;
  final Tags.Tag tag;

  /** Its position among its owner's {@link Tags#members}. */
  final int position;

  private Member(FieldPlan field, int position) {
    this.field = field;
    this.position = position;
    tag = new Tags.Tag(field.name);
  }

  static Member of(FieldPlan field, int position) {
    TypePlan type = field.type;
    Speller speller = Speller.of(type, false);
    if (speller != null && !field.name.equals("xmlns")) {
      return new Scalar(field, position, speller);
    } else if (type.kind == Kind.LIST && !field.table) {
      return type.element().kind == Kind.STRUCT
          ? new StructList(field, position)
          : new OtherList(field, position);
    }
    return type.hasFields() ? new Struct(field, position) : new Member(field, position);
  }

  /**
   * Writes the field as an attribute if it suits one. Otherwise it waits, unless it is left out.
   */
  @Override
  void write(ElementWriter writer, Cursor view, int which) throws IOException {
    writer.anyAttribute(this, view, which);
  }

  /** Writes the field as an element, whose start tag is open. */
  void element(ElementWriter writer, Cursor view, int level) throws IOException {
    writer.anyElement(tag, field.type, view, field.index, level);
  }

  /** Has a pointer that is no attribute wait, unless it is left out. */
  final void postpone(ElementWriter writer, Cursor view, int which) {
    if (field.activeFor(which)) {
      boolean present = view.present(field.index);
      if (present || field.discriminant > 0 || field.alwaysShown) {
        writer.postpone(this, !present);
      }
    }
  }

  private static final class Scalar extends Member {
    private final Speller speller;
    private final boolean hidesDefault;

    Scalar(FieldPlan field, int position, Speller speller) {
      super(field, position);
      this.speller = speller;
      hidesDefault = Speller.hidesDefault(field);
    }

    @Override
    void write(ElementWriter writer, Cursor view, int which) throws IOException {
      if (!field.activeFor(which)) {
        return;
      }
      long bits = view.scalar(field.index);
      if (bits == field.defaultBits && hidesDefault) {
        return;
      }
      Bytes text = speller.spell(writer.presenter, bits);
      if (text == null) {
        super.write(writer, view, which);
      } else {
        requireNonNull(tag.attribute).write(writer.out);
        writer.out.put(text);
        writer.out.put('"');
      }
    }
  }

  /** A struct or a group. */
  private static final class Struct extends Member {
    Struct(FieldPlan field, int position) {
      super(field, position);
    }

    @Override
    void write(ElementWriter writer, Cursor view, int which) throws IOException {
      if (field.type.kind == Kind.GROUP) {
        if (field.activeFor(which) && writer.presenter.shows(view, field)) {
          writer.postpone(this, false);
        }
      } else if (field.activeFor(which)
          && view.present(field.index)
          && field.type.struct().quantity) {
        super.write(writer, view, which);
      } else {
        postpone(writer, view, which);
      }
    }

    @Override
    void element(ElementWriter writer, Cursor view, int level) throws IOException {
      writer.struct(tag, writer.tags.of(field.type.struct()), view.visit(field.index), level);
    }
  }

  private static final class StructList extends Member {
    StructList(FieldPlan field, int position) {
      super(field, position);
    }

    @Override
    void write(ElementWriter writer, Cursor view, int which) {
      postpone(writer, view, which);
    }

    @Override
    void element(ElementWriter writer, Cursor view, int level) throws IOException {
      writer.lists.structs(tag, view.visit(field.index), level);
    }
  }

  private static final class OtherList extends Member {
    private final @Nullable Speller element;

    OtherList(FieldPlan field, int position) {
      super(field, position);
      element = Speller.of(field.type.element(), false);
    }

    @Override
    void write(ElementWriter writer, Cursor view, int which) throws IOException {
      boolean words =
          tag.attribute != null
              && field.activeFor(which)
              && Vocabulary.words(field.type.element())
              && view.present(field.index);
      if (!words || !writer.lists.attribute(tag, view.visit(field.index), element)) {
        postpone(writer, view, which);
      }
    }

    @Override
    void element(ElementWriter writer, Cursor view, int level) throws IOException {
      writer.lists.write(tag, view.visit(field.index), element, level);
    }
  }
}
