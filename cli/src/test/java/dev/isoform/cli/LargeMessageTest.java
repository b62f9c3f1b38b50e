package dev.isoform.cli;

import static dev.isoform.cli.Format.list;
import static dev.isoform.cli.Format.struct;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** The contract for messages of over 2 GiB. It takes minutes, 6 GB of memory and 7 GB of disk. */
@EnabledIfEnvironmentVariable(
    named = "ISOFORM_LARGE",
    matches = ".+",
    disabledReason = "ISOFORM_LARGE is not set; set it to test a message of over 2 GiB")
class LargeMessageTest {
  private static final int SEGMENTS = 500;
  private static final int TEXT_WORDS = 560_000;

  @EachText
  void messageOfSeveralSegmentsSurvives(String encoding, @TempDir Path folder) throws IOException {
    Format format = Format.of("struct Root { all @0 :List(Text); }");
    Path original = write(folder.resolve("original.bin"));
    assertThat(Files.size(original)).isGreaterThan(1L << 31);
    Path text = folder.resolve("text." + encoding);
    Path back = folder.resolve("back.bin");
    for (Path[] step : new Path[][] {{original, text}, {text, back}}) {
      Tools.run(
          Cli.NOTHING,
          Path.of(System.getProperty("java.home"), "bin", "java"),
          "-Xmx6g",
          "-cp",
          System.getProperty("java.class.path"),
          Main.class.getName(),
          "convert",
          step[0],
          step[1],
          "-s",
          format.file);
    }
    assertThat(digest(back)).isEqualTo(digest(original));
  }

  private static byte[] digest(Path file) {
    return Tools.run(
        Cli.NOTHING,
        "bash",
        "-o",
        "pipefail",
        "-c",
        "capnp convert binary:canonical < \"$0\" | cksum",
        file);
  }

  /** A list in the first segment, whose strings each lie in a segment of their own. */
  private static Path write(Path file) throws IOException {
    ByteBuffer head =
        ByteBuffer.allocate(8 * (SEGMENTS / 2 + 1) + 8 * (2 + SEGMENTS))
            .order(ByteOrder.LITTLE_ENDIAN);
    head.putInt(SEGMENTS).putInt(2 + SEGMENTS);
    IntStream.range(0, SEGMENTS).forEach(i -> head.putInt(1 + TEXT_WORDS));
    head.putLong(struct(0, 0, 1)).putLong(list(0, 6, SEGMENTS));
    IntStream.rangeClosed(1, SEGMENTS).forEach(i -> head.putLong(2 | ((long) i << 32)));
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(head.array());
      ByteBuffer segment =
          ByteBuffer.allocate(8 + 8 * TEXT_WORDS)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putLong(list(0, 2, 8 * TEXT_WORDS));
      for (int i = 0; i < SEGMENTS; i++) {
        Arrays.fill(segment.array(), 8, segment.capacity() - 1, (byte) ('a' + i % 26));
        out.write(segment.array());
      }
    }
    return file;
  }
}
