package dev.isoform.domains.gds.sheet;

import dev.isoform.core.assemble.AssemblyListener;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.problem.Fault;
import dev.isoform.schema.Finding;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notes where a text file has each parameter, and the fields that findings point to. */
public final class Places implements AssemblyListener {
  private static final Set<String> FIELDS = Set.of("parameters", "name", "kind", "expression");

  private final String file;
  private final Spot root = new Spot();

  private static final class Spot implements WantedPath {
    final Map<DataPath.Step, Spot> children = new HashMap<>(4);
    long line;
    long column;

    @Override
    public @Nullable WantedPath child(DataPath.Step step) {
      return !(step instanceof DataPath.Name field) || FIELDS.contains(field.name())
          ? children.computeIfAbsent(step, key -> new Spot())
          : null;
    }

    @Override
    public void reached(long atLine, long atColumn) {
      line = atLine;
      column = atColumn;
    }
  }

  public Places(String file) {
    this.file = file;
  }

  @Override
  public WantedPath root() {
    return root;
  }

  @Override
  public void tolerated(Fault fault) {
    throw fault;
  }

  /** A fault at the place of its path, or of as much of that as the file has. */
  Finding finding(Fault fault) {
    Spot spot = root;
    for (DataPath.Step step : fault.path().steps()) {
      spot = spot.children.get(step);
      if (spot == null) {
        break;
      } else if (spot.line > 0) {
        fault.moveTo(spot.line, spot.column);
      }
    }
    return fault.finding(file);
  }
}
