package dev.isoform.core.message;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.threads.DeepStack;
import java.util.ArrayDeque;

/**
 * Checks all that a message's root reaches, with no schema: bounds, cycles, depth, and how far it
 * expands. One verifier serves a whole input, so many small messages share one allowance.
 */
public final class Verifier {
  private static final StoredMessage NONE = new StoredMessage(new Words(), new long[0], -1);

  private final ResourceLimits limits;
  private final int maxDepth;
  private final long limit;

  /** The deepest level seen in the present message, and whether the stack has room for any. */
  private int deepest;

  private boolean deepStack;

  /** The words that may still be visited. An element that takes no space counts as one. */
  private long allowance;

  private StoredMessage message = NONE;
  private Words words = message.words;
  private long[] starts = message.starts;

  /** The end of the furthest object seen. */
  public long extent;

  /** After a fault: the pointer positions and list positions that lead to it from the root. */
  public final ArrayDeque<Integer> trail = new ArrayDeque<>();

  public Verifier(ResourceLimits limits, long expansion) {
    this.limits = limits;
    maxDepth = limits.depth();
    limit = expansion;
    allowance = expansion / 8;
  }

  /** Allows for words that the input really holds. */
  public void credit(long count) {
    allowance += count;
  }

  long allowance() {
    return allowance;
  }

  /** Counts words that the input asks for and does not hold. */
  public void spend(long count) {
    allowance -= count;
    if (allowance < 0) {
      throw Problem.EXPANDS.fault("the message", limit);
    }
  }

  public void verify(StoredMessage segments, int depth) {
    message = segments;
    words = segments.words;
    starts = segments.starts;
    extent = starts[0] + 1;
    deepest = depth;
    pointer(starts[0], 0, depth, -1);
    segments.depth = deepest + 1;
    segments.limits = limits;
    message = NONE;
    words = NONE.words;
  }

  private void pointerOnDeepStack(long at, int home, int depth, long mark) {
    deepStack = true;
    try {
      DeepStack.run(depth, limits, () -> pointer(at, home, depth, mark));
    } finally {
      deepStack = false;
    }
  }

  /** The mark is a pointer further up the path, renewed at each doubling of the depth. */
  private void pointer(long at, int home, int depth, long mark) {
    long tag = words.get(at);
    if (tag == 0) {
      return;
    } else if (at == mark) {
      throw message.at(at, Problem.CYCLE.fault());
    } else if (depth >= maxDepth) {
      throw message.at(at, Problem.TOO_DEEP.fault(maxDepth));
    } else if (depth >= DeepStack.SHALLOW && !deepStack) {
      pointerOnDeepStack(at, home, depth, mark);
      return;
    }
    deepest = Math.max(deepest, depth);
    int segment = home;
    long target = at + 1 + Pointers.offset(tag);
    if (Pointers.kind(tag) == Pointers.FAR) {
      segment = landing(at, tag);
      target = message.target(at);
      tag = message.tag(at);
    }
    long nextMark = (depth & (depth - 1)) == 0 ? at : mark;
    if (Pointers.kind(tag) == Pointers.STRUCT) {
      int data = Pointers.dataWords(tag);
      claim(at, segment, target, data + Pointers.pointerCount(tag));
      pointers(target + data, Pointers.pointerCount(tag), segment, depth + 1, nextMark);
    } else if (Pointers.kind(tag) == Pointers.LIST) {
      claim(at, segment, target, Pointers.listWords(tag));
      switch (Pointers.elementSize(tag)) {
        case Pointers.VOID -> spend(at, Pointers.count(tag));
        case Pointers.POINTER ->
            pointers(target, Pointers.count(tag), segment, depth + 1, nextMark);
        case Pointers.COMPOSITE ->
            structs(target, Pointers.count(tag), segment, depth + 1, nextMark);
        default -> {}
      }
    } else if (Pointers.offset(tag) != 0) {
      throw bad(at, "it is of a kind that Cap'n Proto does not define");
    }
  }

  private void pointers(long first, int count, int segment, int depth, long mark) {
    int i = 0;
    try {
      for (; i < count; i++) {
        pointer(first + i, segment, depth, mark);
      }
    } catch (Fault fault) {
      trail.addFirst(i);
      throw fault;
    }
  }

  private void structs(long at, int size, int segment, int depth, long mark) {
    long tag = words.get(at);
    int count = Pointers.offset(tag);
    int data = Pointers.dataWords(tag);
    int pointers = Pointers.pointerCount(tag);
    long stride = (long) data + pointers;
    if (Pointers.kind(tag) != Pointers.STRUCT || count < 0 || count * stride > size) {
      throw bad(at, "a list's elements do not fit the list");
    }
    spend(at, stride == 0 ? count : 0);
    int i = 0;
    try {
      for (; pointers > 0 && i < count; i++) {
        pointers(at + 1 + i * stride + data, pointers, segment, depth, mark);
      }
    } catch (Fault fault) {
      trail.addFirst(i);
      throw fault;
    }
  }

  /** Checks a far pointer's landing pad, and returns the segment of its content. */
  private int landing(long at, long far) {
    int segment = segment(at, far);
    long pad = starts[segment] + Pointers.farPosition(far);
    boolean two = Pointers.twoWords(far);
    if (pad + (two ? 2 : 1) > starts[segment + 1]) {
      throw bad(at, "its landing pad lies outside segment " + segment);
    } else if ((two && Pointers.kind(words.get(pad)) != Pointers.FAR)
        || Pointers.kind(message.tag(at)) == Pointers.FAR) {
      throw bad(at, "its landing pad is malformed");
    }
    return two ? segment(pad, words.get(pad)) : segment;
  }

  private int segment(long at, long far) {
    if (Pointers.farSegment(far) >= starts.length - 1) {
      throw bad(at, "it names segment " + Pointers.farSegment(far) + " of " + (starts.length - 1));
    }
    return (int) Pointers.farSegment(far);
  }

  private void claim(long at, int segment, long target, long size) {
    if (target < starts[segment] || target + size > starts[segment + 1]) {
      throw bad(at, "its " + 8 * size + " bytes lie out of the bounds of segment " + segment);
    }
    extent = Math.max(extent, target + size);
    spend(at, size);
  }

  private void spend(long at, long count) {
    try {
      spend(count);
    } catch (Fault fault) {
      throw message.at(at, fault);
    }
  }

  private Fault bad(long at, String why) {
    return message.at(at, Problem.BAD_POINTER.fault(why));
  }
}
