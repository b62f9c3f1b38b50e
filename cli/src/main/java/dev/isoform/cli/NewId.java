package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.SecureRandom;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code isoform id}. */
@Command(
    name = "id",
    description = "Prints a new random id for a schema file.",
    footer = "  echo \"$(isoform id);\" > new.capnp")
final class NewId implements Callable<Integer> {
  private final Console console;

  NewId(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    // Every id has its top bit set.
    String line = "@0x" + Long.toHexString(new SecureRandom().nextLong() | Long.MIN_VALUE) + "\n";
    Report report = new Report();
    report.attempt("isoform", () -> console.write("-", out -> out.write(line.getBytes(UTF_8))));
    return report.finish(console, true);
  }
}
