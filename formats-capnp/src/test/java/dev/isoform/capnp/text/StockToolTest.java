package dev.isoform.capnp.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Encoding;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text goes both ways between Isoform and the C++ tool. */
class StockToolTest {
  private static final String TESTS = "capnproto/c++/src/capnp/";

  @TempDir Path folder;

  private static Path published(String file) {
    String schemas = Tools.schemas();
    return Path.of(schemas, file);
  }

  private static byte[] data(String name) throws IOException {
    return Files.readAllBytes(Tools.shared("data/capnp/" + name));
  }

  /** A type of the C++ tests, without the others, which an older tool cannot compile. */
  private Subject testType(String type) throws IOException {
    String declarations =
        Pattern.compile("(?ms)^(enum TestEnum|struct TestAllTypes|struct TestLists) \\{.*?^\\}\n")
            .matcher(Files.readString(published(TESTS + "test.capnp")))
            .results()
            .map(found -> found.group())
            .collect(Collectors.joining("", "@0xd508eebdc2dc42b8;\n", ""));
    return new Subject(Files.writeString(folder.resolve("test.capnp"), declarations), type);
  }

  @Test
  void publicFilesAreExchanged() throws IOException {
    exchange(testType("TestAllTypes"), data("all-types.binary"));
    exchange(testType("TestAllTypes"), data("all-types.segmented"));
    exchange(testType("TestLists"), data("lists.binary"));
    exchange(
        new Subject(published(TESTS + "compat/json-test.capnp"), "TestJsonAnnotations"),
        data("annotated-json.binary"));
    exchange(new Subject(published("seticore/hit.capnp"), "Hit"), data("voyager.hits"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pretty.txt", "short.txt"})
  void theToolsOwnSamplesGiveItsBinary(String name) throws IOException {
    Subject subject = testType("TestAllTypes");
    assertThat(subject.canonical(Files.readString(published(TESTS + "testdata/" + name))))
        .isEqualTo(subject.stock("binary:canonical", data("all-types.binary")));
  }

  @Test
  void inventedSchemasAreExchanged() throws IOException {
    for (int seed = 0; seed < Integer.getInteger("isoform.seeds", 40); seed++) {
      RandomSchema invented = RandomSchema.generate(seed);
      Path file = Files.writeString(folder.resolve(seed + ".capnp"), invented.text());
      Subject subject = new Subject(file, "Root");
      ByteArrayOutputStream messages = new ByteArrayOutputStream();
      for (int i = 0; i < 3; i++) {
        String value = invented.value(i);
        byte[] message = subject.encoded(value);
        assertThat(subject.canonical(value))
            .as("seed %d: %s", seed, value)
            .isEqualTo(subject.convert(message, Encoding.CANONICAL));
        messages.write(message);
      }
      exchange(subject, messages.toByteArray());
    }
  }

  /** The tool prints some floats with too few digits, so its own text judges what is read. */
  private static void exchange(Subject subject, byte[] binary) throws IOException {
    byte[] printed = subject.stock("binary:text", binary, "--short");
    for (byte[] text : List.of(printed, subject.stock("binary:text", binary))) {
      assertThat(subject.stock("binary:text", subject.convert(text, Encoding.BINARY), "--short"))
          .as("%s", subject.file)
          .asString(UTF_8)
          .isEqualTo(new String(printed, UTF_8));
    }
    subject.warnings.clear();
    String written = subject.text(binary);
    byte[] back = subject.encoded(written);
    assertThat(subject.stock("binary:text", back, "--short"))
        .as("%s", subject.file)
        .asString(UTF_8)
        .isEqualTo(new String(printed, UTF_8));
    if (subject.warnings.isEmpty()) {
      assertThat(subject.text(back)).isEqualTo(written);
      assertThat(subject.canonical(written)).isEqualTo(subject.convert(back, Encoding.CANONICAL));
    }
  }

  @Test
  void floatsKeepTheirBits() throws IOException {
    Subject subject =
        Subject.of(folder, "struct Root { a @0 :List(Float32); b @1 :List(Float64); }");
    StringJoiner singles = new StringJoiner(", ");
    StringJoiner doubles = new StringJoiner(", ");
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      float single = Float.intBitsToFloat(i < 2 ? 0x15ae43fd + i : random.nextInt());
      double wide = Double.longBitsToDouble(random.nextLong());
      singles.add(Float.isFinite(single) ? Double.toString(single) : "nan");
      doubles.add(Double.isFinite(wide) ? Double.toString(wide) : "nan");
    }
    String edges = ", -0.0, 0, inf, -inf, nan, 1e14, 16777217, 1e-45, 3.4028234e38]";
    String text = "(a = [" + singles + edges + ", b = [" + doubles + ", 5e-324" + edges + ")";
    String written = subject.text(subject.encoded(text));
    assertThat(subject.stockCanonical(written)).isEqualTo(subject.stockCanonical(text));
    assertThat(subject.canonical(written)).isEqualTo(subject.stockCanonical(text));
    assertThat(subject.warnings).isEmpty();
  }

  @Test
  void anyBytesSurviveInAFileOfSeveralMessages() throws IOException {
    Subject subject = Subject.of(folder, "struct Root { t @0 :Text; d @1 :Data; }");
    List<String> strings =
        new ArrayList<>(List.of("", "\\051 \\050", "(a) \\043 (b)", "é€😀", "\\342\\200\\250"));
    for (int c = 0; c < 256; c++) {
      strings.add("a\\%03o1f".formatted(c));
    }
    StringBuilder text = new StringBuilder();
    strings.forEach(string -> text.append("(t = \"" + string + "\", d = \"" + string + "\")\n"));
    byte[] binary = subject.encoded(text.toString());
    byte[] expected = subject.stock("binary:canonical", binary);
    assertThat(subject.stockCanonical(subject.text(binary))).isEqualTo(expected);
    assertThat(subject.canonical(subject.text(binary))).isEqualTo(expected);
    assertThat(subject.convert(subject.stock("binary:text", binary), Encoding.CANONICAL))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# note\n\n( # more\n n = 0x7f, f = 0x10, list = [017, -010, 0, - 3, -0x80,], ) # end",
        "\ufeff(t = \"a\\a\\b\\f\\n\\r\\t\\v\\'\\\"\\\\\\?\\x41\\101\\0\\18\", d = 0x\" 00 fF\n1a \")",
        "(t = \"one \" # note\n \"two\", d = \"é\")",
        "(n = (5), next = ((f = (-inf))), e = (inf), t = (\"x\"))",
        "(f = 1., next = (f = 1E+3, next = (f = 010.5, next = (f = 010))))",
        "(g = (v = void), e = void)\r\n(g = (b = true))()"
      })
  void whatPeopleTypeIsReadAsTheToolReadsIt(String text) throws IOException {
    Subject subject =
        Subject.of(
            folder,
            """
            struct Root {
              n @0 :Int8; f @1 :Float64; list @2 :List(Int8); t @3 :Text; d @4 :Data; next @5 :Root;
              e @6 :E; g :union { b @7 :Bool; v @8 :Void; }
            }
            enum E { first @0; inf @1; void @2; }
            """);
    assertThat(subject.canonical(text)).isEqualTo(subject.stockCanonical(text));
  }
}
