package dev.isoform.ops.validate;

import dev.isoform.core.assemble.AssemblyListener;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.problem.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Findings by path, which take their places as a reader passes them or their nearest parents. */
final class FindingsByPath implements AssemblyListener, AssemblyListener.WantedPath {
  private final Map<DataPath.Step, FindingsByPath> children = new HashMap<>();
  private final List<Fault> below = new ArrayList<>();

  void add(Fault fault) {
    FindingsByPath node = this;
    below.add(fault);
    for (DataPath.Step step : fault.path().steps()) {
      node = node.children.computeIfAbsent(step, key -> new FindingsByPath());
      node.below.add(fault);
    }
  }

  @Override
  public WantedPath root() {
    return this;
  }

  @Override
  public @Nullable WantedPath child(DataPath.Step step) {
    return children.get(step);
  }

  @Override
  public void reached(long line, long column) {
    for (Fault fault : below) {
      fault.moveTo(line, column);
    }
  }
}
