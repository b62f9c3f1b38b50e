package dev.isoform.domains.gds.sheet;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.domains.gds.Kind;
import dev.isoform.domains.gds.expression.Expression;
import dev.isoform.schema.spelling.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Parses the active parameters, finds what each uses, and puts each after those. */
final class Links {
  /** A hint compares a name with all the others, so only the first faults get one. */
  private static final int MOST_HINTS = 20;

  private static final int LONGEST_CYCLE_SHOWN = 8;

  /** An active parameter. */
  static final class Node {
    final Row row;

    /** Null where the text is faulty. */
    @Nullable Expression expression;

    /** One for each of the expression's names, unless some are undefined. */
    final List<Node> uses = new ArrayList<>();

    /** Its position on the path of the search, while it is there. */
    private int depth = -1;

    private int followed;
    private boolean ordered;
    private boolean circular;

    Node(Row row) {
      this.row = row;
    }
  }

  final List<Node> order = new ArrayList<>();
  final List<Fault> faults = new ArrayList<>();

  private final Map<String, Node> defined = new HashMap<>();
  private final Map<String, Kind> inactive = new HashMap<>();

  Links(List<Row> rows) {
    List<Node> nodes = new ArrayList<>();
    for (Row row : rows) {
      if (row.active()) {
        nodes.add(define(row));
      } else {
        inactive.put(row.key(), row.kind());
      }
    }
    nodes.forEach(this::link);
    nodes.forEach(this::search);
  }

  private Node define(Row row) {
    Node node = new Node(row);
    Node first = defined.putIfAbsent(row.key(), node);
    if (first != null) {
      faults.add(
          row.at(
              "name", Problem.REPEATED_NAME.fault(Problem.quote(row.name()), first.row.index())));
    }
    return node;
  }

  private void link(Node node) {
    Expression expression;
    try {
      expression = Expression.parse(node.row.expression());
    } catch (Fault fault) {
      faults.add(node.row.at("expression", fault));
      return;
    }
    node.expression = expression;
    for (String name : expression.names) {
      Node used = defined.get(name);
      if (used != null) {
        node.uses.add(used);
      } else {
        Fault fault =
            Problem.UNDEFINED_NAME.fault(
                Problem.quote(name), Problem.quote(node.row.name()), hint(name));
        // Demeter lets a guess start from a name that only the session has.
        faults.add(
            node.row.at("expression", node.row.kind() == Kind.GUESS ? fault.asWarning() : fault));
      }
    }
  }

  private String hint(String name) {
    if (inactive.containsKey(name)) {
      return "; it is a " + inactive.get(name) + " parameter";
    } else if (name.equals("cv")) {
      return "; only a path's expressions may use a data set's characteristic value";
    }
    return faults.size() < MOST_HINTS && name.length() <= Checks.LONGEST_NAME
        ? Spelling.hint(name, defined.keySet())
        : "";
  }

  /** Goes depth first, with a stack of its own, since a chain may be of any length. */
  private void search(Node start) {
    List<Node> path = new ArrayList<>();
    enter(start, path);
    while (!path.isEmpty()) {
      Node node = path.get(path.size() - 1);
      if (node.followed < node.uses.size()) {
        enter(node.uses.get(node.followed++), path);
      } else {
        path.remove(path.size() - 1);
        node.ordered = true;
        order.add(node);
      }
    }
  }

  private void enter(Node node, List<Node> path) {
    if (node.depth < 0) {
      node.depth = path.size();
      path.add(node);
    } else if (!node.ordered && !node.circular) {
      node.circular = true;
      List<Node> cycle = path.subList(node.depth, path.size());
      StringJoiner names = new StringJoiner(" -> ");
      cycle.stream().limit(LONGEST_CYCLE_SHOWN).forEach(step -> names.add(step.row.name()));
      if (cycle.size() > LONGEST_CYCLE_SHOWN) {
        names.add("(" + (cycle.size() - LONGEST_CYCLE_SHOWN) + " more)");
      }
      faults.add(
          node.row.at(
              "expression",
              Problem.CIRCULAR_DEFINITION.fault(
                  Problem.line(names.add(node.row.name()).toString()))));
    }
  }
}
