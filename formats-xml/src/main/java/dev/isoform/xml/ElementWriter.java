package dev.isoform.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.io.TextOutput;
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
import dev.isoform.core.text.Escapes;
import dev.isoform.core.text.TextTraits;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the elements of one message. Short values are attributes; long text, structs and other
 * lists are child elements; escapes come last.
 */
final class ElementWriter {
  private static final Tags.Tag ITEM = new Tags.Tag(Vocabulary.ITEM);
  private static final Tags.Tag STRINGS = new Tags.Tag("iso:strings");
  private static final byte[] ID = " iso:id=\"".getBytes(UTF_8);
  private static final byte[] OWNER = " iso:for=\"".getBytes(UTF_8);
  private static final int SHORT_TEXT = 200;
  private static final int SHORT_LIST = 32;
  private static final int PER_LINE = 16;

  private final TextOutput out;
  private final Presenter presenter;
  private final Tags.All tags;
  private final ValueWriter values;

  /** For each open struct, the members that must wait for its attributes; escapes are negative. */
  private int[] later = new int[64];

  private int laterCount;

  ElementWriter(TextOutput out, Presenter presenter) {
    this.out = out;
    this.presenter = presenter;
    tags = presenter.root().plan().schemaPlan.table(Tags.All.KEY);
    values = new ValueWriter(out, presenter);
  }

  /** Writes the root, whose start tag is open. */
  void root(Tags.Tag tag, int level, @Nullable ElementWriter header) throws IOException {
    Cursor root = presenter.root();
    boolean open = content(tags.of(presenter.root().plan()), root, level, header);
    Cursor table = presenter.carriedTable();
    if (table != null) {
      open = child(open, level);
      out.put(STRINGS.start);
      list(STRINGS, table, level + 1);
    }
    close(tag, open, level);
  }

  /** Writes the message as an envelope, on a new line. */
  void header(int level) throws IOException {
    Tags.Tag tag = new Tags.Tag("iso:header");
    out.line(level);
    out.put(tag.start);
    root(tag, level, null);
  }

  private void struct(Tags.Tag tag, Tags inner, Cursor view, int level) throws IOException {
    close(tag, content(inner, view, level, null), level);
  }

  /** Returns whether there were children, and so whether the start tag has been closed. */
  private boolean content(Tags own, Cursor view, int level, @Nullable ElementWriter header)
      throws IOException {
    StructPlan plan = own.plan;
    int which = view.discriminant();
    int first = laterCount;
    for (FieldPlan member : plan.written) {
      Tags.Tag tag = own.members[member.index];
      if (presenter.plain(view, member) && tag.attribute != null) {
        out.put(tag.attribute);
        out.put(presenter.text);
        out.put('"');
        continue;
      }
      ValueKind valueKind = presenter.field(view, which, member);
      if (valueKind != ValueKind.HIDDEN && !attribute(valueKind, tag, member, view)) {
        if (laterCount == later.length) {
          later = Arrays.copyOf(later, 2 * laterCount);
        }
        later[laterCount++] = values.escaped(valueKind) ? ~member.index : member.index;
      }
    }
    if (plan.lacksMember(which)) {
      values.attribute("iso:member", Integer.toString(which));
    }
    int last = laterCount;
    boolean open = header != null;
    if (header != null) {
      out.put('>');
      header.header(level + 1);
    }
    for (int i = first; i < last; i++) {
      if (later[i] >= 0) {
        FieldPlan member = plan.fields[later[i]];
        open = child(open, level);
        out.put(own.members[member.index].start);
        element(own.members[member.index], member.type, view, member.index, level + 1);
      }
    }
    for (int i = first; i < last; i++) {
      if (later[i] < 0) {
        FieldPlan member = plan.fields[~later[i]];
        open = child(open, level);
        out.put("<iso:field name=\"" + member.name + "\"");
        values.escape(presenter.value(member.type, view, member.index), view, member.index, "");
      }
    }
    laterCount = first;
    UnknownFields unknownFields = presenter.unknownFields(view);
    if (unknownFields != null) {
      open = child(open, level);
      residue(unknownFields, level + 1);
    }
    return open;
  }

  /** Writes a member as an attribute, if it suits one. */
  private boolean attribute(ValueKind valueKind, Tags.Tag tag, FieldPlan field, Cursor view)
      throws IOException {
    if (tag.attribute == null
        || valueKind == ValueKind.STRUCT
        || valueKind == ValueKind.VOID
        || values.escaped(valueKind)) {
      return false;
    } else if (valueKind == ValueKind.LIST) {
      boolean few =
          Vocabulary.words(field.type.element()) && view.sizeOf(field.index) <= SHORT_LIST;
      Cursor list = few ? view.child(field.index) : null;
      if (list == null || !wordy(list)) {
        return false;
      }
      out.put(tag.attribute);
      words(list, -1);
    } else if (valueKind == ValueKind.DATA
        ? presenter.text.length > SHORT_TEXT / 2
        : valueKind == ValueKind.TEXT
            && field.type.reference == null
            && (presenter.text.length > SHORT_TEXT || (presenter.traits & TextTraits.LINES) != 0)) {
      return false;
    } else {
      out.put(tag.attribute);
      values.write(valueKind, field.type.kind, true);
    }
    out.put('"');
    return true;
  }

