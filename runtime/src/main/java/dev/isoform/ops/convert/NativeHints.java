package dev.isoform.ops.convert;

import dev.isoform.codec.Codec;
import dev.isoform.core.io.Source;
import dev.isoform.ops.codecs.BuiltInFormat;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.envelope.Formats;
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
  static boolean rulesOut(Codec codec, Source source, Options options) {
    BuiltInFormat format = Codecs.format(codec);
    if (format == null) {
      return false;
    } else if (options.catalog() == null) {
      return firstLine(source).startsWith("$");
    }
    boolean own =
        options.type() != null
            ? format.equals(Codecs.formatWithRoot(options.type().declaration))
            : Formats.find(options.catalog().schema, format.name) != null;
    return !own && (!Codecs.idForName(source.name).equals(codec.id()) || opensLikeTree(source));
  }

  /** Whether a spectrum is wanted, and the text is one that lacks its version line. */
  static boolean isBareSpectrum(Source source, Options options) {
    BuiltInFormat format = Codecs.format(Codecs.find("xdi"));
    BuiltInFormat wanted =
        options.type() != null
            ? Codecs.formatWithRoot(options.type().declaration)
            : options.impliedFormat();
    // A YAML mapping cannot open without one of these marks.
    return format != null
        && format.equals(wanted)
        && Codecs.idForName(source.name).equals("binary")
        && !opensLikeTree(source)
        && firstLine(source).matches("[^:{\\[?&!%]+");
  }

  /** The first line that is neither blank nor a comment. */
  private static String firstLine(Source source) {
    String start = source.text();
    for (String line : start == null ? new String[0] : start.split("[\r\n]", -1)) {
      if (!line.isBlank() && !line.strip().startsWith("#")) {
        return line;
      }
    }
    return "";
  }
}
