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
 * Checks whether files and code made with an old schema still work with a new one.
 *
 * <p>An error is a breaking change, or a format version that is too low. A warning is a breaking
 * change that a new major version allows, or a change that stops old readers from reading some new
 * files. Each finding points to a place in the new schema. Its message gives the place in the old
 * schema, and how to fix the problem.
 */
public final class Compatibility {
  /** The things that must keep working after a schema changes. */
  public enum Aspect {
    /** Files in the Cap'n Proto encodings. */
    BINARY,
    /** Files in XML, JSON and YAML. */
    TEXT,
    /** Code that uses the generated bindings or model classes. */
    JAVA
  }

  private Compatibility() {}

  /**
   * Checks everything that the old schema declares, and returns the errors, then the warnings. Give
   * at least one aspect.
   */
  public static List<Finding> check(Schema old, Schema now, Set<Aspect> aspects) {
    return SchemaComparison.schemas(old, now, media(aspects));
  }

  /**
   * Checks one root type and the types that it uses. The root type may have a different name in the
   * new schema.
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
