package dev.isoform.ops.diff;

import dev.isoform.core.plan.RootType;
import dev.isoform.ops.compat.SchemaComparison;
import dev.isoform.ops.envelope.Formats;
import dev.isoform.schema.Finding;
import dev.isoform.schema.compat.Medium;
import java.util.Optional;
import java.util.Set;

/** Tells whether two files' own schemas give the same bits different meanings. */
final class SchemaConflict {
  /** The breaks that change what stored bits mean. Others only change what is known or valid. */
  private static final Set<String> CODES =
      Set.of(
          "renumbered-field",
          "renumbered-enumerant",
          "changed-type",
          "changed-default",
          "changed-union",
          "changed-representation",
          "changed-target");

  private SchemaConflict() {}

  /** The reason, or none where either schema is a sound revision of the other. */
  static Optional<String> reason(RootType one, RootType other) {
    String first = Formats.part(one.declaration, "version");
    String second = Formats.part(other.declaration, "version");
    if (!first.isEmpty() && !second.isEmpty() && Formats.compare(first, second, 0) != 0) {
      return Optional.of(first + " and " + second + " are different major versions");
    }
    return breakage(one, other).filter(forward -> breakage(other, one).isPresent());
  }

  private static Optional<String> breakage(RootType old, RootType now) {
    return SchemaComparison.roots(old, now, Set.of(Medium.BINARY)).stream()
        .filter(finding -> finding.severity() == Finding.Severity.ERROR)
        .filter(finding -> CODES.contains(finding.code()))
        .map(finding -> finding.message().replaceAll("^breaks binary: |;.*", ""))
        .findFirst();
  }
}
