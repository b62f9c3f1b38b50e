package dev.isoform.ops.envelope;

import dev.isoform.core.message.Canonical;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.StoredMessage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 of data in canonical form, which is the same in every encoding. */
public final class Digests {
  private final MessageDigest hash = sha256();

  public Digests() {}

  public void add(Message message) {
    try {
      Canonical.write(
          (StoredMessage) message, new DigestOutputStream(OutputStream.nullOutputStream(), hash));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The digest of all that was added, as a header spells it. */
  public String finish() {
    return "sha256:" + HexFormat.of().formatHex(hash.digest());
  }

  /** The SHA-256 of a file, in hex. */
  public static String file(Path file) throws IOException {
    MessageDigest hash = sha256();
    try (InputStream in = Files.newInputStream(file)) {
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), hash));
    }
    return HexFormat.of().formatHex(hash.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
