package dev.isoform.runtime;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.problem.Failures;
import dev.isoform.ops.sign.Signatures;
import java.io.IOException;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.security.PublicKey;

/** An input that has been read whole, and that matches its header's digest if it has one. */
public final class CheckedData {
  private final String name;
  private final Signatures data;

  CheckedData(String name, Signatures data) {
    this.name = name;
    this.data = data;
  }

  /**
   * Its header. It raises an {@link dev.isoform.schema.IsoformException} where there is none, or
   * that has no digest.
   */
  public Header header() {
    return Header.of(Failures.report(name, ResourceLimits.DEFAULT, data::header));
  }

  /** A detached Ed25519 signature of header and data, which holds in every encoding. */
  public byte[] sign(PrivateKey key) {
    return data.sign(key);
  }

  /**
   * Raises an {@link dev.isoform.schema.IsoformException} unless {@code sign} made the signature
   * with this key's pair.
   */
  public void verify(byte[] signature, PublicKey key) {
    var unused = Failures.report(name, ResourceLimits.DEFAULT, () -> data.verify(signature, key));
  }

  /**
   * Raises an {@link dev.isoform.schema.IsoformException} unless a folder has the inputs that the
   * header records.
   */
  public void verifyInputs(Path folder) throws IOException {
    var unused = Failures.report(name, ResourceLimits.DEFAULT, () -> data.checkInputs(folder));
  }
}
