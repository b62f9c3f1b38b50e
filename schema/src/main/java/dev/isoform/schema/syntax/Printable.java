package dev.isoform.schema.syntax;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes text from a file safe to show on a terminal. */
public final class Printable {
  /** Control characters but the tab, line separators, and the marks that reorder text. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069&&[^\\t]]");

  private Printable() {}

  /** Spells each unsafe character as its Unicode escape. */
  public static String escape(String text) {
    return UNSAFE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    "\\u" + HexFormat.of().toHexDigits(found.group().charAt(0))));
  }

  /** Puts a space for each unsafe character, so that columns stay as they are. */
  static String blank(String text) {
    return UNSAFE.matcher(text).replaceAll(" ");
  }
}
