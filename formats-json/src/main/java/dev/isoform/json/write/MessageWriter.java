package dev.isoform.json.write;

import static java.util.Objects.requireNonNull;

import dev.isoform.json.mapping.Mapping;
import dev.isoform.runtime.model.Residue;
import dev.isoform.runtime.model.Storage;
import dev.isoform.runtime.model.View;
import dev.isoform.runtime.present.Look;
import dev.isoform.runtime.present.Presenter;
import dev.isoform.runtime.shape.Form;
import dev.isoform.runtime.shape.Kind;
import dev.isoform.runtime.shape.Member;
import dev.isoform.runtime.shape.Shape;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the structs and lists of one message. */
final class MessageWriter {
  private static final int SMALL_RECORD = 12;
  private static final int SMALL_LIST = 8;

  private final Presenter presenter;
  private final Emitter emitter;
  private final ScalarWriter scalars;
  private final Mapping.All mappings;
  private final boolean stock;
  private byte @Nullable [] idKey;

  MessageWriter(
      Presenter presenter,
      Emitter emitter,
      ScalarWriter scalars,
      Mapping.All mappings,
      boolean stock) {
    this.presenter = presenter;
    this.emitter = emitter;
    this.scalars = scalars;
    this.mappings = mappings;
    this.stock = stock;
  }

