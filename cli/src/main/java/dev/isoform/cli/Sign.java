package dev.isoform.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform sign}. */
@Command(
    name = "sign",
    description = "Writes an Ed25519 signature for a file. It stays valid in every encoding.",
    footer = {
      "  openssl genpkey -algorithm ed25519 -out private.pem",
      "  isoform sign wrapped.bin --key private.pem -o wrapped.sig"
    })
final class Sign implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "IN", description = "The file.")
  private String in = "";

  @Option(
      names = "--key",
      paramLabel = "PEM",
      required = true,
      order = 4,
      description = "The private key.")
  private String key = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "SIG",
      required = true,
      order = 5,
      description = "The file to write the signature to.")
  private String out = "";

  @Mixin private InputOptions inputs = new InputOptions();

  Sign(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (inputs.prepare()) {
      inputs.read(
          console,
          in,
          (isoform, input) -> {
            OverwriteGuard.spare("the input", in, out);
            OverwriteGuard.spare("the key", key, out);
            PrivateKey secret = Pem.privateKey(Path.of(key));
            byte[] signature = isoform.check(input).sign(secret);
            console.write(out, stream -> stream.write(signature));
          });
    }
    return inputs.report.finish(console, Console.standardOutput(out));
  }
}
