package dev.isoform.ops.sign;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.edit.StructNode;
import dev.isoform.core.io.Source;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.convert.OutputWriter;
import dev.isoform.ops.envelope.Digests;
import dev.isoform.ops.envelope.Envelope;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An input whose data has been checked against its header, ready to be signed or verified. */
public final class Signatures {
  private final String name;
  private final @Nullable Envelope envelope;
  private final String digest;

  private Signatures(String name, @Nullable Envelope envelope, String digest) {
    this.name = name;
    this.envelope = envelope;
    this.digest = digest;
  }

  /** Reads all of an input. A stale digest is an error here. */
  public static Signatures of(Source source, Options options) throws IOException {
    InputReader input = InputReader.open(source, options).unchecked();
    String digest = OutputWriter.digest(input, Options.DEFAULT);
    Envelope envelope = input.envelope();
    if (envelope != null && !envelope.digest().isEmpty() && !envelope.digest().equals(digest)) {
      throw Problem.STALE_DIGEST.fault();
    }
    return new Signatures(source.name, envelope, digest);
  }

  /** The header, which must have a digest. */
  public Envelope header() {
    if (envelope == null) {
      throw Problem.NO_ENVELOPE.fault();
    } else if (envelope.digest().isEmpty()) {
      throw Problem.NO_DIGEST.fault();
    }
    return envelope;
  }

  /** Checks each input that the header names against the file of that name in a folder. */
  public Signatures checkInputs(Path folder) throws IOException {
    Map<String, Set<String>> sums = new LinkedHashMap<>();
    for (StructNode step : header().list("provenance")) {
      for (StructNode input : step.getList("inputs", StructNode.class)) {
        sums.computeIfAbsent(Envelope.text(input, "name"), key -> new HashSet<>())
            .add(Envelope.text(input, "sha256"));
      }
    }
    // Names come from the file, so they only choose among what the folder lists.
    Map<String, Path> files = new HashMap<>();
    try (Stream<Path> listed = Files.list(folder)) {
      listed
          .filter(Files::isRegularFile)
          .forEach(file -> files.put(String.valueOf(file.getFileName()), file));
    }
    List<Finding> findings = new ArrayList<>();
    for (Map.Entry<String, Set<String>> input : sums.entrySet()) {
      Path file = files.get(input.getKey());
      if (file == null || !input.getValue().contains(Digests.file(file))) {
        findings.add(
            (file == null ? Problem.MISSING_INPUT : Problem.CHANGED_INPUT)
                .fault(Problem.quote(input.getKey()), folder)
                .finding(name));
      }
    }
    if (!findings.isEmpty()) {
      throw new IsoformException(findings);
    }
    return this;
  }

  public byte[] sign(PrivateKey key) {
    try {
      Signature signature = Signature.getInstance("Ed25519");
      signature.initSign(key);
      signature.update(statement());
      return signature.sign();
    } catch (GeneralSecurityException e) {
      throw new IllegalArgumentException("expected an Ed25519 key", e);
    }
  }

  public Signatures verify(byte[] signed, PublicKey key) {
    boolean holds;
    try {
      Signature signature = Signature.getInstance("Ed25519");
      signature.initVerify(key);
      signature.update(statement());
      holds = signed.length == 64 && signature.verify(signed);
    } catch (SignatureException e) {
      holds = false;
    } catch (InvalidKeyException | NoSuchAlgorithmException e) {
      throw new IllegalArgumentException("expected an Ed25519 key", e);
    }
    if (!holds) {
      throw Problem.BAD_SIGNATURE.fault();
    }
    return this;
  }

  /** What is signed: plain text, so that other tools can make it. */
  private byte[] statement() {
    String header = envelope == null ? "none" : envelope.ownDigest();
    return ("isoform-signature-1\nheader " + header + "\ndata " + digest + "\n").getBytes(UTF_8);
  }
}
