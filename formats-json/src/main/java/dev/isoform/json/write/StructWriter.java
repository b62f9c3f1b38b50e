package dev.isoform.json.write;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.io.TextOutput;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.EntryMarks;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.ValueKind;
import dev.isoform.json.mapping.Mapping;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the structs of one message. */
final class StructWriter {
  final Presenter presenter;
  final Emitter emitter;
  final ScalarWriter scalars;
  final ListWriter lists;
  final Layouts layouts;
  private final boolean stock;

  /** The marks of the list that the object about to start is an entry of. */
  private @Nullable EntryMarks entryMarks;

  StructWriter(Presenter presenter, Emitter emitter, boolean stock) {
    this.presenter = presenter;
    this.emitter = emitter;
    this.stock = stock;
    layouts = Layouts.of(presenter.root().plan().schemaPlan, emitter instanceof YamlEmitter, stock);
    scalars = new ScalarWriter(emitter, layouts.mappings, stock);
    lists = new ListWriter(this, presenter, emitter);
  }

  /** A writer for another thread, which goes on from just after an element of an array. */
  StructWriter fork(Presenter other, TextOutput out) {
    return new StructWriter(other, emitter.fork(out), stock);
  }

  /** Writes a document. An empty schema location or overlay mark is left out. */
  void root(String schemaLocation, String overlays, boolean markRaw, @Nullable StructWriter header)
      throws IOException {
    Cursor root = presenter.root();
    Layout layout = layouts.of(root.plan());
    Mapping mapping = layout.mapping;
    if (mapping.any && header == null) {
      struct(layout, root, null);
      return;
    }
    emitter.begin('{', false);
    if (!schemaLocation.isEmpty()) {
      scalars.key(Mapping.SCHEMA);
      scalars.string(schemaLocation);
    }
    if (!overlays.isEmpty() && !mapping.any) {
      scalars.key(mapping.overlay);
      scalars.string(overlays);
    }
    if (header != null) {
      scalars.key(Mapping.HEADER);
      header.root("", "", false, null);
    }
    if (mapping.any) {
      scalars.escapeKey("$struct");
      emitter.begin('{', false);
      body(layout, root);
      emitter.end('}');
      emitter.end('}');
      return;
    }
    if (markRaw) {
      scalars.key(mapping.raw);
      scalars.bool(true);
    }
    body(layout, root);
    Cursor table = presenter.carriedTable();
    if (table != null) {
      scalars.key(mapping.strings);
      lists.write(table);
    }
    emitter.end('}');
  }

  /** Writes any struct or group. For an entry of a list, it takes that list's marks. */
  void struct(Layout layout, Cursor view, @Nullable EntryMarks marks) throws IOException {
    if (!layout.mapping.any) {
      object(layout, view, marks);
    } else if ((marks != null && marks.on(view.slot))
        || !new AnyWriter(this, presenter, emitter, scalars, layout).write(view)) {
      emitter.begin('{', false);
      scalars.escapeKey("$struct");
      object(layout, view, marks);
      emitter.end('}');
    }
  }

  /** Writes a struct or group as the object of its fields. */
  void object(Layout layout, Cursor view, @Nullable EntryMarks marks) throws IOException {
    entryMarks = marks;
    run(layout.steps, 0, view);
  }

  /** Runs some steps, but for so many at each end. */
  private void run(Step[] steps, int omitted, Cursor view) throws IOException {
    int which = view.discriminant();
    for (int i = omitted; i < steps.length - omitted; i++) {
      steps[i].write(this, view, which);
    }
  }

  /** Opens an object, and writes its marks. */
  void start(Layout layout, Cursor view) throws IOException {
    emitter.begin('{', layout.fewFields && small(layout.bulky, view));
    if (presenter.label(entryMarks, view.slot)) {
      emitter.field(layout.label, presenter.text, presenter.traits, ScalarForm.Quotes.WHERE_NEEDED);
    }
    if (presenter.owner(entryMarks, view.slot)) {
      mark(layout.mapping.owner);
    }
  }

  /** Writes a key, and the label that the presenter has. */
  void mark(String key) throws IOException {
    scalars.key(key);
    emitter.string(presenter.text, presenter.traits);
  }

  private void body(Layout layout, Cursor view) throws IOException {
    run(layout.steps, 1, view);
    remainder(layout, view, view.discriminant());
  }

  /** Writes what a struct or group holds beyond its members. */
  void remainder(Layout layout, Cursor view, int which) throws IOException {
    if (layout.mapping.plan.lacksMember(which)) {
      scalars.escapeKey(layout.mapping.member);
      scalars.integer(which, Kind.UINT16);
    }
    UnknownFields unknownFields = presenter.unknownFields(view);
    if (unknownFields != null) {
      scalars.escapeKey(layout.mapping.unknown);
      scalars.residue(unknownFields);
    }
  }

