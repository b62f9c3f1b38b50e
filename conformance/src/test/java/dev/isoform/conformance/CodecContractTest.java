package dev.isoform.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.isoform.codec.Codec;
import dev.isoform.codec.Codec.Capability;
import dev.isoform.runtime.Encoding;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodecContractTest {
  @TestFactory
  Stream<DynamicContainer> isoformsOwnCodecsKeepIt() {
    return Stream.of(Encoding.BINARY, Encoding.PACKED, Encoding.XML, Encoding.JSON, Encoding.YAML)
        .map(CodecUnderTest::shipped)
        .map(codec -> DynamicContainer.dynamicContainer(codec.id(), CodecContract.of(codec)));
  }

  @TestFactory
  Stream<DynamicTest> aCodecThatOnlyRepeatsEventsKeepsIt() {
    return withoutRecognition(new LineCodec(LineCodec.ALL, UnaryOperator.identity()));
  }

  @TestFactory
  Stream<DynamicTest> aCodecForOneBareMessageKeepsIt() {
    return withoutRecognition(
        new LineCodec(Set.of(Capability.NAMED_FIELDS), UnaryOperator.identity()));
  }

  @ParameterizedTest
  @CsvSource({
    "^real -0.0$, real 0.0",
    "^text 0x7f(.*)1$, text 0x7f$10",
    "^integer 18446744073709551615$, integer 18446744073709551614",
    "^data (.*)ff(.*), data $1fe$2",
    "%0D, %0A"
  })
  void aLossyCodecFails(String lost, String kept) {
    Codec lossy = new LineCodec(LineCodec.ALL, line -> line.replaceAll(lost, kept));
    assertThat(failures(lossy, "values")).anyMatch(why -> why.contains("the canonical bytes"));
  }

  @Test
  void aCodecWhoseBytesVaryFails() {
    AtomicInteger count = new AtomicInteger();
    Codec varying =
        new LineCodec(
            LineCodec.ALL,
            line -> line.equals("endStruct") ? line + " " + count.incrementAndGet() : line);
    assertThat(failures(varying, "values")).anyMatch(why -> why.contains("written again"));
  }

  @Test
  void aCodecThatIsNotRegisteredFails() {
    assertThat(failures(new LineCodec(LineCodec.ALL, UnaryOperator.identity()), "recognition"))
        .anyMatch(why -> why.contains("META-INF/services/dev.isoform.codec.Codec"));
  }

  private static Stream<DynamicTest> withoutRecognition(Codec codec) {
    return CodecContract.of(codec).filter(test -> !test.getDisplayName().startsWith("recognition"));
  }

  private static List<String> failures(Codec codec, String topic) {
    return CodecContract.of(codec)
        .filter(test -> test.getDisplayName().startsWith(topic))
        .flatMap(test -> Stream.ofNullable(catchThrowable(test.getExecutable()::execute)))
        .map(Throwable::toString)
        .toList();
  }
}
