package dev.isoform.runtime;

import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.problem.Failures;
import dev.isoform.ops.compat.SchemaComparison;
import dev.isoform.schema.Finding;
import dev.isoform.schema.Schema;
import dev.isoform.schema.compat.Medium;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Judges whether what was made with an old schema still works with a new one.
 *
 * <p>An error is a break, or a format's version that is too low. A warning is a break that a new
 * major version allows, or a place where old readers stumble on new files. Each finding has its
 * place in the new schema, and its message gives the place in the old one and the mend.
 */
public final class Compatibility {
  /** What is to keep working. */
  public enum Aspect {
    /** Files in the Cap'n Proto encodings. */
    BINARY,
    /** Files in XML, JSON and YAML. */
    TEXT,
    /** Code that uses the generated bindings or model classes. */
    JAVA
  }

  private Compatibility() {}

  /** Judges all that the old schema declares, for at least one aspect. Errors come first. */
  public static List<Finding> check(Schema old, Schema now, Set<Aspect> aspects) {
    return SchemaComparison.schemas(old, now, media(aspects));
  }

  /**
   * Judges one root type, which may have another name now, and all that it reaches.
   *
   * @throws IllegalArgumentException if a schema has no struct of that name
   */
  public static List<Finding> check(
      Schema old, String oldType, Schema now, String newType, Set<Aspect> aspects) {
    return Failures.asArgument(
        "",
        () ->
            SchemaComparison.roots(
                SchemaCatalog.of(old).root(oldType),
                SchemaCatalog.of(now).root(newType),
                media(aspects)));
  }

  private static Set<Medium> media(Set<Aspect> aspects) {
    if (aspects.isEmpty()) {
      throw new IllegalArgumentException("found nothing to check, expected binary, text or java");
    }
    return aspects.stream().map(each -> Medium.valueOf(each.name())).collect(Collectors.toSet());
  }
}
