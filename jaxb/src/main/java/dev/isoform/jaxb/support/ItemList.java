package dev.isoform.jaxb.support;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A list that also keeps what its elements' Java values cannot say, as other elements move. */
final class ItemList<T extends @Nullable Object> extends AbstractList<T> implements RandomAccess {
  /** The escape, the unknown data and the marks of one element; each may be null. */
  record Note(
      @Nullable Map<String, String> escape,
      @Nullable UnknownFields unknown,
      @Nullable EntryMarks marks) {
    static final Note NONE = new Note(null, null);

    Note(@Nullable Map<String, String> escape, @Nullable UnknownFields unknown) {
      this(escape, unknown, null);
    }

    Note with(Map<String, String> newEscape) {
      return new Note(newEscape, unknown, marks);
    }

    Note with(@Nullable EntryMarks newMarks) {
      return new Note(escape, unknown, newMarks);
    }
  }

  final List<T> values = new ArrayList<>(0);

  /** How another schema stored the list; null for the usual way. */
  @Nullable String stored;

  /** Whether it stands for a null pointer, as it does until it gets an element. */
  boolean absent;

  /** Whether its marks are to be written. Those that were read may be out of date. */
  boolean marked;

  Pairing pairing = Pairing.NONE;

  private @Nullable List<Note> notes;

  /** A list to copy another's elements into. */
  static ItemList<@Nullable Object> emptyLike(List<?> list) {
    ItemList<@Nullable Object> copy = new ItemList<>();
    copy.stored = stored(list);
    copy.absent = isNull(list);
    return copy;
  }

  /** The marks to write on an element; null for none. */
  static @Nullable EntryMarks shownMarks(List<?> list, int index) {
    EntryMarks marks =
        list instanceof ItemList<?> items && items.marked ? note(list, index).marks() : null;
    return marks == null || (marks.label == null && marks.owner == null) ? null : marks;
  }

  static boolean isNull(@Nullable Object value) {
    return value == null || (value instanceof ItemList<?> items && items.absent);
  }

  static @Nullable String stored(List<?> list) {
    return list instanceof ItemList<?> items ? items.stored : null;
  }

  static Note note(List<?> list, int index) {
    return list instanceof ItemList<?> items && items.notes != null
        ? items.notes.get(index)
        : Note.NONE;
  }

  void append(@Nullable T value, Note note) {
    add(size(), value);
    setNote(size() - 1, note);
  }

  /** An element's marks, which it gets now if it has none. */
  EntryMarks marks(int index) {
    EntryMarks marks = note(this, index).marks();
    if (marks == null) {
      marks = new EntryMarks(null, null);
      setNote(index, note(this, index).with(marks));
    }
    return marks;
  }

  void setNote(int index, Note note) {
    if (notes == null && !note.equals(Note.NONE)) {
      notes = new ArrayList<>(Collections.nCopies(size(), Note.NONE));
    }
    if (notes != null) {
      notes.set(index, note);
    }
  }

  @Override
  public int size() {
    return values.size();
  }

  @Override
  public T get(int index) {
    return values.get(index);
  }

  @Override
  public T set(int index, T value) {
    T old = values.set(index, value);
    if (notes != null) {
      // Even an equal value may be another entry's, as when two are swapped.
      Note note = notes.get(index);
      notes.set(index, new Note(old == value ? note.escape() : null, note.unknown()));
    }
    return old;
  }

  @Override
  public void add(int index, @Nullable T value) {
    values.add(index, value);
    absent = false;
    modCount++;
    if (notes != null) {
      notes.add(index, Note.NONE);
    }
  }

  @Override
  public T remove(int index) {
    T old = values.remove(index);
    modCount++;
    if (notes != null) {
      notes.remove(index);
    }
    return old;
  }

  @Override
  protected void removeRange(int from, int to) {
    values.subList(from, to).clear();
    modCount++;
    if (notes != null) {
      notes.subList(from, to).clear();
    }
  }

  @Override
  public void sort(@Nullable Comparator<? super T> order) {
    if (notes == null) {
      values.sort(order);
      return;
    }
    List<T> before = new ArrayList<>(values);
    List<Note> notesBefore = new ArrayList<>(notes);
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      places.add(i);
    }
    places.sort(Comparator.comparing(before::get, Collections.reverseOrder(order).reversed()));
    for (int i = 0; i < size(); i++) {
      values.set(i, before.get(places.get(i)));
      notes.set(i, notesBefore.get(places.get(i)));
    }
  }
}
