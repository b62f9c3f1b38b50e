package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.runtime.Input;
import dev.isoform.runtime.Output;
import java.io.FileInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The standard streams. Text on them is UTF-8, whatever the locale. */
final class Console {
  final InputStream in;
  final OutputStream out;
  final PrintWriter text;
  final PrintWriter err;

  /** Whether standard error is a terminal. Java cannot tell, so the launcher says. */
  final boolean terminal = Boolean.getBoolean("isoform.terminal");

  Console(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out = out;
    this.text = new PrintWriter(out, true, UTF_8);
    this.err = new PrintWriter(err, true, UTF_8);
  }

  /** Whether an argument stands for standard input or output. */
  static boolean standard(String argument) {
    return argument.equals("-");
  }

  /** Whether an output is standard output, by that or any other name. */
  static boolean standardOutput(String argument) {
    try {
      return standard(argument) || Output.isStandardOutput(Path.of(argument));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  Input input(String argument) {
    return standard(argument) ? Input.of(in, name(argument)) : Input.of(Path.of(argument));
  }

  /** A pipe, to be read as it comes; null where an argument names anything else. */
  @Nullable InputStream pipe(String argument) throws IOException {
    if (standard(argument)) {
      boolean own = in.equals(System.in);
      return (own ? !Files.isRegularFile(Path.of("/dev/stdin")) : in instanceof PipedInputStream)
          ? in
          : null;
    }
    Path file = Path.of(argument);
    boolean pipe = Files.isReadable(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    // Unlike a channel's stream, this one can say how much a pipe holds.
    return pipe ? new FileInputStream(file.toFile()) : null;
  }

  /** What messages call an input. */
  static String name(String argument) {
    return standard(argument) ? "<stdin>" : argument;
  }

  /** Standard output, or a file that is not a schema. */
  Output output(String target) throws IOException {
    OverwriteGuard.spareSchema(target);
    return anyOutput(target);
  }

  private Output anyOutput(String target) {
    return standardOutput(target)
        ? Output.of(new Named(out, standard(target) ? "<stdout>" : target))
        : Output.of(Path.of(target));
  }

  /** Writes to standard output, or replaces a file that is not a schema. */
  void write(String target, Output.Content output) throws IOException {
    output(target).write(output);
  }

  /** The same for generated files, of which some are schemas. */
  void writeGenerated(String target, Output.Content output) throws IOException {
    anyOutput(target).write(output);
  }

  /** Names the output in its failures, which the JDK does not. */
  private static final class Named extends FilterOutputStream {
    private final String name;

    Named(OutputStream out, String name) {
      super(out);
      this.name = name;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        throw new FileSystemException(name, null, "cannot write: " + e.getMessage());
      }
    }
  }
}
