package dev.isoform.capnp.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Canonical;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.message.Verifier;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The layout of messages that outgrow a segment, at a size that a test can afford. */
class CanonicalTest {
  private static StoredMessage read(byte[] framed) throws IOException {
    StoredMessage message =
        new Framing(new ByteArrayInputStream(framed), () -> framed.length, false).next();
    new Verifier(ResourceLimits.DEFAULT, 1 << 30).verify(message, 0);
    return message;
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 100, 1000})
  void stockToolReadsOurFarPointers(int segmentWords) throws IOException {
    byte[] message =
        Tools.run(new byte[0], "capnp", "compile", "-o-", "/usr/include/capnp/stream.capnp");
    StoredMessage split = Canonical.of(read(message), segmentWords);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StoredMessage table = Framing.table(split.starts);
    table.words.write(out, 0, table.starts[1]);
    split.words.write(out, 0, split.starts[split.starts.length - 1]);

    assertThat(split.starts.length > 2).isEqualTo(message.length > 8 * segmentWords);
    assertThat(Tools.run(out.toByteArray(), "capnp", "convert", "binary:canonical"))
        .isEqualTo(Tools.run(message, "capnp", "convert", "binary:canonical"));
  }
}
