package dev.isoform.cli;

import static dev.isoform.cli.Format.frame;
import static dev.isoform.cli.Format.list;
import static dev.isoform.cli.Format.struct;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compression and faulty binary, with every encoding on the other side. */
class BinaryTest {
  private static final Format FORMAT =
      Format.of("struct Root { text @0 :Text; next @1 :List(Root); data @2 :List(UInt64); }");
  private static final String VALUE =
      "(text = \""
          + "plain words ".repeat(400)
          + "\", next = [(text = \"a\"), (next = [()])], data = ["
          + "0, ".repeat(600)
          + "1])";

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "zstd", "bzip2"})
  void compressionIsRecognisedAndDamageRefused(String tool) {
    for (String encoding : List.of("binary", "packed", "xml", "yaml")) {
      byte[] message = FORMAT.message(VALUE);
      byte[] archive = Tools.run(FORMAT.convert(message, encoding), tool, "-c");
      assertThat(FORMAT.convert(archive, "canonical")).isEqualTo(Format.canonical(message));
      for (int cut : new int[] {1, 5, archive.length / 2}) {
        assertThat(FORMAT.attempt(Arrays.copyOf(archive, archive.length - cut), "binary").refusal())
            .contains(tool, "byte");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "zstd"})
  void ourArchivesOpenInTheStockTools(String tool) {
    byte[] message =
        FORMAT.binary(
            "data: ["
                + IntStream.range(0, 200_000)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(","))
                + "]");
    byte[] archive = FORMAT.convert(message, "binary", "--compress", tool);
    assertThat(Tools.run(archive, tool, "-dc")).isEqualTo(message);
    byte[] twice = ByteBuffer.allocate(2 * archive.length).put(archive).put(archive).array();
    assertThat(FORMAT.convert(twice, "binary")).hasSize(2 * message.length);
  }

  static Stream<Arguments> faults() {
    long root = struct(0, 0, 3);
    long[] doubling = new long[4 * 60 + 1];
    for (int i = 0; i < 60; i++) {
      doubling[4 * i + 1] = i < 59 ? struct(3, 0, 2) : 0;
      doubling[4 * i + 2] = i < 59 ? struct(2, 0, 2) : 0;
    }
    doubling[0] = struct(0, 0, 2);
    return Stream.of(
        Arguments.of(
            frame(root, list(9, 2, 2), 0, 0), "byte 16: error: invalid pointer", "(at text)"),
        Arguments.of(
            frame(root, 0, list(1, 7, 3), 0, struct(1, 0, 3), list(-99, 2, 2), 0, 0),
            "out of the bounds",
            "(at next[0].text)"),
        Arguments.of(
            frame(root, 0, list(1, 7, 3), 0, struct(1, 0, 3), 0, list(-3, 7, 3), 0),
            "cycle",
            "next[0].next"),
        Arguments.of(
            frame(root, 0, list(1, 7, 1), 0, struct(9, 1, 0), 0), "do not fit", "(at next)"),
        Arguments.of(frame(root, 2 | (5L << 32), 0, 0), "segment 5", "(at text)"),
        Arguments.of(
            frame(root, 0, list(1, 7, 0), 0, struct(500_000_000, 0, 0)),
            "--max-expansion",
            "(at next)"),
        Arguments.of(frame(root, 0, list(0, 0, 500_000_000), 0), "--max-expansion", "(at next)"),
        Arguments.of(frame(doubling), "--max-expansion", "byte"),
        Arguments.of(
            frame(root, struct(-1, 0, 0), 0, 0), "found a struct, expected Text", "(at text)"),
        Arguments.of(
            frame(root, 0, list(1, 7, 3), 0, struct(1, 0, 3), struct(-1, 0, 0), 0, 0),
            "expected Text",
            "(at next[0].text)"),
        Arguments.of(frame(root, list(2, 2, 1), 0, 0, 'x'), "NUL", "(at text)"),
        Arguments.of(frame(list(0, 0, 0)), "expected Root", "byte 8"),
        Arguments.of(
            Arrays.copyOf(frame(root, 0, 0, 0), 30), "claims 32 bytes, but 22 follow", "byte 30"),
        Arguments.of(
            new byte[] {0, 0, 0, 0, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0},
            "claims 34359738360 bytes",
            "byte"),
        // Zeros after a message would be padding, so the second table starts with a 1.
        Arguments.of(
            ByteBuffer.allocate(19).put(frame(0)).put((byte) 1).array(), "ends early", "byte 19"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void faultyBinaryNamesItsPlace(byte[] message, String what, String where) {
    for (String to : List.of("xml", "json", "yaml", "binary")) {
      assertThat(FORMAT.attempt(message, to).refusal()).contains(what, where);
    }
  }

  @Test
  void decompressionBombNamesTheFlag() throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(archive)) {
      gzip.write("<Root>".getBytes(UTF_8));
      byte[] spaces = " ".repeat(1 << 20).getBytes(UTF_8);
      for (int i = 0; i < 140; i++) {
        gzip.write(spaces);
      }
      gzip.write("</Root>".getBytes(UTF_8));
    }
    assertThat(FORMAT.attempt(archive.toByteArray(), "json").refusal()).contains("--max-expansion");
    assertThat(FORMAT.text(archive.toByteArray(), "json", "--max-expansion", "1G"))
        .isEqualTo("{}\n");
  }
}