  void root(boolean markRaw, @Nullable MessageWriter header) throws IOException {
    Mapping mapping = mappings.of(presenter.shape());
    View root = presenter.root();
    if (mapping.any && header == null) {
      struct(mapping, root, null, 0);
      return;
    }
    emitter.begin('{', false);
    if (header != null) {
      scalars.key(Mapping.HEADER);
      header.root(false, null);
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
    Member table = presenter.carriedTable();
    if (table != null) {
      scalars.key(mapping.strings);
      list(root.child(table.index), null);
    }
    emitter.end('}');
  }

  void struct(Mapping mapping, View view, Presenter.@Nullable Entries entries, int index)
      throws IOException {
    if (mapping.any && new AnyWriter(this, presenter, emitter, scalars, mapping).write(view)) {
      return;
    } else if (mapping.any) {
      emitter.begin('{', false);
      scalars.escapeKey("$struct");
    }
    emitter.begin('{', small(mapping.shape, view));
    if (presenter.label(entries, index)) {
      if (idKey == null) {
        idKey = emitter.spell("$id");
      }
      emitter.key(mapping.id.length() == 3 ? idKey : emitter.spell(mapping.id));
      emitter.string(presenter.text, presenter.traits);
    }
    presenter.enter(mapping.shape, view);
    body(mapping, view);
    presenter.leave();
    emitter.end('}');
    if (mapping.any) {
      emitter.end('}');
    }
  }

  private void body(Mapping mapping, View view) throws IOException {
    int which = view.discriminant();
    members(mapping, view, which);
    if (Presenter.unknownMember(mapping.shape, which)) {
      scalars.escapeKey(mapping.member);
      scalars.integer(which, Kind.UINT16);
    }
    Residue residue = presenter.residue(mapping.shape, view);
    if (residue != null) {
      scalars.escapeKey(mapping.unknown);
      scalars.residue(residue);
    }
  }

  private void members(Mapping mapping, View view, int which) throws IOException {
    for (Mapping.Entry entry : mapping.entries) {
      Member member = entry.member;
      if (presenter.plain(view, member)) {
        emitter.field(key(entry), presenter.text, presenter.traits);
        continue;
      }
      Look look = look(view, which, member);
      boolean tagged =
          mapping.tag != null && member.discriminant == which && (stock || look != Look.HIDDEN);
      if (tagged) {
        scalars.key(requireNonNull(mapping.tag));
        scalars.string(entry.name);
      }
      if (look == Look.HIDDEN || (tagged && (look == Look.VOID || look == Look.NULL))) {
        continue;
      }
      if (entry.flat != null
          && (look == Look.STRUCT || look == Look.QUANTITY)
          && flatten(entry.flat, view.child(member.index), member, tagged)) {
        continue;
      }
      if (entry.flat != null) {
        scalars.note("$field");
      }
      emitter.key(key(entry));
      value(look, member.form, view, member.index, entry);
    }
  }

  private byte[] key(Mapping.Entry entry) throws IOException {
    byte[] key = entry.written;
    if (key == null) {
      key = emitter.spell(entry.key);
      entry.written = key;
    }
    return key;
  }

  private Look look(View view, int which, Member member) {
    return stock && !member.form.kind.pointer() && member.activeFor(which)
        ? presenter.value(member.form, view, member.index)
        : presenter.field(view, which, member);
  }

  /** Writes a member's keys among its owner's, if that says all there is to say of it. */
  private boolean flatten(Mapping flat, View view, Member member, boolean tagged)
      throws IOException {
    int which = view.discriminant();
    presenter.enter(flat.shape, view);
    boolean evident = member.form.kind == Kind.GROUP && (tagged || member.discriminant <= 0);
    for (int i = 0; !evident && i < flat.entries.length; i++) {
      Mapping.Entry entry = flat.entries[i];
      evident =
          look(view, which, entry.member) != Look.HIDDEN
              && (entry.flat == null || presenter.field(view, which, entry.member) != Look.HIDDEN);
    }
    boolean whole =
        evident
            && !Presenter.unknownMember(flat.shape, which)
            && presenter.residue(flat.shape, view) == null;
    if (whole) {
      members(flat, view, which);
    }
    presenter.leave();
    return whole;
  }

  private void value(Look look, Form form, View parent, int slot, Mapping.@Nullable Entry entry)
      throws IOException {
    if (look == Look.STRUCT) {
      Mapping group = entry == null ? null : entry.group();
      struct(group != null ? group : mappings.of(form.shape()), parent.child(slot), null, 0);
    } else if (look == Look.LIST) {
      View list = parent.child(slot);
      list(list, entry == null ? null : presenter.entries(entry.member, list));
    } else if (look == Look.DATA) {
      scalars.data(presenter.text, entry == null ? Mapping.Spelling.NUMBERS : entry.spelling);
    } else if (look == Look.NULL && form.kind == Kind.STRUCT && mappings.of(form.shape()).any) {
      emitter.begin('{', true);
      scalars.escapeKey("$struct");
      scalars.nothing();
      emitter.end('}');
    } else {
      if (look == Look.NULL) {
        scalars.note("null");
      }
      scalars.write(look, presenter, form, parent, slot);
    }
  }

  private void list(View list, Presenter.@Nullable Entries entries) throws IOException {
    Storage storage = list.storage();
    if (storage != null) {
      emitter.begin('{', false);
      scalars.escapeKey("$" + storage.word());
    }
    Form element = list.element();
    int size = list.size();
    boolean text = element.interned || element.kind == Kind.TEXT;
    boolean oneLine = text ? size <= SMALL_LIST : !element.kind.pointer();
    Mapping mapping =
        element.kind == Kind.STRUCT && (entries != null || !element.shape().quantity)
            ? mappings.of(element.shape())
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
        value(presenter.value(element, list, i), element, list, i, null);
      }
    } else if (presenter.shares(size)) {
      structs(mapping, list, entries, 0, 1);
      presenter.share(
          emitter.out,
          1,
          size,
          (fork, out, from, to) -> {
            Emitter own = emitter.fork(out);
            new MessageWriter(fork, own, new ScalarWriter(own, mappings, stock), mappings, stock)
                .structs(mapping, list, entries, from, to);
          });
    } else {
      structs(mapping, list, entries, 0, size);
    }
    emitter.end(']');
    if (storage != null) {
      emitter.end('}');
    }
  }

  private void structs(
      Mapping mapping, View list, Presenter.@Nullable Entries entries, int from, int to)
      throws IOException {
    for (int i = from; i < to; i++) {
      emitter.item(false);
      struct(mapping, list.child(i), entries, i);
    }
  }

  /** Whether a struct reads best on one line: it has few fields, and no struct or long list. */
  private static boolean small(Shape shape, View view) {
    if (shape.members.length - shape.union.length > SMALL_RECORD) {
      return false;
    }
    for (Member member : shape.containers) {
      if (!member.activeFor(view.discriminant())) {
        continue;
      }
      Form form = member.form;
      if (form.kind == Kind.GROUP) {
        if (!small(form.shape(), view.child(member.index))) {
          return false;
        }
      } else if (view.present(member.index)) {
        if (form.kind == Kind.STRUCT && form.shape().quantity) {
          continue;
        } else if (form.kind == Kind.STRUCT) {
          return false;
        }
        Kind element = form.element().kind;
        if (view.child(member.index).size()
            > (element.pointer() && element != Kind.TEXT ? 0 : SMALL_LIST)) {
          return false;
        }
      }
    }
    return true;
  }
}
