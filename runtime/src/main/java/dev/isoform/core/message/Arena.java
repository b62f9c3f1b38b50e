package dev.isoform.core.message;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * The finished objects of a message under construction, children before their parents. Until its
 * parent is placed, an object is known by a <em>loose</em> pointer, which holds an address where
 * the offset would be, or is far.
 */
final class Arena {
  private static final long NEAR = 1L << 29;

  final Words words = new Words();
  final WideCodes wide = new WideCodes();
  final StoredMessage message = new StoredMessage(words, new long[0], -1);

  /** Word 0 is the root pointer. */
  private long size = 1;

  /** The first and last word of each object that came in opaque. */
  private final TreeMap<Long, Long> verbatim = new TreeMap<>();

  /** Lists of structs that are to be stored another way: the storage, by the address of the tag. */
  private final Map<Long, ListStorage> toNarrow = new HashMap<>();

  private final Map<Long, ListStorage> narrowings = new LinkedHashMap<>();

  long allocate(long count) {
    size += count;
    words.ensure(size);
    return size - count;
  }

  long loose(long tag, long address) {
    return address < NEAR ? Pointers.withOffset(tag, address) : far(tag, address);
  }

  /** Stores a loose pointer, or null, in its final place. */
  void link(long at, long loose) {
    int kind = Pointers.kind(loose);
    if (loose == 0 || kind == Pointers.FAR || kind == Pointers.OTHER) {
      words.set(at, loose);
    } else {
      long offset = Pointers.offset(loose) - at - 1;
      words.set(
          at,
          offset >= -NEAR
              ? Pointers.withOffset(loose, offset)
              : far(loose, Pointers.offset(loose)));
    }
    if (!toNarrow.isEmpty() && loose != 0 && kind != Pointers.OTHER) {
      long tag = message.tag(at);
      ListStorage storage =
          Pointers.kind(tag) == Pointers.LIST && Pointers.elementSize(tag) == Pointers.COMPOSITE
              ? toNarrow.remove(message.target(at))
              : null;
      if (storage != null) {
        narrowings.put(at, storage);
      }
    }
  }

  /** The loose pointer for one that is in place. */
  long unlink(long at) {
    long word = words.get(at);
    return word == 0 || Pointers.kind(word) == Pointers.OTHER
        ? word
        : loose(message.tag(at), message.target(at));
  }

  /** Takes in a canonical flat message, and returns the loose pointer to its root. */
  long adopt(StoredMessage flat) {
    long root = flat.words.get(0);
    if (root == 0 || Pointers.kind(root) == Pointers.OTHER) {
      return root;
    }
    long length = flat.starts[1];
    long start = allocate(length + 1);
    words.copy(start + 1, flat.words, 1, length - 1);
    verbatim.put(start, start + length);
    return loose(root, start + flat.target(0));
  }

  boolean verbatim(long pointer) {
    if (verbatim.isEmpty()) {
      return false;
    }
    long target = message.target(pointer);
    Map.Entry<Long, Long> range = verbatim.floorEntry(target);
    return Pointers.kind(words.get(pointer)) == Pointers.OTHER
        || (range != null && target <= range.getValue());
  }

  /** Asks for a list to be narrowed, which must wait until its codes are settled. */
  void narrowLater(long tagAddress, ListStorage storage) {
    toNarrow.put(tagAddress, storage);
  }

  /** Drops what was asked for the list at a pointer that is about to be replaced. */
  void forget(long pointer) {
    narrowings.remove(pointer);
  }

  StoredMessage finish() {
    for (Map.Entry<Long, ListStorage> list : narrowings.entrySet()) {
      ListNarrowing.apply(this, list.getKey(), list.getValue());
    }
    return message;
  }

  private long far(long tag, long address) {
    long pad = allocate(2);
    words.set(pad, window(address, false));
    words.set(pad + 1, Pointers.withOffset(tag, 0));
    return window(pad, true);
  }

  private static long window(long address, boolean twoWords) {
    return Pointers.far(
        address >>> StoredMessage.WINDOW, address & ((1L << StoredMessage.WINDOW) - 1), twoWords);
  }
}
