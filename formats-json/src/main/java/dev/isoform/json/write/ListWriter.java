package dev.isoform.json.write;

import dev.isoform.core.codec.MarkedEntry;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.EntryMarks;
import dev.isoform.core.present.ListLabels;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.strings.Bytes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the lists of one message. */
final class ListWriter {
  static final int SMALL_LIST = 8;

  private final StructWriter writer;
  private final Presenter presenter;
  private final Emitter emitter;

  ListWriter(StructWriter writer, Presenter presenter, Emitter emitter) {
    this.writer = writer;
    this.presenter = presenter;
    this.emitter = emitter;
  }

  /** Writes any list. */
  void write(Cursor list) throws IOException {
    EntryMarks marks = presenter.marks(list);
    ListStorage storage = list.storage();
    if (storage != null) {
      emitter.begin('{', false);
      writer.scalars.escapeKey("$" + storage.word());
    }
    TypePlan element = list.element();
    if (element.kind == Kind.STRUCT && (marks != null || !element.struct().quantity)) {
      structs(writer.layouts.of(element.struct()), list, marks);
    } else {
      values(list, null, marks);
    }
    if (storage != null) {
      emitter.end('}');
    }
  }

  void structs(Layout layout, Cursor list, @Nullable EntryMarks marks) throws IOException {
    int size = list.size();
    if (size == 1 && list.storage() == null && emitter.hugs()) {
      emitter.out.put('[');
      writer.struct(layout, list.visit(0), marks);
      emitter.out.put(']');
      return;
    }
    emitter.begin('[', false);
    int alone = presenter.shares(size) ? 1 : size;
    for (int i = 0; i < alone; i++) {
      emitter.item(false);
      writer.struct(layout, list.visit(i), marks);
      if ((i & 15) == 15) {
        emitter.out.drainIfFull();
      }
    }
    presenter.written(list, alone);
    if (alone < size) {
      presenter.share(
          emitter.out,
          alone,
          size,
          (fork, out, from, to) ->
              writer.fork(fork, out).lists.part(layout, list.copy(), marks, from, to));
    }
    emitter.end(']');
  }

  private void part(Layout layout, Cursor list, @Nullable EntryMarks marks, int from, int to)
      throws IOException {
    for (int i = from; i < to; i++) {
      emitter.item(false);
      writer.struct(layout, list.visit(i), marks);
      emitter.out.drainIfFull();
    }
    presenter.written(list, to - from);
  }

  /** Writes a list whose elements are not shown as structs. The form is theirs, if it is known. */
  void values(Cursor list, @Nullable ScalarForm form, @Nullable EntryMarks marks)
      throws IOException {
    TypePlan element = list.element();
    int size = list.size();
    boolean oneLine =
        marks == null && (element.isText() ? size <= SMALL_LIST : !element.kind.pointer());
    ListLabels targets = form == null ? presenter.targets(list) : null;
    emitter.begin('[', oneLine);
    for (int i = 0; i < size; i++) {
      emitter.item(oneLine && size > ScalarWriter.PER_LINE && i % ScalarWriter.PER_LINE == 0);
      if (marks != null && marks.on(i)) {
        markedEntry(list, marks, i);
      } else if (!ordinary(list, i, form, targets)) {
        writer.value(presenter.value(element, list, i), element, list, i, null);
      }
    }
    emitter.end(']');
  }

  /** Writes an ordinary scalar or label, and returns whether the element was one. */
  private boolean ordinary(
      Cursor list, int index, @Nullable ScalarForm form, @Nullable ListLabels targets)
      throws IOException {
    Bytes text =
        form != null
            ? form.speller().spell(presenter, list.scalar(index))
            : targets != null && presenter.reference(targets, list.scalar(index))
                ? presenter.text
                : null;
    if (text != null) {
      emitter.scalar(
          text, presenter.traits, form != null ? form.quotes() : ScalarForm.Quotes.WHERE_NEEDED);
    }
    return text != null;
  }

  /** Writes an entry that is no struct, in an object that also has its marks. */
  private void markedEntry(Cursor list, EntryMarks marks, int index) throws IOException {
    TypePlan element = list.element();
    emitter.begin('{', element.kind != Kind.LIST);
    if (presenter.label(marks, index)) {
      writer.mark(MarkedEntry.LABEL);
    }
    if (presenter.owner(marks, index)) {
      writer.mark(MarkedEntry.OWNER);
    }
    writer.scalars.key(MarkedEntry.VALUE);
    writer.value(presenter.value(element, list, index), element, list, index, null);
    emitter.end('}');
  }
}
