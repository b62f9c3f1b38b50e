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
  /** The escape and the unknown data of one element; either may be null. */
  record Note(@Nullable Map<String, String> escape, @Nullable UnknownFields unknown) {
    static final Note NONE = new Note(null, null);
  }

  final List<T> values = new ArrayList<>(0);

  /** How another schema stored the list; null for the usual way. */
  @Nullable String stored;

  /** Whether it stands for a null pointer, as it does until it gets an element. */
  boolean absent;

  private @Nullable List<Note> notes;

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
    if (notes == null && !note.equals(Note.NONE)) {
      notes = new ArrayList<>(Collections.nCopies(size(), Note.NONE));
    }
    if (notes != null) {
      notes.set(size() - 1, note);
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
    if (notes != null && old != value) {
      notes.set(index, new Note(null, notes.get(index).unknown()));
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
