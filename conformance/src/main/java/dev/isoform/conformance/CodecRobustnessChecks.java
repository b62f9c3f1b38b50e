package dev.isoform.conformance;

import static dev.isoform.conformance.CodecUnderTest.assertPlaced;
import static dev.isoform.conformance.CodecUnderTest.assertSameData;
import static dev.isoform.conformance.CodecUnderTest.binary;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.isoform.codec.Codec.Capability;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Limits;
import dev.isoform.runtime.Stage;
import dev.isoform.runtime.Wrapping;
import dev.isoform.schema.IsoformException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Checks a codec on damaged input, on deep input, and from several threads. */
final class CodecRobustnessChecks {
  /** The most places at which one file is cut, or is changed. */
  private static final int PLACES = 300;

  /** Half of what most JVMs give a thread. */
  private static final long STACK = 512 << 10;

  private static final int THREADS = 4;
  private static final int DEEPEST = Limits.DEFAULT.depth();

  private final CodecUnderTest subject;
  private final Isoform isoform = CodecSample.SHELF.isoform();

  CodecRobustnessChecks(CodecUnderTest subject) {
    this.subject = subject;
  }

  Stream<DynamicTest> tests() {
    return Stream.of(
        dynamicTest("damage: a cut file is refused with a place", this::cut),
        dynamicTest("damage: a changed byte is refused with a place", this::changed),
        dynamicTest("nesting: the limit is reached", () -> onThreads(List.of(this::deepest))),
        dynamicTest("nesting: more is refused", () -> onThreads(List.of(this::tooDeep))),
        dynamicTest("threads: one codec serves several at once", this::shared));
  }

  private List<byte[]> files() throws IOException {
    byte[] bare = subject.encode(CodecSample.SHELF);
    return subject.can(Capability.HEADER)
        ? List.of(
            bare, subject.write(out -> isoform.wrap(subject.input(bare), out, new Wrapping())))
        : List.of(bare);
  }

  private void cut() throws IOException {
    for (byte[] file : files()) {
      boolean any = false;
      for (int length = 1; length < file.length; length += 1 + file.length / PLACES) {
        any |= refused(Arrays.copyOf(file, length), "a file cut to " + length + " bytes");
      }
      assertTrue(any, "no cut file was refused");
    }
  }

  private void changed() throws IOException {
    for (byte[] file : files()) {
      boolean any = false;
      for (int at = 0; at < file.length; at += 1 + file.length / PLACES) {
        for (int value : new int[] {0, 0xff, file[at] ^ 1, file[at] ^ 0x20, file[at] ^ 0x80}) {
          byte[] damaged = file.clone();
          damaged[at] = (byte) value;
          any |= refused(damaged, "a file whose byte " + at + " is set to " + (value & 0xff));
        }
      }
      assertTrue(any, "no changed file was refused");
    }
  }

  /** Damage may leave a valid file, so it need not be refused. */
  private boolean refused(byte[] bytes, String description) {
    try {
      // This goes through recognition, and through a reader that carries on after an error.
      var unused = isoform.validate(CodecUnderTest.unnamed(bytes), Stage.ALL, 10);
      var unusedOutput = binary(out -> isoform.convert(subject.input(bytes), out));
      return false;
    } catch (IsoformException refusal) {
      assertPlaced(refusal, description);
      return true;
    } catch (IOException | RuntimeException other) {
      throw new AssertionError(description + " must give an IsoformException, not " + other, other);
    }
  }

  private boolean deepest() throws IOException {
    CodecSample deep = CodecSample.nested(DEEPEST);
    assertSameData(isoform, deep.input(), subject.input(subject.encode(deep)));
    return true;
  }

  private boolean tooDeep() throws IOException {
    Isoform generous = isoform.withLimits(Limits.DEFAULT.withDepth(DEEPEST + 1));
    Input original = CodecSample.nested(DEEPEST + 1).input();
    Input written = subject.input(subject.encode(generous, original));
    IsoformException refusal = assertThrows(IsoformException.class, () -> isoform.read(written));
    assertPlaced(refusal, "a file that is too deep");
    assertEquals(
        assertThrows(IsoformException.class, () -> isoform.read(original)).findings().get(0).code(),
        refusal.findings().get(0).code());
    assertSameData(generous, original, written);
    return true;
  }

  private void shared() throws Throwable {
    List<Callable<Boolean>> tasks = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      CodecSample own = CodecSample.shelf(thread);
      byte[] expected = subject.encode(own);
      tasks.add(
          () -> {
            for (int round = 0; round < 100; round++) {
              assertArrayEquals(expected, subject.encode(own));
              assertSameData(isoform, own.input(), subject.input(expected));
            }
            return true;
          });
    }
    onThreads(tasks);
  }

  /** Runs each task on a thread of its own, all at once. */
  private static void onThreads(List<Callable<Boolean>> tasks) throws Throwable {
    List<FutureTask<Boolean>> running = tasks.stream().map(FutureTask::new).toList();
    for (FutureTask<Boolean> task : running) {
      Thread thread = new Thread(null, task, "codec-contract", STACK);
      thread.setDaemon(true);
      thread.start();
    }
    try {
      for (FutureTask<Boolean> task : running) {
        task.get();
      }
    } catch (ExecutionException failure) {
      throw requireNonNull(failure.getCause());
    }
  }
}
