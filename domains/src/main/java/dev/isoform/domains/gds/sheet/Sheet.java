package dev.isoform.domains.gds.sheet;

import dev.isoform.core.edit.StructNode;
import dev.isoform.core.problem.Fault;
import dev.isoform.schema.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A set of parameters, and where its file had them. */
public record Sheet(StructNode root, Places places) {
  public static List<Row> rows(StructNode root) {
    List<Row> rows = new ArrayList<>();
    for (StructNode parameter : root.getList("parameters", StructNode.class)) {
      rows.add(new Row(rows.size(), parameter));
    }
    return rows;
  }

  public List<Row> rows() {
    return rows(root);
  }

  public Row last() {
    List<StructNode> parameters = root.getList("parameters", StructNode.class);
    return new Row(parameters.size() - 1, parameters.get(parameters.size() - 1));
  }

  /** Faults with their places, in the order of the file. */
  public List<Finding> findings(List<Fault> faults) {
    return faults.stream()
        .map(places::finding)
        .sorted(Comparator.comparingLong(finding -> finding.place().line()))
        .toList();
  }
}
