package dev.isoform.json.read;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Plain names for common slips, in place of the parsers' own wording. The first match wins. */
final class SyntaxMessages {
  private SyntaxMessages() {}

  /** A pattern for the start of a parser's message, and a replacement for all of it. */
  private record Rule(String pattern, String plain) {}

  private static final String FOUND = "Unexpected character \\(";
  private static final String ANY = FOUND + "'(.)'.*";

  private static final List<Rule> JSON =
      List.of(
          new Rule(
              FOUND + "'}'.*start field name", "found a trailing comma before \"}\"; remove it"),
          new Rule(
              FOUND + "']'.*value.*in a list$", "found a trailing comma before \"]\"; remove it"),
          new Rule(FOUND + "'''", "found a single quote; keys and text need double quotes"),
          new Rule(FOUND + "'#'", "found \"#\"; a comment starts with // or /*"),
          new Rule(
              FOUND + "'[\u2018\u2019\u201c\u201d]'",
              "found a curly quote; keys and text need straight double quotes"),
          new Rule(FOUND + "','.*(field name|value)", "found a comma with no value before it"),
          new Rule(
              FOUND + "'[\\w\\$]'.*start field name",
              "found a key with no quotes; put it in double quotes"),
          new Rule(ANY + "start field name", "found \"$1\", expected a key in double quotes"),
          new Rule(ANY + "colon", "found \"$1\", expected a colon after the key"),
          new Rule(
              FOUND + "'[xX]'.*comma", "found \"x\", expected a comma; a hex number needs quotes"),
          new Rule(
              FOUND + "'\"'.*comma",
              "found a quote, expected a comma before it; a quote inside text is written \\\\\""),
          new Rule(ANY + "comma to separate Object", "found \"$1\", expected a comma or \"}\""),
          new Rule(ANY + "comma to separate Array", "found \"$1\", expected a comma or \"]\""),
          new Rule(ANY + "hex-digit", "found \"$1\", expected four hex digits after \\\\u"),
          new Rule(".*plus sign", "found a plus sign before a number; remove it"),
          new Rule(
              ".*Leading zeroes", "found a number with a leading zero; remove it, or use quotes"),
          new Rule(
              ".*Decimal point not|" + FOUND + "'\\.'.*value",
              "a decimal point needs a digit on each side"),
          new Rule(ANY + "numeric value", "found \"$1\", expected a digit"),
          new Rule(ANY + "expected a (valid )?value", "found \"$1\", expected a value"),
          new Rule(
              "Unrecognized token '(True|False|None|TRUE|FALSE|NULL|Null|nil|undefined)'",
              "found $1, expected true, false or null, in lower case"),
          new Rule(
              "Unrecognized token '(.*)': was",
              "found \"$1\", expected a value; text needs double quotes"),
          new Rule(
              "Illegal unquoted character.*code 1[03]\\)",
              "found a line break inside quotes; close them, or write \\\\n"),
          new Rule(
              "Illegal unquoted character.*code (\\d+)\\)",
              "found a tab or control character (code $1) inside quotes; write it as an escape"),
          new Rule(
              "Unrecognized character escape '(.)'",
              "\\\\$1 is not an escape; a backslash is written \\\\\\\\"),
          new Rule("Unexpected end-of-input.* comment", "the input ends inside a comment"),
          new Rule(
              "Unexpected end-of-input.*(STRING|string|field name|escape)",
              "the input ends inside quotes"),
          new Rule(
              "Unexpected end-of-input.*for Object.* at (\\d+:\\d+)",
              "the input ends before the \"{\" at $1 is closed"),
          new Rule(
              "Unexpected end-of-input.*for Array.* at (\\d+:\\d+)",
              "the input ends before the \"[\" at $1 is closed"),
          new Rule(
              "Unexpected end-of-input", "the input ends early, inside an object, list or value"),
          new Rule(
              "Unexpected close marker '(.)': expected '(.)' \\(for (Array|Object).* at (\\d+:\\d+)",
              "found \"$1\", expected \"$2\" to close the bracket at $4"),
          new Rule("Unexpected close marker '(.)'", "found \"$1\" with no bracket open"),
          new Rule(
              "Invalid UTF-8",
              "found bytes that are not UTF-8, or a character such as a curly quote outside text"),
          new Rule(FOUND + "'(.)'", "found \"$1\", which cannot stand here"));

  private static final List<Rule> YAML =
      List.of(
          new Rule(".*DEL character", unprintable(0x7f)),
          new Rule(".*\\(TAB\\)", "found a tab in the indentation; use spaces"),
          new Rule(
              ".*found character '(.)' that cannot start",
              "found \"$1\" at the start of a value; put the value in quotes"),
          new Rule(
              "mapping values are not allowed",
              "found a colon where no key can be; put text that has \": \" in quotes, or check the"
                  + " indentation"),
          new Rule(
              "sequence entries are not allowed",
              "found a dash where no list can start; put the list on new lines, or the text in"
                  + " quotes"),
          new Rule(
              ".*could not find expected ':'",
              "expected a colon and a space after the key at {start}, on one line and within 1,024"
                  + " characters"),
          new Rule(
              "while scanning a quoted scalar, found unexpected",
              "the quote at {start} is never closed"),
          new Rule(
              ".*(unknown escape character|expected escape sequence)",
              "found a backslash that starts no escape; write \\\\\\\\, or use single quotes"),
          new Rule(
              ".*expected <block end>, but found '(<block.*|-|\\?)'",
              "the indentation does not fit the block that starts at {start}"),
          new Rule(
              ".*expected <block end>",
              "found more after the end of a value; check its quotes and the indentation"),
          new Rule(
              ".*expected ',' or '(.)'",
              "expected a comma, or \"$1\" to close the bracket at {start}"),
          new Rule(
              ".*expected the node content", "expected a value; check the commas and brackets"),
          new Rule(
              ".*expected '<document start>'",
              "expected \"---\" to start a document; check the indentation and the brackets"),
          new Rule(
              "while scanning an (alias|anchor)",
              "found an $1 with no name; put text that starts with * or & in quotes"));

  /** For a message of Jackson's. */
  static String json(String message, boolean inList) {
    return plain(JSON, message + (inList ? " in a list" : ""), message);
  }

  /** For a message of SnakeYAML's, about something that starts at a line and column. */
  static String yaml(String message, String start) {
    return plain(YAML, message, message).replace("{start}", start);
  }

  /** For a character that YAML allows only as an escape. */
  static String unprintable(int character) {
    return String.format(
        Locale.ROOT,
        "found the character U+%04X; write it as an escape in double quotes",
        character);
  }

  private static String plain(List<Rule> rules, String message, String otherwise) {
    for (Rule rule : rules) {
      Matcher match = Pattern.compile(rule.pattern(), Pattern.DOTALL).matcher(message);
      if (match.lookingAt()) {
        StringBuilder plain = new StringBuilder();
        match.appendReplacement(plain, rule.plain());
        return plain.toString();
      }
    }
    return otherwise;
  }
}
