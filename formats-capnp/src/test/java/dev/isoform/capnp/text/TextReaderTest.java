package dev.isoform.capnp.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.isoform.codec.Codec;
import dev.isoform.core.io.Source;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.runtime.Stage;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextReaderTest {
  @TempDir Path folder;
  private Subject subject;

  @BeforeEach
  void writeSchema() throws IOException {
    subject =
        Subject.of(
            folder,
            """
            struct Root {
              n @0 :UInt8; t @1 :Text; kids @2 :List(Root); next @3 :Root; e @4 :E; f @5 :Float32;
              union { none @6 :Void; any @7 :AnyPointer; }
            }
            enum E { a @0; b @1; }
            """);
  }

  private Finding refusal(Isoform isoform, String text) {
    return catchThrowableOfType(
            IsoformException.class,
            () ->
                isoform
                    .withInput(Encoding.TEXT)
                    .convert(
                        Input.of(text.getBytes(UTF_8), "in"), Output.of(folder.resolve("out.bin"))))
        .findings()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (kids = [(), (n = 256)])      | out-of-range      | 1:19 | kids[1].n
          (t = "é€", m = 1)             | unknown-key       | 1:12 |
          (n = 1,~  next = (t = 5))     | wrong-type        | 2:15 | next.t
          (n = (a = 1))                 | wrong-type        | 1:6  | n
          (t = ["a"])                   | wrong-type        | 1:6  | t
          (n = 09)                      | wrong-type        | 1:6  | n
          (e = c)                       | unknown-enumerant | 1:6  | e
          (n = 1, n = 2)                | repeated-key      | 1:9  |
          (t = "a\\q")                  | syntax            | 1:9  | t
          (t = "a~")                    | syntax            | 1:8  | t
          (next = (n 1))                | syntax            | 1:12 | next
          (t = embed "file")            | wrong-type        | 1:6  | t
          (n = .constant)               | syntax            | 1:6  | n
          ()~(kids = [(n = 1)           | syntax            | 2:17 | kids[1]
          () 5                          | syntax            | 1:4  |
          """)
  void errorNamesLineColumnAndPath(String text, String code, String place, String path) {
    Finding finding = refusal(subject.isoform, text.replace('~', '\n'));
    assertThat(finding.code()).isEqualTo(code);
    assertThat(finding.place().line() + ":" + finding.place().column()).isEqualTo(place);
    assertThat(finding.path()).isEqualTo(path == null ? "" : path);
  }

  @Test
  void validationGoesOnAfterAWrongValue() throws IOException {
    String text = "(x = (y = [(1), (z = \"\")]), n = 300,\n kids = [(e = 1.5), (t = true)])";
    assertThat(subject.isoform.validate(Input.of(text.getBytes(UTF_8), "in"), Stage.ALL, 10))
        .extracting(Finding::code)
        .containsExactly("unknown-key", "out-of-range", "fraction", "wrong-type");
  }

  @Test
  void whatTheToolPrintsButCannotReadIsRead() throws IOException {
    String text = "(e = (123), f = -0, any = <opaque pointer>)(any = <external capability>)";
    byte[] binary = subject.convert(text.getBytes(UTF_8), Encoding.BINARY);
    assertThat(new String(subject.stock("binary:text", binary, "--short"), UTF_8))
        .startsWith("(n = 0, e = (123), f = -0, any = <opaque pointer>)");
    assertThat(subject.warnings).extracting(Finding::path).containsExactly("any");
  }

  @Test
  void theSyntaxOfLaterReleasesIsRead() throws IOException {
    assertThat(subject.canonical("(t = `a \\n\r\n `b\n, kids = [1, 2], next = 3)"))
        .isEqualTo(
            subject.stockCanonical(
                "(t = \"a \\\\n\\nb\\n\", kids = [(n = 1), (n = 2)], next = (n = 3))"));
  }

  @Test
  void utf16LongCommentsAndPaddingAreRecognisedAndRead() throws IOException {
    String text = "(t = \"" + "😀".repeat(5000) + "\")";
    byte[] expected = subject.stockCanonical(text);
    assertThat(subject.convert(text.getBytes(UTF_16), Encoding.CANONICAL)).isEqualTo(expected);
    assertThat(subject.canonical("# note\n".repeat(9000) + text)).isEqualTo(expected);
    assertThat(subject.canonical(text + "\n" + "\0".repeat(100))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(a + b) * 2", "(hello)", "# (n = 1)\nn: 1", "(key): 1", "# XDI/1.0\n1 2"})
  void otherTextIsNotClaimed(String text) throws IOException {
    try (Source source = Source.of(text.getBytes(UTF_8), "in", ResourceLimits.DEFAULT)) {
      assertThat(new TextCodec().recognize(source, true)).isEqualTo(Codec.Match.NO);
    }
  }

  @Test
  void depthIsLimitedAndNeedsNoStack() throws IOException {
    String deep = "(next = ".repeat(9_990) + "()" + ")".repeat(9_990);
    byte[] binary = subject.convert(deep.getBytes(UTF_8), Encoding.BINARY);
    assertThat(subject.convert(subject.convert(binary, Encoding.TEXT), Encoding.BINARY))
        .isEqualTo(binary);
    for (String text : List.of("(next = ".repeat(100_000), "(n = " + "(".repeat(100_000))) {
      assertThat(refusal(subject.isoform, text).code()).isEqualTo("too-deep");
    }
  }

  @Test
  void aMessageIsGivenWithoutReadingPastItsEnd() throws IOException {
    byte[] sent = "(n = 1, t = \"long enough\")".getBytes(UTF_8);
    InputStream pipe =
        new ByteArrayInputStream(sent) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            assertThat(available()).as("bytes that have come").isPositive();
            return super.read(into, offset, 1);
          }
        };
    try (Stream<Document> messages = subject.isoform.withInput(Encoding.TEXT).stream(pipe)) {
      assertThat(messages.iterator().next().root().getText("t")).isEqualTo("long enough");
    }
  }

  @Test
  void aValueIsTakenOutAndPatchedIn() throws IOException {
    Path file = Files.write(folder.resolve("a.bin"), subject.encoded("(kids = [(t = \"x\"), ()])"));
    Path part = folder.resolve("part");
    subject.isoform.withOutput(Encoding.TEXT, Compression.NONE).get(file, "kids[0]", part);
    subject.isoform.patch(file, "next", part, file);
    subject.isoform.withOutput(Encoding.TEXT, Compression.NONE).get(file, "kids[0].t", part);
    subject.isoform.patch(file, "t", part, file);
    assertThat(subject.convert(Files.readAllBytes(file), Encoding.CANONICAL))
        .isEqualTo(
            subject.stockCanonical("(t = \"x\", kids = [(t = \"x\"), ()], next = (t = \"x\"))"));
  }
}
