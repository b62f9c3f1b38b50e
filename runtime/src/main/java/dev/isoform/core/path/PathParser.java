package dev.isoform.core.path;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the text of a {@link DataPath}. */
final class PathParser {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
  private static final Pattern POSITION = Pattern.compile("\\[(\\d{1,9})]");

  private static final Pattern SLICE = Pattern.compile("\\[(?:\\*|(-?\\d{1,18})?:(-?\\d{1,18})?)]");

  /** What a path is for, which decides the steps that it may have. */
  enum Mode {
    VALUE,
    ROWS,
    COLUMN
  }

  private final String text;
  private final Mode mode;
  private int at;

  PathParser(String text, Mode mode) {
    this.text = text;
    this.mode = mode;
  }

  /** Whether a value can stand in a match with no quotes, since its brackets are paired. */
  static boolean balanced(String value) {
    return new PathParser(value + "]", Mode.VALUE).unquoted().length() == value.length();
  }

  DataPath parse() {
    DataPath path = DataPath.ROOT;
    int start = 0;
    if (text.equals(".")) {
      return path;
    } else if (mode == Mode.COLUMN && take('/')) {
      path = path.then(DataPath.Outward.ROOT);
      start = at;
    }
    while (mode == Mode.COLUMN && start == 0 && text.startsWith(at == 0 ? "^" : ".^", at)) {
      at += at == 0 ? 1 : 2;
      path = path.then(DataPath.Outward.HOLDER);
    }
    if (mode == Mode.VALUE) {
      // A position at the start is a message's number, and a field follows it.
      DataPath.Step message = position();
      path = message == null ? path : path.then(message);
      if (SLICE.matcher(text).region(at, text.length()).lookingAt()) {
        requireWildcards();
      }
      path = at == text.length() ? path : path.then(field(at == 0));
    }
    while (at < text.length()) {
      path = path.then(text.charAt(at) == '[' ? bracket() : field(at == start));
    }
    return path;
  }

  private DataPath.Step field(boolean first) {
    if (text.startsWith("..", at)) {
      requireWildcards();
      at += 2;
      return new DataPath.AnyDepth(name("the name of a field"));
    } else if (!take('.') && !first) {
      throw expected("\".\" or \"[\"");
    }
    return new DataPath.Name(name("the name of a field"));
  }

  private void requireWildcards() {
    if (mode == Mode.VALUE) {
      throw expected("the way to one value; for wildcards, use get --value or table");
    } else if (mode == Mode.COLUMN) {
      throw expected("the way to one value; put wildcards in the path of the rows");
    }
  }

  private DataPath.@Nullable Step slice() {
    Matcher slice = SLICE.matcher(text).region(at, text.length());
    if (!slice.lookingAt()) {
      return null;
    }
    requireWildcards();
    at = slice.end();
    return new DataPath.Slice(
        slice.group(1) == null ? 0 : Long.parseLong(slice.group(1)),
        slice.group(2) == null ? Long.MAX_VALUE : Long.parseLong(slice.group(2)));
  }

  private DataPath.@Nullable Step position() {
    Matcher number = POSITION.matcher(text).region(at, text.length());
    if (!number.lookingAt()) {
      return null;
    }
    at = number.end();
    return new DataPath.Position(Integer.parseInt(number.group(1)));
  }

  private DataPath.Step bracket() {
    DataPath.Step position = position();
    DataPath.Step entries = position != null ? position : slice();
    if (entries != null) {
      return entries;
    }
    int start = ++at;
    name(
        (mode == Mode.ROWS ? "[*], a slice like [2:5], " : "")
            + "a position like [3], or a match like [name=clk]");
    while (mode != Mode.VALUE && take('.')) {
      name("the name of a field");
    }
    String field = text.substring(start, at);
    if (!take('=')) {
      boolean compares = at < text.length() && "<>!~".indexOf(text.charAt(at)) >= 0;
      throw expected(
          compares
              ? "\"=\"; a path can only test whether values are equal"
              : "\"=\", as in [name=" + field + "]");
    }
    String value = take('"') ? quoted() : unquoted();
    if (!take(']')) {
      throw expected("\"]\"; put a value with an unpaired bracket in double quotes");
    }
    return new DataPath.Match(field, value);
  }

  private String unquoted() {
    int start = at;
    for (int open = 0; at < text.length() && (open > 0 || text.charAt(at) != ']'); at++) {
      open += text.charAt(at) == '[' ? 1 : text.charAt(at) == ']' ? -1 : 0;
    }
    return text.substring(start, at);
  }

  private String quoted() {
    StringBuilder value = new StringBuilder();
    while (!take('"')) {
      take('\\');
      if (at == text.length()) {
        throw expected("a closing quote");
      }
      value.append(text.charAt(at++));
    }
    return value.toString();
  }

  private String name(String wanted) {
    Matcher name = NAME.matcher(text).region(at, text.length());
    if (!name.lookingAt()) {
      throw expected(wanted);
    }
    at = name.end();
    return name.group();
  }

  private boolean take(char c) {
    boolean there = at < text.length() && text.charAt(at) == c;
    at += there ? 1 : 0;
    return there;
  }

  private PathSyntaxException expected(String wanted) {
    return new PathSyntaxException(at + 1, wanted);
  }
}
