package dev.isoform.domains.gds.forms;

import dev.isoform.core.edit.StructNode;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.domains.gds.forms.TextReader.Line;
import dev.isoform.domains.gds.sheet.Row;
import dev.isoform.domains.gds.sheet.Sheet;
import java.util.List;

/** Writes lines like {@code guess amp = 1}, none of which reads back as anything else. */
final class TextWriter {
  private final StringBuilder text = new StringBuilder();
  private final Losses losses;

  TextWriter(Losses losses) {
    this.losses = losses;
  }

  String write(StructNode root) {
    for (Row row : Sheet.rows(root)) {
      keptLines(row.struct().getList("linesBefore", Object.class));
      parameter(row);
      leaveOut(row);
    }
    keptLines(root.getList("closingLines", Object.class));
    return text.toString();
  }

  private void keptLines(List<Object> lines) {
    for (Object kept : lines) {
      String line = oneLine(Row.string(kept));
      text.append(Line.of(line).declares() ? "# " : "").append(line).append('\n');
    }
  }

  private void parameter(Row row) {
    String expression = oneLine(row.expression()).strip();
    String code = row.kind() + " " + row.name() + " = " + expression;
    Line back = Line.of(oneLine(code));
    if (row.name().isEmpty() || !back.name().equals(row.name())) {
      throw misfit(row, "name");
    } else if (!back.expression().equals(expression)) {
      throw misfit(row, "expression");
    }
    losses.add(!expression.equals(row.expression()), "the spacing of the expression", row);
    String comment = oneLine(row.text("comment"));
    text.append(code.stripTrailing());
    if (!comment.isEmpty()) {
      text.append(Line.of(comment).comment().equals(comment) ? "  " : "  # ").append(comment);
    }
    text.append('\n');
  }

  private static Fault misfit(Row row, String field) {
    return row.at(
        field,
        Problem.DOES_NOT_FIT.fault(
            Problem.quote(row.text(field)), "a parameter's " + field, "a line of gds text"));
  }

  private String oneLine(String words) {
    StringBuilder line = new StringBuilder();
    words.chars().forEach(c -> line.append(TextReader.control(c) ? ' ' : (char) c));
    losses.add(!words.contentEquals(line), "a line break or control character within a line");
    return line.toString();
  }

  private void leaveOut(Row row) {
    StructNode struct = row.struct();
    losses.addUnknownKind(row);
    losses.add(!row.text("stored").isEmpty(), "the stored expression", row);
    losses.add(Double.doubleToRawLongBits(row.bestFit()) != 0, "the best fit", row);
    losses.add(Double.doubleToRawLongBits(row.error()) != 0, "the error", row);
    losses.add(!row.text("note").isEmpty(), "the note", row);
    for (String flag : List.of("modified", "autonote", "use")) {
      losses.add(!struct.getBoolean(flag), "the " + flag + " flag", row);
    }
    losses.add(
        !struct.getList("others", StructNode.class).isEmpty(), "the other Demeter keys", row);
  }
}
