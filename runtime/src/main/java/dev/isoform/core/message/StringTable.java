package dev.isoform.core.message;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.strings.Ints;
import dev.isoform.core.strings.StringPool;
import org.jspecify.annotations.Nullable;

/** A message's string table: index to text and back. It keeps its order, and grows at the end. */
public final class StringTable {
  /** Numbers the texts. It may hold other strings too, or be shared with another table. */
  public final StringPool pool;

  private final @Nullable Cursor stored;
  private final Ints idOfIndex = new Ints();
  private final Ints indexOfId = new Ints();
  private int size;
  private int distinct;

  /** Starts with the entries of a stored table, which may be blank or null. */
  public StringTable(@Nullable Cursor stored, StringPool pool) {
    this.pool = pool;
    this.stored = stored;
    Bytes text = new Bytes();
    for (; stored != null && size < stored.size(); size++) {
      if (stored.read(size, text)) {
        int id = pool.add(text);
        idOfIndex.set(size, id);
        if (indexOfId.get(id) < 0) {
          indexOfId.set(id, size);
          distinct++;
        }
      }
    }
  }

  public int size() {
    return size;
  }

  /** How many of the entries it started with. */
  public int storedSize() {
    return stored == null ? 0 : stored.size();
  }

  /** Whether it has a null entry or a repeated one, or is not stored as a list of text. */
  public boolean irregular() {
    return distinct < size || boxed();
  }

  private boolean boxed() {
    return stored != null && stored.storage() != null;
  }

  /** The pool's id for an entry; -1 for a null entry and past the end. */
  public int id(long index) {
    return index < 0 || index >= size ? -1 : idOfIndex.get((int) index);
  }

  /** The first entry with the text of a pool's id, or -1. */
  public int indexOf(int id) {
    return indexOfId.get(id);
  }

  /** Finds an entry's text, and returns whether it has any. */
  public boolean read(long index, Bytes into) {
    int id = id(index);
    if (id >= 0) {
      pool.get(id, into);
    }
    return id >= 0;
  }

  /** The first entry with the text of a pool's id, which is new if need be. */
  public int intern(int id) {
    int index = indexOfId.get(id);
    if (index < 0) {
      index = size++;
      distinct++;
      indexOfId.set(id, index);
      idOfIndex.set(index, id);
    }
    return index;
  }

  /** The same, except that a preferred entry wins if it has the text, so that twins stay apart. */
  public long intern(int id, long preferred) {
    return id(preferred) == id ? preferred : intern(id);
  }

  /** Writes it into the closed root of a message, unless it was null and is still empty. */
  public void store(StoreSink sink, FieldPlan field) {
    if (size == 0 && (stored == null || !stored.exists())) {
      return;
    }
    boolean boxed = boxed();
    TypePlan element = boxed ? field.type.element().boxed() : field.type.element();
    boolean grown = size > storedSize();
    Bytes text = new Bytes();
    sink.amend(field);
    sink.beginList(
        element, !boxed ? null : grown ? ListStorage.STRUCTS : requireNonNull(stored).storage());
    for (int i = 0; i < size; i++) {
      if (boxed) {
        sink.beginStruct(element.struct());
        sink.select(element.struct().fields[0]);
      }
      if (read(i, text)) {
        sink.bytes(text.array, text.offset, text.length);
      } else {
        sink.nothing();
      }
      if (boxed) {
        UnknownFields unknown =
            i < storedSize() ? requireNonNull(stored).child(i).unknownFields() : null;
        if (unknown != null) {
          sink.unknownFields(unknown, member -> true, index -> index);
        }
        sink.end();
      }
    }
    sink.end();
  }
}
