package dev.isoform.domains.xdi.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line that is not a row, without the space before it. */
record HeaderLine(String text, int number) {
  private static final Pattern VERSION =
      Pattern.compile("(?is)#[\\s\u00a0]*+XDI/([^\\s\u00a0]*+)(.*+)");
  private static final Pattern ROW = Pattern.compile("[-+]*+\\.?\\d");

  boolean commented() {
    return text.startsWith("#");
  }

  /** What follows the {@code #} and one space. */
  String comment() {
    return text.substring(
        text.startsWith("# ") || text.startsWith("#\u00a0") ? 2 : commented() ? 1 : 0);
  }

  String body() {
    return trim(comment());
  }

  boolean slashes() {
    return commented() && body().startsWith("///");
  }

  boolean dashes() {
    return commented() && body().startsWith("---");
  }

  /** A separator's text, where it has more than its mark. */
  String title() {
    String body = body();
    return body.chars().allMatch(c -> c == body.charAt(0)) ? "" : body;
  }

  /** Whether it opens as a row does, be the rest of it what it may. */
  boolean startsTable() {
    List<String> words = Scan.words(text);
    return ROW.matcher(text).lookingAt()
        || (!words.isEmpty() && Numerals.parse(words.get(0)).isPresent());
  }

  /** Whether it has nothing but numbers. */
  boolean numeric() {
    return Scan.words(text).stream().allMatch(word -> Numerals.parse(word).isPresent());
  }

  /** The version, then the applications; nothing if it is no version line. */
  List<String> version() {
    Matcher parts = VERSION.matcher(text);
    List<String> words = new ArrayList<>();
    if (parts.matches()) {
      words.add(parts.group(1));
      words.addAll(Scan.words(parts.group(2)));
    }
    return words;
  }

  /** As a field, whose name need only be one word with a dot in it. */
  Scan.Entry entry() {
    String body = body();
    int colon = body.indexOf(':');
    String name = trim(body.substring(0, Math.max(0, colon)));
    return commented() && name.contains(".") && Scan.words(name).size() == 1
        ? new Scan.Entry(name, trim(body.substring(colon + 1)), "", number)
        : new Scan.Entry("", "", text, number);
  }

  /** As a line of the table, after so many rows. */
  Scan.Break between(int row) {
    Scan.Entry entry = entry();
    boolean outer = entry.name().equalsIgnoreCase("Outer.value");
    return new Scan.Break(row, outer, outer ? entry.value() : comment(), number);
  }

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && " \t\u00a0".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (end > start && " \t\u00a0".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(start, end);
  }
}
