package dev.isoform.domains.gds.forms;

import dev.isoform.core.edit.StructNode;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Numbers;
import dev.isoform.domains.gds.expression.Decimals;
import dev.isoform.domains.gds.sheet.Row;
import dev.isoform.domains.gds.sheet.Sheet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes Demeter's gds.yaml as Demeter does: a document for each parameter, with sorted keys. */
final class DemeterWriter {
  private static final String COMMENTS = "the comments and blank lines of the text form";

  private final Losses losses;

  DemeterWriter(Losses losses) {
    this.losses = losses;
  }

  String write(StructNode root) {
    StringBuilder text = new StringBuilder();
    for (Row row : Sheet.rows(root)) {
      text.append("---\n");
      values(row).forEach((key, value) -> text.append(key(key)).append(':').append(value));
      losses.addUnknownKind(row);
      losses.add(
          !row.text("comment").isEmpty()
              || !row.struct().getList("linesBefore", Object.class).isEmpty(),
          COMMENTS);
    }
    losses.add(!root.getList("closingLines", Object.class).isEmpty(), COMMENTS);
    return text.toString();
  }

  /** By key, all that follows its colon. */
  private Map<String, String> values(Row row) {
    Map<String, String> values = new TreeMap<>();
    List<Object> quoted = row.struct().getList("quoted", Object.class);
    for (Key key : Key.values()) {
      String value = spelling(key, row);
      values.put(key.word, scalar(value, key.bare(value) && !quoted.contains(key.word)));
    }
    for (StructNode entry : row.struct().getList("others", StructNode.class)) {
      String key = Row.string(entry.get("key"));
      if (values.putIfAbsent(key, value(entry, 1, new StringBuilder()).toString()) != null) {
        losses.add(true, "a second key " + Problem.quote(key), row);
      }
    }
    return values;
  }

  private String spelling(Key key, Row row) {
    if (key.number()) {
      double number = row.struct().getDouble(key.field);
      losses.add(
          Double.isNaN(number) && Double.doubleToRawLongBits(number) != Numbers.DOUBLE_NAN,
          "the payload of a NaN",
          row);
      return Decimals.exact(number);
    } else if (key.flag()) {
      return row.struct().getBoolean(key.field) ? "1" : "0";
    }
    return key == Key.KIND ? row.kind().toString() : row.text(key.field);
  }

  private static StringBuilder value(StructNode entry, int depth, StringBuilder text) {
    String member = entry.which().orElse("value");
    if (member.equals("value")) {
      String value = Row.string(entry.get("value"));
      boolean bare = Scalars.canBeBare(value) && !entry.getBoolean("quoted");
      return text.append(entry.has("value") ? scalar(value, bare) : " ~\n");
    }
    boolean keyed = member.equals("entries");
    List<StructNode> children = entry.getList(member, StructNode.class);
    text.append(!children.isEmpty() ? "\n" : keyed ? " {}\n" : " []\n");
    for (StructNode child : children) {
      text.append("  ".repeat(depth)).append(keyed ? key(Row.string(child.get("key"))) + ":" : "-");
      value(child, depth + 1, text);
    }
    return text;
  }

  private static String key(String word) {
    return Key.NAME.bare(word) ? word : Scalars.quoted(word);
  }

  private static String scalar(String text, boolean bare) {
    return " " + (bare ? text : Scalars.quoted(text)) + "\n";
  }
}