  /** Writes a member of any kind, unless text leaves it out. */
  void anyMember(Member member, Cursor view, int which) throws IOException {
    Mapping mapping = member.owner;
    Mapping.Entry entry = member.entry;
    FieldPlan field = entry.field;
    ValueKind valueKind = look(view, which, field);
    boolean tagged =
        mapping.tag != null
            && field.discriminant == which
            && (stock || valueKind != ValueKind.HIDDEN);
    if (tagged) {
      scalars.key(requireNonNull(mapping.tag));
      scalars.string(entry.name);
    }
    if (valueKind == ValueKind.HIDDEN
        || (tagged && (valueKind == ValueKind.VOID || valueKind == ValueKind.NULL))) {
      return;
    } else if (entry.flat != null) {
      if ((valueKind == ValueKind.STRUCT || valueKind == ValueKind.QUANTITY)
          && flatten(entry.flat, view.child(field.index), field, tagged)) {
        return;
      }
      scalars.note("$field");
    }
    emitter.key(member.key);
    value(valueKind, field.type, view, field.index, entry);
  }

  private ValueKind look(Cursor view, int which, FieldPlan field) {
    return stock && !field.type.kind.pointer() && field.activeFor(which)
        ? presenter.value(field.type, view, field.index)
        : presenter.field(view, which, field);
  }

  /** Writes a member's keys among its owner's, if that says all there is to say of it. */
  private boolean flatten(Mapping flat, Cursor view, FieldPlan field, boolean tagged)
      throws IOException {
    int which = view.discriminant();
    boolean evident = field.type.kind == Kind.GROUP && (tagged || field.discriminant <= 0);
    for (int i = 0; !evident && i < flat.entries.length; i++) {
      Mapping.Entry entry = flat.entries[i];
      evident =
          look(view, which, entry.field) != ValueKind.HIDDEN
              && (entry.flat == null
                  || presenter.field(view, which, entry.field) != ValueKind.HIDDEN);
    }
    boolean whole =
        evident && !flat.plan.lacksMember(which) && presenter.unknownFields(view) == null;
    if (whole) {
      run(layouts.of(flat).steps, 1, view);
    }
    return whole;
  }

  /** Writes a value that the presenter has looked at. The entry is its field's, if it has one. */
  void value(
      ValueKind valueKind, TypePlan type, Cursor parent, int slot, Mapping.@Nullable Entry entry)
      throws IOException {
    if (valueKind == ValueKind.STRUCT) {
      Mapping group = entry == null ? null : entry.group();
      struct(
          group != null ? layouts.of(group) : layouts.of(type.struct()), parent.visit(slot), null);
    } else if (valueKind == ValueKind.LIST) {
      lists.write(parent.visit(slot));
    } else if (valueKind == ValueKind.DATA) {
      scalars.data(presenter.text, entry == null ? Mapping.Spelling.NUMBERS : entry.spelling);
    } else if (valueKind == ValueKind.NULL
        && type.kind == Kind.STRUCT
        && layouts.mappings.of(type.struct()).any) {
      emitter.begin('{', true);
      scalars.escapeKey("$struct");
      scalars.nothing();
      emitter.end('}');
    } else {
      if (valueKind == ValueKind.NULL && (entry == null || !entry.field.alwaysShown)) {
        scalars.note("null");
      }
      scalars.write(valueKind, presenter, type, parent, slot);
    }
  }

  /**
   * Whether some members leave their struct best read on one line: none is a struct or long list.
   */
  private boolean small(FieldPlan[] containers, Cursor view) {
    for (FieldPlan field : containers) {
      if (field.discriminant >= 0 && field.discriminant != view.discriminant()) {
        continue;
      }
      TypePlan type = field.type;
      if (type.kind == Kind.GROUP) {
        if (!Layout.hasFewFields(type.struct())
            || !small(type.struct().containers, view.visit(field.index))) {
          return false;
        }
      } else if (view.present(field.index)) {
        if (type.kind == Kind.STRUCT && type.struct().quantity) {
          continue;
        } else if (type.kind == Kind.STRUCT) {
          return false;
        }
        Kind element = type.element().kind;
        if (view.sizeOf(field.index)
                > (element.pointer() && element != Kind.TEXT ? 0 : ListWriter.SMALL_LIST)
            || ((field.targeted || field.parallel != null)
                && presenter.marks(view.child(field.index)) != null)) {
          return false;
        }
      }
    }
    return true;
  }
}