  /** Writes a value whose start tag is open. */
  private void element(Tags.Tag tag, TypePlan type, Cursor parent, int slot, int level)
      throws IOException {
    ValueKind valueKind = presenter.value(type, parent, slot);
    if (valueKind == ValueKind.LIST) {
      list(tag, parent.child(slot), level);
    } else if (valueKind == ValueKind.STRUCT || valueKind == ValueKind.QUANTITY) {
      struct(tag, tags.of(type.struct()), parent.child(slot), level);
    } else if (valueKind == ValueKind.VOID) {
      close(tag, false, level);
    } else if (values.escaped(valueKind)) {
      values.escape(valueKind, parent, slot, "iso:");
    } else {
      out.put('>');
      values.write(valueKind, type.kind, false);
      out.put(tag.end);
    }
  }

  private void list(Tags.Tag tag, Cursor list, int level) throws IOException {
    EntryMarks entries = presenter.marks(list);
    ListStorage storage = list.storage();
    if (storage != null) {
      values.attribute("iso:stored", storage.word());
    }
    TypePlan element = list.element();
    int size = list.size();
    if (size > 0) {
      out.put('>');
    }
    if (size > 0 && wordy(list)) {
      words(list, size > SHORT_LIST ? level + 1 : -1);
      if (size <= SHORT_LIST) {
        out.put(tag.end);
        return;
      }
    } else if (element.kind == Kind.STRUCT) {
      Tags inner = tags.of(element.struct());
      if (size == 1 && list.scope().plan().id == inner.plan.id) {
        // A link of a chain shares its list's lines, so that a route is not mostly indentation.
        entry(inner, list, entries, 0, level);
        out.put(tag.end);
        return;
      } else if (presenter.shares(size)) {
        presenter.share(
            out,
            0,
            size,
            (fork, chunk, from, to) ->
                new ElementWriter(chunk, fork).entries(inner, list, entries, from, to, level + 1));
      } else {
        entries(inner, list, entries, 0, size, level + 1);
      }
    } else {
      for (int i = 0; i < size; i++) {
        out.line(level + 1);
        out.put(ITEM.start);
        marks(entries, i);
        element(ITEM, element, list, i, level + 1);
      }
    }
    close(tag, size > 0, level);
  }

  private void entries(
      Tags inner, Cursor list, @Nullable EntryMarks entries, int from, int to, int level)
      throws IOException {
    for (int i = from; i < to; i++) {
      out.line(level);
      entry(inner, list, entries, i, level);
    }
    presenter.written(list, to - from);
  }

  private void entry(Tags inner, Cursor list, @Nullable EntryMarks entries, int index, int level)
      throws IOException {
    out.put(inner.own.start);
    marks(entries, index);
    struct(inner.own, inner, list.child(index), level);
  }

  private void marks(@Nullable EntryMarks marks, int index) throws IOException {
    if (presenter.label(marks, index)) {
      mark(ID);
    }
    if (presenter.owner(marks, index)) {
      mark(OWNER);
    }
  }

  private void mark(byte[] attribute) throws IOException {
    out.put(attribute);
    values.text(presenter.text, presenter.traits, true);
    out.put('"');
  }

  private boolean wordy(Cursor list) {
    return Vocabulary.words(list.element()) && presenter.ordinary(list);
  }

  /** Writes a list's elements with spaces between, on lines at a level or, at -1, all on one. */
  private void words(Cursor list, int level) throws IOException {
    TypePlan element = list.element();
    for (int i = 0, size = list.size(); i < size; i++) {
      if (level >= 0 && i % PER_LINE == 0) {
        out.line(level);
      } else if (i > 0) {
        out.put(' ');
      }
      values.write(presenter.value(element, list, i), element.kind, true);
    }
  }

  private void residue(UnknownFields unknownFields, int level) throws IOException {
    Tags.Tag tag = new Tags.Tag("iso:unknown");
    out.put(tag.start);
    if (unknownFields.data.length > 0) {
      values.attribute("data", Escapes.hex(unknownFields.data));
    }
    boolean open = false;
    for (Map.Entry<Integer, byte[]> pointer : unknownFields.pointers.entrySet()) {
      open = child(open, level);
      out.put("<iso:pointer index=\"" + pointer.getKey() + "\">");
      out.put(Escapes.base64(pointer.getValue()));
      out.put("</iso:pointer>");
    }
    close(tag, open, level);
  }

  /** Starts a child's line, and returns that the parent now has one. */
  private boolean child(boolean open, int level) throws IOException {
    if (!open) {
      out.put('>');
    }
    out.line(level + 1);
    return true;
  }

  private void close(Tags.Tag tag, boolean open, int level) throws IOException {
    if (open) {
      out.line(level);
      out.put(tag.end);
    } else {
      out.put('/');
      out.put('>');
    }
  }
}
