package dev.isoform.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tests another implementation of Isoform's encodings against a set of test vectors. It is
 * immutable and safe to share between threads.
 *
 * <pre>{@code
 * Results results = Kit.standard().run(List.of("python3", "adapter.py"));
 * System.out.print(results.table());
 * }</pre>
 */
public final class Kit {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private final Suite suite;
  private final List<Vector> vectors;
  private final List<String> knownFailures;
  private final Duration timeout;
  private final boolean strict;

  private Kit(Suite suite) {
    this(suite, suite.vectors(), List.of(), TIMEOUT, false);
  }

  private Kit(
      Suite suite,
      List<Vector> vectors,
      List<String> knownFailures,
      Duration timeout,
      boolean strict) {
    this.suite = suite;
    this.vectors = vectors;
    this.knownFailures = knownFailures;
    this.timeout = timeout;
    this.strict = strict;
  }

  /** Returns a kit with the test vectors that come with Isoform. */
  public static Kit standard() {
    return new Kit(Catalog.load());
  }

  /**
   * Returns a kit whose test vectors are random values of a struct, at the {@code core} level. The
   * same seed gives the same values.
   *
   * @param type the struct's name; may be null if the schema has only one possible root type
   * @throws dev.isoform.schema.IsoformException if the schema is invalid, or has no such struct
   */
  public static Kit random(
      Path schema, @Nullable String type, long seed, int count, Path... importFolders)
      throws IOException {
    if (count < 1) {
      throw new IllegalArgumentException("the count must be at least 1");
    }
    return new Kit(RandomVectors.of(schema, List.of(importFolders), type, seed, count));
  }

  /**
   * Returns a copy with only the vectors whose ids match one of these patterns. In a pattern,
   * {@code *} matches any text. The name of a level ({@code core}, {@code lossless} or {@code
   * envelope}) matches all its vectors.
   *
   * @throws IllegalArgumentException if that leaves none
   */
  public Kit withOnly(List<String> patterns) {
    Patterns wanted =
        new Patterns(
            patterns.stream().map(id -> id.replaceFirst("/(read|write)-[a-z-]+$", "")).toList());
    List<Vector> chosen =
        vectors.stream().filter(each -> !wanted.covering(each.id()).isEmpty()).toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException("no vector is left by " + String.join(", ", patterns));
    }
    return new Kit(suite, chosen, knownFailures, timeout, strict);
  }

  /**
   * Returns a copy that expects the checks or vectors whose ids match these patterns to fail. If
   * all the checks of a pattern pass, the run fails, so that the list stays up to date.
   */
  public Kit withKnownFailures(List<String> patterns) {
    return new Kit(suite, vectors, List.copyOf(patterns), timeout, strict);
  }

  /** Returns a copy that waits this long for each answer. The default is ten seconds. */
  public Kit withTimeout(Duration timeout) {
    if (timeout.toMillis() < 1) {
      throw new IllegalArgumentException("the time-out must be at least a millisecond");
    }
    return new Kit(suite, vectors, knownFailures, timeout, strict);
  }

  /**
   * Returns a copy that fails the checks that an implementation does not support, if {@code strict}
   * is true. By default, they are skipped.
   */
  public Kit withStrict(boolean strict) {
    return new Kit(suite, vectors, knownFailures, timeout, strict);
  }

  /** Writes the vectors as plain files into a new or empty folder. */
  public void export(Path folder) throws IOException {
    Export.write(suite, vectors, folder);
  }

  /**
   * Tests the implementation that a command starts. If it crashes or answers wrongly, the results
   * say so, and no exception is thrown.
   *
   * @throws IOException if the command cannot be started
   */
  public Results run(List<String> command) throws IOException {
    if (command.isEmpty()) {
      throw new IllegalArgumentException("the command is empty");
    }
    return run(() -> new Child(command, timeout));
  }

  Results run(Peer.Starter starter) throws IOException {
    try (Runner runner = new Runner(suite, new Patterns(knownFailures), starter)) {
      return runner.run(vectors, strict);
    }
  }

  /**
   * Acts as the implementation under test: answers the protocol's requests with Isoform, until the
   * input ends.
   */
  public static void serve(InputStream in, OutputStream out) throws IOException {
    BufferedReader requests = new BufferedReader(new InputStreamReader(in, UTF_8));
    try (Server server = new Server()) {
      for (String line = requests.readLine(); line != null; line = requests.readLine()) {
        out.write((server.ask(line) + "\n").getBytes(UTF_8));
        out.flush();
      }
    }
  }
}
