package dev.isoform.core.path;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the text of a {@link DataPath}. */
final class PathParser {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
  private static final Pattern POSITION = Pattern.compile("\\[(\\d{1,9})]");

  private final String text;
  private int at;

  PathParser(String text) {
    this.text = text;
  }

  /** Whether a value can stand in a match with no quotes, since its brackets are paired. */
  static boolean balanced(String value) {
    return new PathParser(value + "]").unquoted().length() == value.length();
  }

  /** A position at the start is a message's number, and a field follows it. */
  DataPath parse() {
    DataPath.Step message = position();
    DataPath path = message == null ? DataPath.ROOT : DataPath.ROOT.then(message);
    at = text.equals(".") ? 1 : at;
    for (boolean first = true; at < text.length(); first = false) {
      path = path.then(text.charAt(at) == '[' && !first ? bracket() : field());
    }
    return path;
  }

  private DataPath.Step field() {
    if (!take('.') && at > 0) {
      throw expected("\".\" or \"[\"");
    }
    return new DataPath.Name(name("the name of a field"));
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
    if (position != null) {
      return position;
    }
    at++;
    String field = name("a position like [3], or a match like [name=clk]");
    if (!take('=')) {
      throw expected("\"=\", as in [name=" + field + "]");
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
