package dev.isoform.cli;

import static dev.isoform.cli.Operations.ENCODINGS;
import static dev.isoform.cli.Operations.SMALL;
import static dev.isoform.cli.Operations.cold;
import static dev.isoform.cli.Operations.results;
import static dev.isoform.cli.Operations.threadsStarted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Limits;
import dev.isoform.runtime.Output;
import dev.isoform.runtime.Struct;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One {@code Isoform} serves many threads, and starts its own only where it must and may. */
class ThreadsTest {
  private static final Isoform ISOFORM = cold();
  private static final Limits NO_THREADS = Limits.DEFAULT.withThreads(false);

  static List<Encoding> encodings() {
    return ENCODINGS;
  }

  /** The JVM may start a thread of its own at any time, but not in every attempt. */
  private static <T> T startsNoThread(Callable<T> work) throws Exception {
    for (int attempt = 1; ; attempt++) {
      awaitIdleHelpers();
      long before = threadsStarted();
      T result = work.call();
      long started = threadsStarted() - before;
      if (started == 0 || attempt == 3) {
        assertThat(started).as("threads started").isZero();
        return result;
      }
    }
  }

  /** A helper that an earlier call left could be used with no start to count. */
  private static void awaitIdleHelpers() throws InterruptedException {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("isoform-deep")) {
        thread.join(10_000);
      }
    }
  }

  @Test
  void threadsThatShareAColdIsoformGetEqualBytes() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(20);
    try {
      Map<Encoding, Map<String, String>> expected = new HashMap<>();
      for (Encoding encoding : ENCODINGS) {
        expected.put(encoding, results(ISOFORM, ISOFORM.parse(SMALL).toBytes(encoding), encoding));
      }
      for (int round = 0; round < 8; round++) {
        Isoform shared = cold();
        CountDownLatch ready = new CountDownLatch(20);
        List<Future<Map<String, String>>> found = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
          Encoding encoding = ENCODINGS.get(i % ENCODINGS.size());
          byte[] message = ISOFORM.parse(SMALL).toBytes(encoding);
          found.add(
              threads.submit(
                  () -> {
                    ready.countDown();
                    ready.await();
                    return results(shared, message, encoding);
                  }));
        }
        for (int i = 0; i < 20; i++) {
          assertThat(found.get(i).get())
              .isEqualTo(expected.get(ENCODINGS.get(i % ENCODINGS.size())));
        }
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void smallCallStartsNoThread(Encoding encoding) throws Exception {
    byte[] message = ISOFORM.parse(SMALL).toBytes(encoding);
    assertThat(startsNoThread(() -> results(cold(), message, encoding)))
        .containsEntry("validate", "[]");
  }

  @Test
  void smallCompressedFileStartsNoThread(@TempDir Path folder) throws Exception {
    for (String name : List.of("a.xml", "a.json.gz", "a.bin.zst")) {
      Path file = folder.resolve(name);
      Document back =
          startsNoThread(
              () -> {
                ISOFORM.parse(SMALL).write(file);
                return ISOFORM.read(file);
              });
      assertThat(ISOFORM.diff(back, ISOFORM.parse(SMALL))).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BINARY", "XML", "JSON", "YAML"})
  void longAndDeepInputGivesTheSameOutputWithoutThreads(Encoding encoding) throws Exception {
    Document document = ISOFORM.parse(SMALL);
    for (int i = 0; i < 20_000; i++) {
      document.root().add("items").set("name", "item " + i % 500).set("count", i);
    }
    Struct link = document.root();
    for (int i = 0; i < 150; i++) {
      link = link.init("next");
    }
    byte[] message = document.toBytes(encoding);
    Callable<List<Object>> without =
        () -> withGzip(ISOFORM.withLimits(NO_THREADS), message, encoding);
    List<Object> alone = startsNoThread(without);
    long before = threadsStarted();
    assertThat(withGzip(ISOFORM, message, encoding)).isEqualTo(alone);
    assertThat(threadsStarted()).isGreaterThan(before);
  }

  private static List<Object> withGzip(Isoform isoform, byte[] message, Encoding encoding)
      throws Exception {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    isoform
        .withOutput(encoding, Compression.GZIP)
        .convert(Input.of(message, "in"), Output.of(gzip));
    return List.of(
        Arrays.hashCode(gzip.toByteArray()),
        Arrays.hashCode(isoform.read(gzip.toByteArray()).toBytes(Encoding.BINARY)),
        results(isoform, message, encoding));
  }
}
