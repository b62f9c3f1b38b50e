package dev.isoform.cli;

import org.jspecify.annotations.Nullable;

/**
 * Parses the commonest command line, a conversion with files and a schema. Picocli takes longer to
 * start than a small file takes to convert. It still parses every other line, and so gives all help
 * and all complaints.
 */
final class PlainConvert {
  private PlainConvert() {}

  /** The command that some arguments ask for; null where they are not so plain. */
  static @Nullable Convert parse(Console console, String... arguments) {
    if (arguments.length == 0 || !arguments[0].equals("convert")) {
      return null;
    }
    Convert command = new Convert(console);
    for (int i = 1; i < arguments.length; i++) {
      String word = arguments[i];
      if (!word.startsWith("-") || Console.standard(word)) {
        command.files.add(word);
      } else if (++i == arguments.length
          || arguments[i].startsWith("-")
          || !option(word, arguments[i], command)) {
        return null;
      }
    }
    return command.files.isEmpty() ? null : command;
  }

  /** Takes an option, and returns whether it is one of the plain ones, and is not given twice. */
  private static boolean option(String name, String value, Convert command) {
    SchemaOptions schemas = command.reading.schemas;
    if ((name.equals("-s") || name.equals("--schema")) && schemas.file == null) {
      schemas.file = value;
    } else if ((name.equals("-t") || name.equals("--type")) && schemas.type == null) {
      schemas.type = value;
    } else if (name.equals("-I") || name.equals("--import-path")) {
      schemas.imports.add(value);
    } else if (name.equals("--overlay")) {
      schemas.overlays.add(value);
    } else if (name.equals("--to")
        && command.writing.to == null
        && CodecNames.all().contains(value)) {
      command.writing.to = new CodecNames().convert(value);
    } else {
      return false;
    }
    return true;
  }
}
