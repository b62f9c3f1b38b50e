package dev.isoform.domains.gds.forms;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.domains.gds.Kind;
import dev.isoform.schema.spelling.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads lines like {@code guess amp = 1}. As in Artemis, blanks, a comma or an equals sign part the
 * words, and a line that starts with no kind means nothing. Such lines are kept all the same.
 */
final class TextReader {
  private static final List<String> KINDS = Stream.of(Kind.values()).map(Kind::toString).toList();
  private static final int LONGEST_KIND = 8;

  /** A line's parts, and the columns of those that findings point to. */
  record Line(
      String word,
      String name,
      int nameColumn,
      String expression,
      int expressionColumn,
      String comment) {
    static Line of(String text) {
      int end = 0;
      while (end < text.length() && "#!%".indexOf(text.charAt(end)) < 0) {
        end++;
      }
      String code = text.substring(0, end).stripTrailing();
      int word = blanks(code, 0);
      int gap = blanks(code, wordEnd(code, word));
      // In "def = 2" the name is missing, and is not 2.
      int name = gap == code.lastIndexOf('=') ? gap : separator(code, gap);
      int expression = separator(code, wordEnd(code, name));
      return new Line(
          code.substring(word, wordEnd(code, word)).toLowerCase(Locale.ROOT),
          code.substring(name, wordEnd(code, name)),
          name + 1,
          code.substring(expression),
          expression + 1,
          text.substring(end));
    }

    boolean declares() {
      return KINDS.contains(word);
    }

    private static int blanks(String code, int from) {
      int at = from;
      while (at < code.length() && Character.isWhitespace(code.charAt(at))) {
        at++;
      }
      return at;
    }

    private static int separator(String code, int from) {
      int at = blanks(code, from);
      return code.startsWith("=", at) || code.startsWith(",", at) ? blanks(code, at + 1) : at;
    }

    private static int wordEnd(String code, int from) {
      int at = from;
      while (at < code.length()
          && !Character.isWhitespace(code.charAt(at))
          && "=,".indexOf(code.charAt(at)) < 0) {
        at++;
      }
      return at;
    }
  }

  private final Intake intake;
  private final Consumer<Fault> warnings;

  TextReader(Intake intake, Consumer<Fault> warnings) {
    this.intake = intake;
    this.warnings = warnings;
  }

  /**
   * Whether the first line that says anything declares a parameter, or a later one plainly does.
   * YAML could hold the later one only indented.
   */
  static boolean recognises(String start) {
    boolean first = true;
    for (String text : start.split("[\r\n]", -1)) {
      if (first || (text.indexOf('=') > 0 && Character.isLetter(text.charAt(0)))) {
        Line line = Line.of(text);
        if (line.declares() && !line.name.isEmpty() && !line.name.equals(":")) {
          return true;
        }
        first &= line.word.isEmpty();
      }
    }
    return false;
  }

  void read(String text) {
    List<String> kept = new ArrayList<>();
    List<Fault> ignored = new ArrayList<>();
    boolean any = false;
    int number = 0;
    intake.beginList("parameters");
    for (String raw : text.lines().toList()) {
      intake.at(++number, 1);
      checkCharacters(raw, number);
      Line line = Line.of(raw);
      if (line.declares()) {
        parameter(line, number, kept);
        kept.clear();
        any = true;
      } else {
        kept.add(raw);
        if (!line.word.isEmpty() || !line.name.isEmpty()) {
          String hint =
              line.word.length() > 2 * LONGEST_KIND ? "" : Spelling.hint(line.word, KINDS);
          ignored.add(Problem.NOT_A_PARAMETER.fault(Problem.quote(raw), hint).atLine(number, 1));
        }
      }
    }
    intake.endList();
    intake.putAny("closingLines", kept);
    if (!any && !ignored.isEmpty()) {
      throw ignored.get(0);
    }
    ignored.forEach(fault -> warnings.accept(fault.asWarning()));
  }

  static boolean control(int c) {
    return c < ' ' && c != '\t' && c != '\f' && c != 0x1a;
  }

  private static void checkCharacters(String raw, int number) {
    for (int i = 0; i < raw.length(); i++) {
      if (control(raw.charAt(i))) {
        throw Problem.BAD_CHARACTER
            .fault(Problem.quote(raw.substring(i, i + 1)))
            .atLine(number, i + 1);
      }
    }
  }

  private void parameter(Line line, int number, List<String> before) {
    if (line.name.isEmpty()) {
      throw Problem.SYNTAX
          .fault("GDS", "found " + line.word + " with no name, expected \"kind name = expression\"")
          .atLine(number, line.nameColumn);
    }
    intake.begin();
    intake.put("kind", line.word);
    intake.putAny("linesBefore", before);
    intake.putAny("comment", line.comment);
    intake.at(number, line.nameColumn);
    intake.put("name", line.name);
    intake.at(number, line.expressionColumn);
    intake.putAny("expression", line.expression);
    intake.end();
  }
}
