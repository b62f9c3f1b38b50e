package dev.isoform.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.problem.Fault;
import dev.isoform.schema.Finding;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format's own tool is the judge. {@code java-zstd} is zstd with no native library. */
class DecompressionTest {
  private static final byte[] TEXT = "count: 5\ntitle: hi hi hi hi hi hi hi hi\n".getBytes(UTF_8);

  private static String tool(String reader) {
    return reader.replace("java-", "");
  }

  private static byte[] read(String reader, byte[] stored) throws IOException {
    InputStream in = new ByteArrayInputStream(stored);
    if (reader.equals("java-zstd")) {
      try (InputStream plain = new ZstdDecompressor(in, Long.MAX_VALUE, false)) {
        return plain.readAllBytes();
      }
    }
    try (Source source = Source.of(in, "in", ResourceLimits.DEFAULT)) {
      return source.open().readAllBytes();
    }
  }

  private static Finding refusal(String reader, byte[] stored) {
    Fault fault = catchThrowableOfType(Fault.class, () -> read(reader, stored));
    assertThat(fault)
        .as(HexFormat.of().formatHex(stored, 0, Math.min(200, stored.length)))
        .isNotNull();
    return fault.finding("in");
  }

  private static void assertAgreesWithTool(String reader, byte[] stored) throws IOException {
    Tools.Result judge = Tools.attempt(Tools.root(), stored, tool(reader), "-dc");
    if (judge.exit == 0) {
      assertThat(read(reader, stored)).isEqualTo(judge.out);
    } else {
      assertThat(refusal(reader, stored).code()).isEqualTo("bad-archive");
    }
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  private static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    new Random(1).nextBytes(bytes);
    return bytes;
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "zstd", "java-zstd", "bzip2", "xz"})
  void cutInputIsRefusedAtItsEnd(String reader) throws IOException {
    byte[] one = Tools.run(TEXT, tool(reader), "-c");
    byte[] two = join(one, Tools.run(new byte[0], tool(reader), "-c"), one);
    assertThat(read(reader, two)).isEqualTo(join(TEXT, TEXT));
    for (int length = 6; length < two.length; length++) {
      if (length != one.length && length != two.length - one.length) {
        Finding finding = refusal(reader, Arrays.copyOf(two, length));
        assertThat(finding.message()).endsWith("it ends early");
        assertThat(finding.place().offset()).isEqualTo(length);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "zstd", "java-zstd", "bzip2", "xz"})
  void changedBitsAreJudgedAsTheToolJudgesThem(String reader) throws IOException {
    byte[] one = Tools.run(TEXT, tool(reader), "-c");
    for (int at = 0; at < one.length; at++) {
      byte[] changed = one.clone();
      changed[at] ^= (byte) (1 << (at % 8));
      assertAgreesWithTool(reader, join(one, changed));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "zstd", "java-zstd", "bzip2", "xz"})
  void whatFollowsTheEndIsJudgedAsTheToolJudgesIt(String reader) throws IOException {
    byte[] one = Tools.run(TEXT, tool(reader), "-c");
    for (String tail : List.of("00", "00000000", "0a", "00006a756e6b", "425a68", "425a6878")) {
      assertAgreesWithTool(reader, join(one, hex(tail)));
      assertAgreesWithTool(reader, join(one, hex(tail), one));
    }
  }

  @ParameterizedTest
  @CsvSource({"gzip, 8", "zstd, 4", "java-zstd, 4"})
  void wrongChecksumIsPlacedInTheCompressedFile(String reader, int fromEnd) {
    byte[] stored = Tools.run(noise(300_000), tool(reader), "-c");
    stored[stored.length - fromEnd] ^= 1;
    Finding finding = refusal(reader, stored);
    assertThat(finding.message()).endsWith("a checksum does not match");
    assertThat(finding.place().offset()).isEqualTo(stored.length - fromEnd);
  }

  @Test
  void gzipHeaderMayHaveEveryOptionalPart() throws IOException {
    byte[] plain = Tools.run(TEXT, "gzip", "-c");
    byte[] header = hex("1f8b081f0000000000ff" + "040041420000" + "6100" + "6200");
    CRC32 crc = new CRC32();
    crc.update(header);
    byte[] sum = {(byte) crc.getValue(), (byte) (crc.getValue() >> 8)};
    byte[] stored = join(header, sum, Arrays.copyOfRange(plain, 10, plain.length));
    assertThat(read("gzip", stored)).isEqualTo(Tools.run(stored, "gzip", "-dc")).isEqualTo(TEXT);
    stored[header.length] ^= 1;
    assertAgreesWithTool("gzip", stored);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zstd", "java-zstd"})
  void skippableFramesMayStandAnywhere(String reader) throws IOException {
    byte[] frame = Tools.run(TEXT, "zstd", "-c");
    byte[] skip = hex("5f2a4d1803000000616263");
    assertAgreesWithTool(reader, join(skip, frame, skip, hex("502a4d1800000000"), frame, skip));
    assertAgreesWithTool(reader, skip);
    assertAgreesWithTool(reader, join(frame, Arrays.copyOf(skip, 10)));
  }

  @ParameterizedTest
  @CsvSource({
    "zstd, pzstd -c",
    "java-zstd, pzstd -c",
    "zstd, zstd -c --long",
    "java-zstd, zstd -c --long",
    "zstd, zstd -c --long=28",
    "zstd, zstd -c --no-check --stream-size=400000",
    "java-zstd, zstd -c --no-check --stream-size=400000",
    "xz, xz -c -9 --check=sha256",
    "xz, xz -c --check=none --block-size=50000 -T2",
    "xz, xz -c --x86 --delta --lzma2",
    "bzip2, bzip2 -c -1"
  })
  void optionsOfTheToolsAreJudgedAsTheyJudgeThem(String reader, String command) throws IOException {
    byte[] data = join(noise(100_000), new byte[200_000], noise(100_000));
    assertAgreesWithTool(reader, Tools.run(data, (Object[]) command.split(" ", -1)));
  }

  @Test
  void reachOfOver8MibNeedsTheNativeLibrary() throws IOException {
    byte[] data = join(noise(100_000), new byte[40 << 20], noise(100_000));
    byte[] stored = Tools.run(data, "zstd", "-c", "--long", "--no-check");
    assertThat(Arrays.equals(read("zstd", stored), data)).isTrue();
    assertThat(refusal("java-zstd", stored).message()).contains("needs the native zstd library");
  }

  @ParameterizedTest
  @CsvSource({
    "tar -c a.json, a tar archive",
    "tar -c --format=v7 a.json, a tar archive",
    "tar -cz a.json, a tar archive",
    "gzip -c a.json | xz, a second layer of compression (gzip)",
    "xz -c --format=lzma a.json, lzma compression",
    "/usr/bin/python3 -m zipfile -c a.zip a.json && cat a.zip, a zip archive"
  })
  void archiveIsNamedAsOne(String command, String name, @TempDir Path folder) throws IOException {
    Files.write(folder.resolve("a.json"), TEXT);
    byte[] stored = Tools.attempt(folder, new byte[0], "sh", "-c", command).out;
    assertThat(refusal("any", stored).message()).startsWith("found " + name + ",");
  }
}
