package dev.isoform.conformance;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/**
 * Runs a {@link Kit} as JUnit 5 tests, one for each check. Skipped checks and known failures become
 * aborted tests. Your project must supply JUnit.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> conforms() throws IOException {
 *   return DynamicTests.of(Kit.standard(), List.of("python3", "adapter.py"));
 * }
 * }</pre>
 */
@SuppressWarnings("exports") // A transitive requirement would force JUnit on every user.
public final class DynamicTests {
  private DynamicTests() {}

  /** Runs a kit against the implementation that a command starts. */
  public static Stream<DynamicTest> of(Kit kit, List<String> command) throws IOException {
    return tests(kit.run(command));
  }

  /** Runs a kit against Isoform, in this process. */
  public static Stream<DynamicTest> of(Kit kit) throws IOException {
    return tests(kit.run(Server::new));
  }

  private static Stream<DynamicTest> tests(Results results) {
    return results.all().stream()
        .map(result -> DynamicTest.dynamicTest(result.id(), () -> report(result)));
  }

  private static void report(Result result) {
    String message = result.id() + ": " + result.explanation();
    if (result.verdict() == Result.Verdict.FAILED) {
      Assertions.fail(message);
    }
    Assumptions.assumeTrue(result.verdict() == Result.Verdict.PASSED, message);
  }
}
