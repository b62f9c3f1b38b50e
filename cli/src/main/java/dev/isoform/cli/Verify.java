package dev.isoform.cli;

import dev.isoform.runtime.CheckedData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform verify}. */
@Command(
    name = "verify",
    description = "Checks that a file's data matches the digest in its envelope, or a signature.",
    footer = {
      "  openssl pkey -in private.pem -pubout -out public.pem",
      "  isoform verify wrapped.bin --signature wrapped.sig --key public.pem"
    })
final class Verify implements Callable<Integer> {
  /** More than a signature, so that a wrong file is never read whole. */
  private static final int LONGEST_SIGNATURE = 65;

  private final Console console;

  @Parameters(paramLabel = "IN", description = "The file.")
  private String in = "";

  @Option(
      names = "--signature",
      paramLabel = "SIG",
      order = 4,
      description = "Check this signature, which isoform sign wrote. Needs --key.")
  private @Nullable Path signature;

  @Option(names = "--key", paramLabel = "PEM", order = 5, description = "The signer's public key.")
  private @Nullable Path key;

  @Option(
      names = "--inputs",
      paramLabel = "DIR",
      order = 6,
      description = "Check the files in this folder against those that wrap --input recorded.")
  private @Nullable Path folder;

  @Mixin private InputOptions inputs = new InputOptions();

  Verify(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if ((signature == null) != (key == null)) {
      inputs.report.fail(Report.USAGE, "usage", "isoform", "--signature and --key go together");
    } else if (inputs.prepare()) {
      inputs.read(console, in, (isoform, input) -> check(isoform.check(input)));
    }
    return inputs.report.finish(console, false);
  }

  private void check(CheckedData data) throws IOException {
    if (signature == null || key == null) {
      data.header();
    } else {
      try (InputStream signed = Files.newInputStream(signature)) {
        data.verify(signed.readNBytes(LONGEST_SIGNATURE), Pem.publicKey(key));
      }
    }
    if (folder != null) {
      data.verifyInputs(folder);
    }
  }
}
