package dev.isoform.domains.xdi.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Locator;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.codec.RootResolver;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.strings.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Moves a {@link Scan} into and out of a message of the schema. */
public final class Messages {
  private Messages() {}

  /** The scan in a message, which must fit the format's type. */
  public static Scan scan(Message message) {
    Node root = new Node(message.root(XdiFormat.INSTANCE.root().raw()));
    Scan scan = new Scan();
    scan.version = root.has("version") ? root.text("version") : scan.version;
    scan.applications.addAll(root.texts("applications"));
    for (Node field : root.structs("fields")) {
      scan.fields.add(
          new Scan.Entry(field.text("name"), field.text("value"), field.text("malformed"), 0));
    }
    scan.slashes = root.text("slashes");
    scan.comments.addAll(root.texts("comments"));
    scan.dashes = root.text("dashes");
    for (Node column : root.structs("columns")) {
      scan.columns.add(new Scan.Series(column.text("label"), column.numbers("values")));
    }
    for (Node line : root.structs("breaks")) {
      int row = (int) Math.min(Integer.MAX_VALUE, line.view().scalar(line.member("row").index));
      boolean outer = line.member("outer").activeFor(line.view().discriminant());
      scan.breaks.add(new Scan.Break(row, outer, line.text(outer ? "outer" : "comment"), 0));
    }
    return scan;
  }

  static Message message(Scan scan, RootResolver root) {
    return new Builder(root).build(scan);
  }

  private record Node(Cursor view) {
    FieldPlan member(String name) {
      return requireNonNull(view.plan().field(name));
    }

    boolean has(String name) {
      return member(name).activeFor(view.discriminant()) && view.present(member(name).index);
    }

    String text(String name) {
      return has(name) ? text(view, member(name).index) : "";
    }

    private static String text(Cursor holder, int slot) {
      Bytes bytes = new Bytes();
      holder.read(slot, bytes);
      return Lines.decode(bytes.array, bytes.offset, bytes.length);
    }

    List<String> texts(String name) {
      return each(name, Node::text);
    }

    List<Node> structs(String name) {
      return each(name, (list, i) -> new Node(list.child(i)));
    }

    double[] numbers(String name) {
      if (!has(name)) {
        return new double[0];
      }
      Cursor list = view.child(member(name).index);
      boolean boxed = list.storage() != null;
      double[] values = new double[list.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = Double.longBitsToDouble(boxed ? list.child(i).scalar(0) : list.scalar(i));
      }
      return values;
    }

    private <T> List<T> each(String name, BiFunction<Cursor, Integer, T> element) {
      List<T> all = new ArrayList<>();
      if (has(name)) {
        Cursor list = view.child(member(name).index);
        for (int i = 0; i < list.size(); i++) {
          all.add(element.apply(list, i));
        }
      }
      return all;
    }
  }

  /** Pushes each part with its line, which is how a validation places its findings. */
  private static final class Builder implements Locator {
    private final Assembler assembler;
    private int line;

    Builder(RootResolver root) {
      assembler = root.assembler(XdiFormat.INSTANCE.root().raw(), this);
    }

    Message build(Scan scan) {
      line = scan.versionLine;
      StructPlan root = open();
      select(root, "version");
      text(scan.version);
      list(root, "applications", scan.applications, this::text);
      list(root, "fields", scan.fields, this::field);
      optional(root, "slashes", scan.slashes);
      list(root, "comments", scan.comments, this::text);
      optional(root, "dashes", scan.dashes);
      line = Math.max(line, scan.labelLine);
      list(root, "columns", scan.columns, column -> column(column, scan));
      list(root, "breaks", scan.breaks, this::interruption);
      assembler.end();
      return assembler.finish();
    }

    private void field(Scan.Entry field) {
      line = field.line();
      StructPlan plan = open();
      if (field.malformed().isEmpty()) {
        optional(plan, "name", field.name());
        select(plan, "value");
        text(field.value());
      }
      optional(plan, "malformed", field.malformed());
      assembler.end();
    }

    private void column(Scan.Series column, Scan scan) {
      line = scan.labelLine > 0 ? scan.labelLine : scan.rowLine(0);
      StructPlan plan = open();
      optional(plan, "label", column.label);
      select(plan, "values");
      assembler.beginList(null);
      for (int row = 0; row < column.values.length; row++) {
        line = scan.rowLines[row];
        assembler.bits(Double.doubleToRawLongBits(column.values[row]));
      }
      assembler.end();
      assembler.end();
    }

    private void interruption(Scan.Break between) {
      line = between.line();
      StructPlan plan = open();
      select(plan, "row");
      assembler.bits(between.row());
      select(plan, between.outer() ? "outer" : "comment");
      text(between.text());
      assembler.end();
    }

    private <T> void list(StructPlan plan, String name, List<T> items, Consumer<T> element) {
      if (!items.isEmpty()) {
        select(plan, name);
        assembler.beginList(null);
        items.forEach(element);
        assembler.end();
      }
    }

    private StructPlan open() {
      StructPlan plan = assembler.type().struct();
      assembler.beginStruct();
      return plan;
    }

    private void optional(StructPlan plan, String name, String text) {
      if (!text.isEmpty()) {
        select(plan, name);
        text(text);
      }
    }

    private void select(StructPlan plan, String name) {
      assembler.select(requireNonNull(plan.field(name)));
    }

    private void text(String text) {
      assembler.bytes(text.getBytes(UTF_8));
    }

    @Override
    public long line() {
      return line;
    }

    @Override
    public long column() {
      return 1;
    }
  }
}
