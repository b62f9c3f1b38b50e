package dev.isoform.core.assemble;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.io.ScanBuffer;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.threads.Workers;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Takes a scanner's {@link Push}es to the assembler. It runs each at once until a message proves
 * long. It then hands them to a second thread, a window of text at a time, so that the scanner and
 * the assembler work side by side.
 */
public final class PushQueue implements ScanBuffer.Observer, AutoCloseable {
  /** How many windows must pass, with no call of {@link #assembler}, before a thread takes over. */
  private static final int WORTH_A_THREAD = 64;

  private static final int IN_FLIGHT = 8;

  private final Assembler out;
  private final ScanBuffer in;
  private final Deque<Future<Batch>> running = new ArrayDeque<>(0);
  private @Nullable Workers thread;
  private int windows;

  /** What is being gathered for the second thread; null while steps run at once. */
  private @Nullable Batch batch;

  /** Set by the second thread, which must then run no more. */
  private boolean failed;

  /** The steps of one window, with a copy of its text. */
  private static final class Batch {
    /** The window, and after it the spellings that do not lie there. */
    byte[] text;

    int textEnd;

    /** For each step: its number, and the start and length of its spelling. */
    int[] steps = new int[3 << 13];

    int size;

    Batch(int window) {
      text = new byte[window];
      textEnd = window;
    }

    int append(byte[] spelling, int start, int length) {
      if (length + 32 > text.length - textEnd) {
        Unusual.unless((long) textEnd + length < 1 << 30);
        text = Arrays.copyOf(text, textEnd + textEnd / 2 + length + 32);
      }
      System.arraycopy(spelling, start, text, textEnd, length);
      textEnd += length;
      return textEnd - length;
    }
  }

  /** Starts on one message. */
  public PushQueue(Assembler out, ScanBuffer in) {
    this.out = out;
    this.in = in;
    in.observe(out.limits.parallelism() > 1 ? this : null);
  }

  /** Takes a step that needs no text. */
  public void add(Push push) {
    add(push, in.window(), 0, 0);
  }

  @SuppressWarnings("ReferenceEquality") // The window is one array.
  public void add(Push push, byte[] text, int start, int length) {
    Batch open = batch;
    if (open == null) {
      push.run(out, text, start, length);
      return;
    }
    int at = open.size;
    if (at == open.steps.length) {
      open.steps = Arrays.copyOf(open.steps, 2 * at);
    }
    open.steps[at] = push.id;
    open.steps[at + 1] = text == in.window() ? start : open.append(text, start, length);
    open.steps[at + 2] = length;
    open.size = at + 3;
  }

  /** The assembler, once it has had all the steps so far. It holds until the scanner reads on. */
  public Assembler assembler() throws IOException {
    windows = 0;
    if (batch != null) {
      handOver(batch);
      batch = null;
      while (!running.isEmpty()) {
        requireNonNull(thread).result(running.remove());
      }
    }
    return out;
  }

  @Override
  public void beforeSlide() throws IOException {
    if (batch != null) {
      handOver(batch);
    }
    if (++windows < WORTH_A_THREAD) {
      return;
    }
    int window = in.window().length;
    Batch next =
        running.size() < IN_FLIGHT
            ? new Batch(window)
            : requireNonNull(thread).result(running.remove());
    next.size = 0;
    next.textEnd = window;
    batch = next;
  }

  private void handOver(Batch full) {
    if (thread == null) {
      thread = new Workers("isoform-assembler", 1, 0);
    }
    System.arraycopy(in.window(), 0, full.text, 0, in.window().length);
    running.add(thread.submit(() -> run(full)));
  }

  private Batch run(Batch full) {
    Unusual.unless(!failed);
    failed = true;
    Push[] all = out.plan().table(Push.ALL).all();
    int[] steps = full.steps;
    for (int at = 0, size = full.size; at < size; at += 3) {
      all[steps[at]].run(out, full.text, steps[at + 1], steps[at + 2]);
    }
    failed = false;
    return full;
  }

  /** Stops the second thread. Only {@link #assembler} waits for its work. */
  @Override
  public void close() {
    in.observe(null);
    if (thread != null) {
      thread.stop(running);
    }
  }
}
