package dev.isoform.runtime;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.problem.Failures;
import dev.isoform.ops.sign.Signatures;
import java.io.IOException;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.security.PublicKey;

/**
 * The result of {@link Isoform#check}, which can be signed or verified. The input has been read to
 * its end, and matches its envelope's digest if it has one.
 */
public final class CheckedData {
  private final String name;
  private final Signatures data;

  CheckedData(String name, Signatures data) {
    this.name = name;
    this.data = data;
  }

  /**
   * Returns the input's envelope.
   *
   * @throws dev.isoform.schema.IsoformException if there is no envelope, or it has no digest
   */
  public Header header() {
    return Header.of(Failures.report(name, ResourceLimits.DEFAULT, data::header));
  }

  /**
   * Returns an Ed25519 signature of the envelope and the data. It stays valid in every encoding.
   */
  public byte[] sign(PrivateKey key) {
    return data.sign(key);
  }

  /**
   * Checks a signature that {@link #sign} made.
   *
   * @throws dev.isoform.schema.IsoformException if it was made for other data, or with another key
   */
  public void verify(byte[] signature, PublicKey key) {
    var unused = Failures.report(name, ResourceLimits.DEFAULT, () -> data.verify(signature, key));
  }

  /**
   * Checks the input files that the envelope records against those in a folder.
   *
   * @throws dev.isoform.schema.IsoformException if one is missing or has changed
   */
  public void verifyInputs(Path folder) throws IOException {
    var unused = Failures.report(name, ResourceLimits.DEFAULT, () -> data.checkInputs(folder));
  }
}
