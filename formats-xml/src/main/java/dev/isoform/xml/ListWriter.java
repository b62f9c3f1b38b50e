package dev.isoform.xml;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.io.TextOutput;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.EntryMarks;
import dev.isoform.core.present.ListLabels;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.Speller;
import dev.isoform.core.strings.Bytes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the lists of one message: as words where they can be, and else as elements. */
final class ListWriter {
  private static final Tags.Tag ITEM = new Tags.Tag(Vocabulary.ITEM);
  private static final Tags.Markup ID = new Tags.Markup(" iso:id=\"");
  private static final Tags.Markup OWNER = new Tags.Markup(" iso:for=\"");
  private static final int SHORT_LIST = 32;
  private static final int PER_LINE = 16;

  private final ElementWriter writer;
  private final TextOutput out;
  private final Presenter presenter;
  private final ValueWriter values;

  /** The marks of the list that the struct about to be written is an entry of. */
  private @Nullable EntryMarks pending;

  ListWriter(ElementWriter writer, TextOutput out, Presenter presenter, ValueWriter values) {
    this.writer = writer;
    this.out = out;
    this.presenter = presenter;
    this.values = values;
  }

  /** Writes a list as an attribute, if it is a few words, and returns whether it was. */
  boolean attribute(Tags.Tag tag, Cursor list, @Nullable Speller speller) throws IOException {
    if (list.size() > SHORT_LIST || !wordy(list)) {
      return false;
    }
    requireNonNull(tag.attribute).write(out);
    words(list, speller, -1);
    out.put('"');
    return true;
  }

  /** Writes any list, whose start tag is open. The speller is its elements', if that is known. */
  void write(Tags.Tag tag, Cursor list, @Nullable Speller speller, int level) throws IOException {
    int size = list.size();
    if (list.element().kind == Kind.STRUCT) {
      structs(tag, list, level);
    } else if (size == 0) {
      writer.close(tag, false, level);
    } else if (!wordy(list)) {
      out.put('>');
      items(list, speller, level + 1);
      writer.close(tag, true, level);
    } else {
      out.put('>');
      words(list, speller, size > SHORT_LIST ? level + 1 : -1);
      if (size > SHORT_LIST) {
        out.line(level);
      }
      tag.end.write(out);
    }
  }

  /** Writes a list of structs, or one that is stored as such, whose start tag is open. */
  void structs(Tags.Tag tag, Cursor list, int level) throws IOException {
    ListStorage storage = list.storage();
    if (storage != null) {
      values.attribute("iso:stored", storage.word());
    }
    int size = list.size();
    if (size == 0) {
      writer.close(tag, false, level);
      return;
    }
    out.put('>');
    EntryMarks marks = presenter.marks(list);
    Tags inner = writer.tags.of(list.element().struct());
    // A link of a chain shares its list's lines, so that a route is not mostly indentation.
    boolean link = size == 1 && list.scope().plan().id == inner.plan.id;
    if (presenter.shares(size)) {
      presenter.share(
          out,
          0,
          size,
          (fork, chunk, from, to) ->
              new ElementWriter(chunk, fork)
                  .lists.part(inner, list.copy(), marks, from, to, level + 1));
    } else {
      for (int i = 0; i < size; i++) {
        if (!link) {
          out.line(level + 1);
        }
        entry(inner, list, marks, i, link ? level : level + 1);
        if ((i & 15) == 15) {
          out.drainIfFull();
        }
      }
      presenter.written(list, size);
    }
    if (!link) {
      out.line(level);
    }
    tag.end.write(out);
  }

  private void part(
      Tags inner, Cursor list, @Nullable EntryMarks marks, int from, int to, int level)
      throws IOException {
    for (int i = from; i < to; i++) {
      out.line(level);
      entry(inner, list, marks, i, level);
      out.drainIfFull();
    }
    presenter.written(list, to - from);
  }

  private void entry(Tags inner, Cursor list, @Nullable EntryMarks marks, int index, int level)
      throws IOException {
    inner.own.start.write(out);
    pending = marks;
    writer.struct(inner.own, inner, list.visit(index), level);
  }

  /** Writes the marks of the struct that has just been started, if it is an entry that has any. */
  void entryMarks(int index) throws IOException {
    if (pending != null) {
      marks(pending, index);
      pending = null;
    }
  }

  private void items(Cursor list, @Nullable Speller speller, int level) throws IOException {
    EntryMarks marks = presenter.marks(list);
    for (int i = 0, size = list.size(); i < size; i++) {
      out.line(level);
      ITEM.start.write(out);
      marks(marks, i);
      Bytes text = speller == null ? null : speller.spell(presenter, list.scalar(i));
      if (text == null) {
        writer.anyElement(ITEM, list.element(), list, i, level);
      } else {
        out.put('>');
        out.put(text);
        ITEM.end.write(out);
      }
    }
  }

  private void marks(@Nullable EntryMarks marks, int index) throws IOException {
    if (presenter.label(marks, index)) {
      mark(ID);
    }
    if (presenter.owner(marks, index)) {
      mark(OWNER);
    }
  }

  private void mark(Tags.Markup attribute) throws IOException {
    attribute.write(out);
    values.text(presenter.text, presenter.traits, true);
    out.put('"');
  }

  private boolean wordy(Cursor list) {
    return Vocabulary.words(list.element()) && presenter.ordinary(list);
  }

  /** Writes a list's elements with spaces between, on lines at a level or, at -1, all on one. */
  private void words(Cursor list, @Nullable Speller speller, int level) throws IOException {
    TypePlan element = list.element();
    ListLabels targets = speller == null ? presenter.targets(list) : null;
    for (int i = 0, size = list.size(); i < size; i++) {
      if (level >= 0 && i % PER_LINE == 0) {
        out.line(level);
      } else if (i > 0) {
        out.put(' ');
      }
      Bytes text = speller == null ? null : speller.spell(presenter, list.scalar(i));
      if (text != null) {
        out.put(text);
      } else if (presenter.reference(targets, list.scalar(i))) {
        values.text(presenter.text, presenter.traits, true);
      } else {
        values.write(presenter.value(element, list, i), element.kind, true);
      }
    }
  }
}
