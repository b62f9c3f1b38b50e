package dev.isoform.json.write;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.codec.MarkedEntry;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.EntryMarks;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.ValueKind;
import dev.isoform.json.mapping.Mapping;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the structs and lists of one message. */
final class StructWriter {
  private static final int SMALL_RECORD = 12;
  private static final int SMALL_LIST = 8;

  private final Presenter presenter;
  private final Emitter emitter;
  private final ScalarWriter scalars;
  private final Mapping.All mappings;
  private final boolean stock;
  private byte @Nullable [] idKey;

  StructWriter(Presenter presenter, Emitter emitter, boolean stock) {
    this.presenter = presenter;
    this.emitter = emitter;
    mappings = Mapping.All.of(presenter.root().plan().schemaPlan);
    scalars = new ScalarWriter(emitter, mappings, stock);
    this.stock = stock;
  }

  /** Writes a document. An empty schema location or overlay mark is left out. */
  void root(String schemaLocation, String overlays, boolean markRaw, @Nullable StructWriter header)
      throws IOException {
    Mapping mapping = mappings.of(presenter.root().plan());
    Cursor root = presenter.root();
    if (mapping.any && header == null) {
      struct(mapping, root, null, 0);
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
      body(mapping, root);
      emitter.end('}');
      emitter.end('}');
      return;
    }
    if (markRaw) {
      scalars.key(mapping.raw);
      scalars.bool(true);
    }
    body(mapping, root);
    Cursor table = presenter.carriedTable();
    if (table != null) {
      scalars.key(mapping.strings);
      list(table);
    }
    emitter.end('}');
  }

  void struct(Mapping mapping, Cursor view, @Nullable EntryMarks entries, int index)
      throws IOException {
    if (mapping.any
        && (entries == null || !entries.on(index))
        && new AnyWriter(this, presenter, emitter, scalars, mapping).write(view)) {
      return;
    } else if (mapping.any) {
      emitter.begin('{', false);
      scalars.escapeKey("$struct");
    }
    emitter.begin('{', small(mapping.plan, view));
    if (presenter.label(entries, index)) {
      if (idKey == null) {
        idKey = emitter.spell("$id");
      }
      emitter.key(mapping.id.length() == 3 ? idKey : emitter.spell(mapping.id));
      emitter.string(presenter.text, presenter.traits);
    }
    if (presenter.owner(entries, index)) {
      mark(mapping.owner);
    }
    body(mapping, view);
    emitter.end('}');
    if (mapping.any) {
      emitter.end('}');
    }
  }

  private void mark(String key) throws IOException {
    scalars.key(key);
    emitter.string(presenter.text, presenter.traits);
  }

  /** Writes an entry that is no struct, in an object that also has its marks. */
  private void markedEntry(Cursor list, EntryMarks marks, int index) throws IOException {
    TypePlan element = list.element();
    emitter.begin('{', element.kind != Kind.LIST);
    if (presenter.label(marks, index)) {
      mark(MarkedEntry.LABEL);
    }
    if (presenter.owner(marks, index)) {
      mark(MarkedEntry.OWNER);
    }
    scalars.key(MarkedEntry.VALUE);
    value(presenter.value(element, list, index), element, list, index, null);
    emitter.end('}');
  }

  private void body(Mapping mapping, Cursor view) throws IOException {
    int which = view.discriminant();
    members(mapping, view, which);
    if (mapping.plan.lacksMember(which)) {
      scalars.escapeKey(mapping.member);
      scalars.integer(which, Kind.UINT16);
    }
    UnknownFields unknownFields = presenter.unknownFields(view);
    if (unknownFields != null) {
      scalars.escapeKey(mapping.unknown);
      scalars.residue(unknownFields);
    }
  }

