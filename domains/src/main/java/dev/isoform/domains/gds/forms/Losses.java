package dev.isoform.domains.gds.forms;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.domains.gds.sheet.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What a native writer leaves out: one warning for each sort of value, naming its parameters. */
final class Losses {
  private static final int MOST_NAMES = 4;

  private final Map<String, List<String>> owners = new LinkedHashMap<>();

  void add(boolean lost, String what, Row row) {
    if (lost) {
      owners.computeIfAbsent(what, key -> new ArrayList<>()).add(Problem.quote(row.name()));
    }
  }

  void add(boolean lost, String what) {
    if (lost) {
      owners.put(what, List.of());
    }
  }

  /** Both forms write a kind from a newer schema as skip. */
  void addUnknownKind(Row row) {
    add(!(row.struct().get("kind") instanceof String), "the unknown kind", row);
  }

  void report(String encoding, Consumer<Fault> warnings) {
    owners.forEach(
        (what, names) -> {
          int shown = Math.min(MOST_NAMES, names.size());
          String whose =
              (shown == 0 ? "" : " of " + String.join(", ", names.subList(0, shown)))
                  + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
          warnings.accept(Problem.LEFT_OUT.fault(encoding, what + whose).asWarning());
        });
  }
}
