package dev.isoform.xml;

import dev.isoform.core.problem.Problem;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewords Woodstox's messages for the slips that people commonly make. */
final class SyntaxErrors {
  /** The start of one of Woodstox's messages, and its replacement, which may name its groups. */
  private record Rule(String start, String wording) {}

  /** In a wording, the line of the innermost start tag that has no end tag yet. */
  private static final String OPENED = "{line}";

  private static final String CHARACTER = "Unexpected character .*";
  private static final String END = "Unexpected (?:EOF|end of input block)";

  /** The first that fits wins. */
  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "Unexpected close tag (</.*>); expected (</.*>)",
              "found the end tag $1, expected the end tag $2 for the element on line " + OPENED),
          new Rule(
              END + "; was expecting a close tag for element <(.*)>",
              "the input ends, but the end tag </$1> is missing for the element on line " + OPENED),
          new Rule(
              "Unbalanced close tag|Unexpected character combination '</'",
              "found an end tag that has no start tag"),
          new Rule(
              "Illegal to have multiple roots",
              "found a second root element; several messages go inside iso:messages"),
          new Rule(
              "Undeclared general entity \"(.*)\"",
              "found the entity &$1;, but XML has only &lt; &gt; &amp; &quot; and &apos;."
                  + " Write the character itself, or its number like &#160;"),
          new Rule(
              CHARACTER + "(?:missing name\\?|expected a semi-colon)|Missing semicolon after",
              "found an & that starts no entity; write it as &amp;, or end the entity with ;"),
          new Rule(
              CHARACTER + "expected a (?:decimal number|hex digit)",
              "found a broken character reference, expected one like &#233; or &#xE9;"),
          new Rule(
              "Unexpected character '<' .* in attribute value",
              "found < in an attribute's value; write it as &lt;, or add the missing closing quote"),
          new Rule(
              CHARACTER + "in content after '<'", "found a < that starts no tag; write it as &lt;"),
          new Rule(
              CHARACTER + "in start tag Expected a quote",
              "found an attribute's value with no quotes, expected straight quotes around it"),
          new Rule(
              CHARACTER + "\\) expected '='",
              "found an attribute with no value, expected name=\"value\";"
                  + " if this is text, write the < before it as &lt;"),
          new Rule(
              "Unexpected '<' character in element|Unexpected character '<' .*expected space, or",
              "found < inside a tag; add the missing >, or write the < before it as &lt;"),
          new Rule(
              "Unexpected character '(.+)' .*expected space, or",
              "found $1 in a start tag, expected a space, > or />; is a space or a quote missing?"),
          new Rule(
              "Unexpected character '(.+)' .*\\(expected a name start character",
              "found $1, expected a name; if an & comes just before, write that as &amp;"),
          new Rule(CHARACTER + "(?i:expected '>')", "the tag's closing > is missing"),
          new Rule("Duplicate attribute '(?:\\{.*\\})?(.*)'", "the attribute $1 is given twice"),
          new Rule(
              "Undeclared namespace prefix \"iso\"",
              "the prefix iso is not declared; add xmlns:iso=\""
                  + Vocabulary.ISO
                  + "\" to the root"),
          new Rule(
              "Undeclared namespace prefix \"xsi\"",
              "the prefix xsi is not declared;"
                  + " add xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" to the root"),
          new Rule(
              "Undeclared namespace prefix \"([^\"]*)\"",
              "the prefix $1 is not declared; remove it, or add an xmlns:$1 attribute"),
          new Rule(
              "Illegal processing instruction target",
              "the <?xml ...?> declaration must come first, with no text, space or comment before"
                  + " it, and only once"),
          new Rule(
              CHARACTER + "in prolog", "found text before the XML declaration or the root element"),
          new Rule(CHARACTER + "in epilog", "found text after the root element's end tag"),
          new Rule(
              ".*(?: in xml declaration|pseudo-attribute|expected keyword '|enclosing value for"
                  + "|expected '=' after '|\\?>. end marker|expected a white space)",
              "found a broken XML declaration, expected one like"
                  + " <?xml version=\"1.0\" encoding=\"UTF-8\"?>"),
          new Rule(END + " in prolog", "the input ends before the root element"),
          new Rule(END + " in comment", "the input ends inside a comment; add the missing -->"),
          new Rule(END + " in CDATA", "the input ends inside a CDATA section; add the missing ]]>"),
          new Rule(
              END + " in attribute value",
              "the input ends inside an attribute's value; add the missing closing quote"),
          new Rule(END + " in (?:start|end) tag", "the input ends inside a tag"),
          new Rule(END, "the input ends early"),
          new Rule("String '--' not allowed", "found -- inside a comment, which only --> may end"),
          new Rule("String ']]>' not allowed", "found ]]> in text; write it as ]]&gt;"),
          new Rule(
              "Illegal character (?:\\(|entity)|Invalid character reference",
              "found a character that XML forbids, such as a control character;"
                  + " only an escape like <iso:field name=\"title\" text=\"%01\"/> can hold it"),
          new Rule("Attribute limit \\((\\d+)", "found an element with more than $1 attributes"));

  private SyntaxErrors() {}

  /** The message in plain words or, for a rare fault, in Woodstox's own. */
  static String reword(String message, long openLine) {
    String line = message.replaceFirst("(?s)\\s*at \\[row,col.*", "").replaceAll("\\s", " ");
    for (Rule rule : RULES) {
      Matcher found = Pattern.compile(rule.start(), Pattern.DOTALL).matcher(line);
      if (found.lookingAt()) {
        StringBuilder plain = new StringBuilder();
        found.appendReplacement(plain, rule.wording().replace(OPENED, Long.toString(openLine)));
        return Problem.line(plain.toString());
      }
    }
    return Problem.line(line.replaceAll(" \\(code \\d+[^)]*\\)", ""));
  }
}
