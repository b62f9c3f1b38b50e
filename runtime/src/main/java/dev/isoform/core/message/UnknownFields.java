package dev.isoform.core.message;

import java.util.Arrays;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** What a struct holds beyond its type: newer fields, or bytes left by an inactive union member. */
public final class UnknownFields {
  /** The struct's data with all that the schema explains cleared, and no zeros at the end. */
  public final byte[] data;

  /** Each unexplained pointer, as {@link View#opaque} gives it, by position. */
  public final SortedMap<Integer, byte[]> pointers;

  public UnknownFields(byte[] data, SortedMap<Integer, byte[]> pointers) {
    this.data = data;
    this.pointers = pointers;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof UnknownFields other
        && Arrays.equals(data, other.data)
        && pointers.keySet().equals(other.pointers.keySet())
        && Arrays.deepEquals(pointers.values().toArray(), other.pointers.values().toArray());
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(data) + Arrays.deepHashCode(pointers.values().toArray());
  }
}
