package dev.isoform.conformance;

import dev.isoform.codec.Codec;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * JUnit 5 tests that check whether a {@link Codec} does all that Isoform needs. Your project must
 * supply JUnit.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> keepsTheContract() {
 *   return CodecContract.of(new CborCodec());
 * }
 * }</pre>
 *
 * <p>The codec must be able to hold data of any schema, and must be registered as a service. Its
 * {@linkplain Codec#capabilities capabilities} decide which tests it gets. Each test's name starts
 * with its topic: {@code values}, {@code records}, {@code validation}, {@code recognition}, {@code
 * messages}, {@code headers}, {@code diff}, {@code damage}, {@code nesting} or {@code threads}.
 */
@SuppressWarnings("exports") // A transitive requirement would force JUnit on every user.
public final class CodecContract {
  private CodecContract() {}

  /** Returns the tests for one codec. They take a few seconds in all. */
  public static Stream<DynamicTest> of(Codec codec) {
    CodecUnderTest subject = new CodecUnderTest(codec);
    return Stream.of(
            new CodecValueChecks(subject).tests(),
            new CodecFileChecks(subject).tests(),
            new CodecRobustnessChecks(subject).tests())
        .flatMap(Function.identity());
  }
}
