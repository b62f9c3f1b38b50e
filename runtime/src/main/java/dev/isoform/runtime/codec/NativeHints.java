package dev.isoform.runtime.codec;

import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.envelope.Formats;
import dev.isoform.runtime.io.Source;
import dev.isoform.runtime.text.TextInput;
import java.util.regex.Pattern;

/** What speaks for or against a built-in format's native file, beside that format's own test. */
final class NativeHints {
  /** How JSON and YAML open, where they hold a message. */
  private static final String TREE = "\\{|/[/*]|---(\\s|$)|%YAML|[\"']?[$a-z]\\w*[\"']?:(\\s|$)";

  private NativeHints() {}

  static boolean opensLikeTree(Source source) {
    return Pattern.compile(TREE).matcher(firstLine(source)).lookingAt();
  }

  /**
   * Whether text that passes for a native file is something else: it has an envelope, or the given
   * schema is not that format's. A file that is plainly native stays so, for the clearer error.
   */
  static boolean rulesOut(Encoding encoding, Source source, Settings settings) {
    BuiltIn format = BuiltIns.withEncoding(encoding);
    if (format == null) {
      return false;
    } else if (settings.schema == null) {
      return firstLine(source).startsWith("$");
    }
    boolean own =
        settings.type != null
            ? format.equals(BuiltIns.withRoot(settings.type))
            : Formats.find(settings.schema, format.format) != null;
    return !own && (Encoding.forName(source.name) != encoding || opensLikeTree(source));
  }

  /** Whether a spectrum is wanted, and the text is one that lacks its version line. */
  static boolean isBareSpectrum(Source source, Settings settings) {
    BuiltIn format = BuiltIns.withEncoding(Encoding.XDI);
    if (format == null || Encoding.forName(source.name) != Encoding.BINARY) {
      return false;
    }
    boolean wanted =
        settings.type != null
            ? format.equals(BuiltIns.withRoot(settings.type))
            : settings.to == Encoding.XDI || format.equals(BuiltIns.withFormat(settings.expected));
    // A YAML mapping cannot open without one of these marks.
    return wanted && !opensLikeTree(source) && firstLine(source).matches("[^:{\\[?&!%]+");
  }

  /** The first line that is neither blank nor a comment. */
  private static String firstLine(Source source) {
    String start = TextInput.start(source.head());
    for (String line : start == null ? new String[0] : start.split("[\r\n]", -1)) {
      if (!line.isBlank() && !line.strip().startsWith("#")) {
        return line;
      }
    }
    return "";
  }
}
