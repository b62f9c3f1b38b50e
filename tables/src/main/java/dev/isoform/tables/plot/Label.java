package dev.isoform.tables.plot;

import java.awt.Font;
import java.awt.font.FontRenderContext;

/**
 * One line of text in a plot.
 *
 * @param upward whether it is turned to be read from the bottom up
 */
record Label(String text, Font font, boolean upward) {
  private static final FontRenderContext MEASURE = new FontRenderContext(null, true, false);
  private static final int LONGEST = 200;

  /**
   * Users' text, with a mark in place of each character that XML forbids or that is not drawn, and
   * with its middle cut out if it is wider than so many pixels.
   */
  static String fit(String text, Font font, double width) {
    String clean =
        text.replaceAll("\\s+", " ")
            .replaceAll(
                "[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]",
                "\uFFFD")
            .strip();
    int[] letters = clean.codePoints().toArray();
    String fitted = clean.isEmpty() ? "?" : clean;
    for (int end = Math.min(letters.length, LONGEST) / 2;
        end > 0 && (fitted.length() > 2 * LONGEST || width(fitted, font) > width);
        end--) {
      fitted = new String(letters, 0, end) + "…" + new String(letters, letters.length - end, end);
    }
    return fitted;
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, MEASURE).getWidth();
  }
}
