package dev.isoform.cli;

import static dev.isoform.cli.Operations.ENCODINGS;
import static dev.isoform.cli.Operations.SMALL;
import static dev.isoform.cli.Operations.cold;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.IsoformException;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code stream} reads a message when it is asked for, and lets go of what it has read. */
class MessageStreamTest {
  private static final Isoform ISOFORM = cold();

  @TempDir Path folder;

  static List<Encoding> encodings() {
    return ENCODINGS;
  }

  /** One message, again and again. */
  private static final class Endless extends InputStream {
    private final byte[] message;
    private long given;
    private boolean closed;

    Endless(Encoding encoding) {
      Document document = ISOFORM.parse(SMALL);
      document.root().set("name", "n".repeat(20_000));
      message =
          switch (encoding) {
            case YAML -> ("---\n" + document.toText(encoding)).getBytes(UTF_8);
            case XML -> document.toText(encoding).replaceFirst("<\\?.*\\?>", "").getBytes(UTF_8);
            default -> document.toBytes(encoding);
          };
    }

    @Override
    public int read() {
      return message[(int) (given++ % message.length)] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      int at = (int) (given % message.length);
      int count = Math.min(length, message.length - at);
      System.arraycopy(message, at, into, offset, count);
      given += count;
      return count;
    }

    @Override
    public void close() {
      closed = true;
    }

    InputStream whole(Encoding encoding) {
      String start = encoding == Encoding.XML ? "<iso:messages xmlns:iso='urn:isoform:1'>" : "";
      return new SequenceInputStream(new ByteArrayInputStream(start.getBytes(UTF_8)), this);
    }
  }

  /** Reads more than its heap holds, in each encoding. */
  public static void main(String[] arguments) throws IOException {
    for (Encoding encoding : ENCODINGS) {
      try (Stream<Document> documents = ISOFORM.stream(new Endless(encoding).whole(encoding))) {
        System.out.println(
            documents.limit(3000).filter(document -> document.root().has("next")).count());
      }
    }
  }

  @Test
  void endlessStreamIsReadInBoundedMemoryAndWithNoTemporaryFile() {
    byte[] counts =
        Tools.run(
            new byte[0],
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx40m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + folder.resolve("absent"),
            "-cp",
            System.getProperty("java.class.path"),
            MessageStreamTest.class.getName());
    assertThat(new String(counts, UTF_8).lines())
        .isEqualTo(Collections.nCopies(ENCODINGS.size(), "3000"));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void firstMessageNeedsLittleInputAndTheStreamIsLeftOpen(Encoding encoding) throws IOException {
    Endless in = new Endless(encoding);
    try (Stream<Document> documents = ISOFORM.stream(in.whole(encoding))) {
      assertThat(documents.findFirst().orElseThrow().root().getText("name")).hasSize(20_000);
    }
    assertThat(in.given).isLessThan(1 << 20);
    assertThat(in.closed).isFalse();
  }

  @Test
  void messagesBeforeAFaultAreGiven() throws IOException {
    Path file = Files.writeString(folder.resolve("in"), "{\"name\": \"a\"}\n{\"nmae\": 1}");
    try (Stream<Document> documents = ISOFORM.stream(file)) {
      Iterator<Document> each = documents.iterator();
      assertThat(each.next().root().getText("name")).isEqualTo("a");
      assertThatThrownBy(each::next)
          .isInstanceOf(IsoformException.class)
          .hasMessageContaining("in:2:");
    }
  }

  @Test
  void fileIsClosedByCloseByItsEndAndByAFault() throws IOException {
    Path file = Files.writeString(folder.resolve("in"), "{} {}").toRealPath();
    try (Stream<Document> documents = ISOFORM.stream(file)) {
      assertThat(documents.iterator().next().header()).isEmpty();
      assertThat(isOpen(file)).isTrue();
    }
    assertThat(isOpen(file)).isFalse();
    assertThat(ISOFORM.stream(file).toList()).hasSize(2);
    assertThat(isOpen(file)).isFalse();
    Files.writeString(file, "{} {\"nmae\": 1}");
    assertThatThrownBy(() -> ISOFORM.stream(file).toList()).isInstanceOf(IsoformException.class);
    assertThat(isOpen(file)).isFalse();
  }

  private static boolean isOpen(Path file) throws IOException {
    File[] descriptors = new File("/proc/self/fd").listFiles();
    assumeTrue(descriptors != null, "the system does not list open files");
    for (File descriptor : descriptors) {
      if (descriptor.getCanonicalFile().toPath().equals(file)) {
        return true;
      }
    }
    return false;
  }
}
