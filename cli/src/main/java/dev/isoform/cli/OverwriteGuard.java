package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Refuses outputs that can only be a slip of the hand, and would destroy a file. */
final class OverwriteGuard {
  private static final int HEAD = 1 << 16;

  /** Text with a file's id, unless it opens as a document does: that may embed a schema. */
  private static final String SCHEMA = "(?!\\s*([<{]|\"?\\$header))[^\\x00]*?@0x\\p{XDigit}+\\s*;";

  private OverwriteGuard() {}

  /** Data files may be named {@code .capnp} too, so a schema is known by its content. */
  static void spareSchema(String output) throws IOException {
    if (!output.endsWith(".capnp") || !Files.isRegularFile(Path.of(output))) {
      return;
    }
    try (InputStream in = Files.newInputStream(Path.of(output))) {
      String head = new String(in.readNBytes(HEAD), ISO_8859_1);
      if (Pattern.compile(SCHEMA).matcher(head).lookingAt()) {
        throw refusal(output, "a schema");
      }
    }
  }

  /** For an output that cannot take the place of a file from which it is made. */
  static void spare(String role, String file, String output) throws IOException {
    if (!Console.standard(file)
        && !Console.standard(output)
        && Files.isRegularFile(Path.of(output))
        && Files.isSameFile(Path.of(file), Path.of(output))) {
      throw refusal(output, role);
    }
  }

  private static IOException refusal(String output, String role) {
    return new FileSystemException(
        output, null, "is " + role + ", which the output would replace; name another output");
  }
}
