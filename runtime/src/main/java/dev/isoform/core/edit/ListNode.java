package dev.isoform.core.edit;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.plan.TypePlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A list that can be changed. Setting or appending an entry copies nothing of its base. */
public final class ListNode extends Node {
  private final int baseSize;

  /** Each entry has a key: its position in the base or, from there on, in {@link #added}. */
  private final Map<Integer, Object> replaced = new HashMap<>(2);

  private final List<Object> added = new ArrayList<>();

  /** The key at each position; null while every key is its position. */
  private int @Nullable [] keys;

  private int size;
  public @Nullable ListStorage storage;

  /** By position: the labels that a fragment's text gave entries that are no structs. */
  public Map<Integer, byte[]> labels = Map.of();

  /** By position: the label of what a fragment's text says that an entry belongs to. */
  public Map<Integer, byte[]> owners = Map.of();

  ListNode(TypePlan type, @Nullable Cursor base) {
    super(type, base);
    baseSize = base == null ? 0 : base.size();
    size = baseSize;
    storage = base == null ? null : base.storage();
  }

  public int size() {
    return size;
  }

  @Override
  public TypePlan type(int slot) {
    return storage == null ? type.element() : type.element().boxed();
  }

  @Override
  int baseSlot(int slot) {
    return keys == null ? slot : keys[slot];
  }

  @Override
  public @Nullable Object value(int slot) {
    int key = baseSlot(slot);
    return key >= baseSize
        ? added.get(key - baseSize)
        : replaced.isEmpty() ? null : replaced.get(key);
  }

  @Override
  public void put(int slot, Object value) {
    int key = baseSlot(slot);
    if (key >= baseSize) {
      added.set(key - baseSize, value);
    } else {
      replaced.put(key, value);
    }
    markChanged();
  }

  @Override
  void pin(int baseSlot, Node child) {
    replaced.putIfAbsent(baseSlot, child);
  }

  /** Adds an entry, which must fit, at a position. */
  public void insert(int slot, Object value) {
    if (keys != null || slot < size) {
      int[] moved = keys(size + 1);
      System.arraycopy(moved, slot, moved, slot + 1, size - slot);
      moved[slot] = baseSize + added.size();
    }
    added.add(value);
    size++;
    markChanged();
  }

  /** Gives the last entry the marks that its text has. */
  public void mark(byte @Nullable [] label, byte @Nullable [] owner) {
    labels = with(labels, label);
    owners = with(owners, owner);
  }

  private Map<Integer, byte[]> with(Map<Integer, byte[]> marks, byte @Nullable [] mark) {
    if (mark == null) {
      return marks;
    }
    Map<Integer, byte[]> grown = marks.isEmpty() ? new TreeMap<>() : marks;
    grown.put(size - 1, mark);
    return grown;
  }

  void remove(int slot) {
    int[] moved = keys(size);
    if (moved[slot] >= baseSize) {
      added.set(moved[slot] - baseSize, NULL);
    }
    System.arraycopy(moved, slot + 1, moved, slot, --size - slot);
    markChanged();
  }

  private int[] keys(int room) {
    if (keys == null) {
      keys = new int[room];
      Arrays.setAll(keys, i -> i);
    } else if (keys.length < room) {
      keys = Arrays.copyOf(keys, room + room / 2);
    }
    return keys;
  }
}