  private void members(Mapping mapping, Cursor view, int which) throws IOException {
    for (Mapping.Entry entry : mapping.entries) {
      FieldPlan field = entry.field;
      if (presenter.plain(view, field)) {
        emitter.field(key(entry), presenter.text, presenter.traits);
        continue;
      }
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
        continue;
      }
      if (entry.flat != null
          && (valueKind == ValueKind.STRUCT || valueKind == ValueKind.QUANTITY)
          && flatten(entry.flat, view.child(field.index), field, tagged)) {
        continue;
      }
      if (entry.flat != null) {
        scalars.note("$field");
      }
      emitter.key(key(entry));
      value(valueKind, field.type, view, field.index, entry);
    }
  }

  private byte[] key(Mapping.Entry entry) throws IOException {
    boolean yaml = emitter instanceof YamlEmitter;
    byte[] key = yaml ? entry.inYaml : entry.inJson;
    if (key == null && yaml) {
      key = emitter.spell(entry.key);
      entry.inYaml = key;
    } else if (key == null) {
      key = emitter.spell(entry.key);
      entry.inJson = key;
    }
    return key;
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
      members(flat, view, which);
    }
    return whole;
  }

  private void value(
      ValueKind valueKind, TypePlan type, Cursor parent, int slot, Mapping.@Nullable Entry entry)
      throws IOException {
    if (valueKind == ValueKind.STRUCT) {
      Mapping group = entry == null ? null : entry.group();
      struct(group != null ? group : mappings.of(type.struct()), parent.child(slot), null, 0);
    } else if (valueKind == ValueKind.LIST) {
      list(parent.child(slot));
    } else if (valueKind == ValueKind.DATA) {
      scalars.data(presenter.text, entry == null ? Mapping.Spelling.NUMBERS : entry.spelling);
    } else if (valueKind == ValueKind.NULL
        && type.kind == Kind.STRUCT
        && mappings.of(type.struct()).any) {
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

  private void list(Cursor list) throws IOException {
    EntryMarks entries = presenter.marks(list);
    ListStorage storage = list.storage();
    if (storage != null) {
      emitter.begin('{', false);
      scalars.escapeKey("$" + storage.word());
    }
    TypePlan element = list.element();
    int size = list.size();
    boolean text = element.interned || element.kind == Kind.TEXT;
    boolean oneLine = entries == null && (text ? size <= SMALL_LIST : !element.kind.pointer());
    Mapping mapping =
        element.kind == Kind.STRUCT && (entries != null || !element.struct().quantity)
            ? mappings.of(element.struct())
            : null;
    if (mapping != null && size == 1 && storage == null && emitter.hugs()) {
      emitter.out.put('[');
      struct(mapping, list.child(0), entries, 0);
      emitter.out.put(']');
      return;
    }
    emitter.begin('[', oneLine);
    if (mapping == null) {
      for (int i = 0; i < size; i++) {
        emitter.item(oneLine && size > ScalarWriter.PER_LINE && i % ScalarWriter.PER_LINE == 0);
        if (entries != null && entries.on(i)) {
          markedEntry(list, entries, i);
        } else {
          value(presenter.value(element, list, i), element, list, i, null);
        }
      }
    } else if (presenter.shares(size)) {
      structs(mapping, list, entries, 0, 1);
      presenter.share(
          emitter.out,
          1,
          size,
          (fork, out, from, to) ->
              new StructWriter(fork, emitter.fork(out), stock)
                  .structs(mapping, list, entries, from, to));
    } else {
      structs(mapping, list, entries, 0, size);
    }
    emitter.end(']');
    if (storage != null) {
      emitter.end('}');
    }
  }

  private void structs(Mapping mapping, Cursor list, @Nullable EntryMarks entries, int from, int to)
      throws IOException {
    for (int i = from; i < to; i++) {
      emitter.item(false);
      struct(mapping, list.child(i), entries, i);
    }
    presenter.written(list, to - from);
  }

  /** Whether a struct reads best on one line: it has few fields, and no struct or long list. */
  private boolean small(StructPlan plan, Cursor view) {
    if (plan.fields.length - plan.union.length > SMALL_RECORD) {
      return false;
    }
    for (FieldPlan field : plan.containers) {
      if (!field.activeFor(view.discriminant())) {
        continue;
      }
      TypePlan type = field.type;
      if (type.kind == Kind.GROUP) {
        if (!small(type.struct(), view.child(field.index))) {
          return false;
        }
      } else if (view.present(field.index)) {
        if (type.kind == Kind.STRUCT && type.struct().quantity) {
          continue;
        } else if (type.kind == Kind.STRUCT) {
          return false;
        }
        Kind element = type.element().kind;
        if (view.sizeOf(field.index) > (element.pointer() && element != Kind.TEXT ? 0 : SMALL_LIST)
            || ((field.targeted || field.parallel != null)
                && presenter.marks(view.child(field.index)) != null)) {
          return false;
        }
      }
    }
    return true;
  }
}
