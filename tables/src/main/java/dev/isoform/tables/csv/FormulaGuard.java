package dev.isoform.tables.csv;

/**
 * Keeps a spreadsheet from running a text cell of a CSV or TSV file as a formula, by a leading
 * apostrophe.
 */
public final class FormulaGuard {
  /** The apostrophe is here too, so that text that starts with one comes back as it was. */
  private static final String GUARDED = "=+-@\t\r'";

  private FormulaGuard() {}

  /** Returns the cell to write for {@code text}. Numbers must not be passed through this. */
  public static String guard(String text) {
    return isGuarded(text, 0) ? "'" + text : text;
  }

  /**
   * Returns the text that {@code cell} stands for. An apostrophe that {@link #guard} cannot have
   * added, as in {@code 'tis}, is part of the text.
   */
  public static String unguard(String cell) {
    return cell.startsWith("'") && isGuarded(cell, 1) ? cell.substring(1) : cell;
  }

  private static boolean isGuarded(String text, int start) {
    return start < text.length() && GUARDED.indexOf(text.charAt(start)) >= 0;
  }
}
