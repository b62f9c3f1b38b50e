package dev.isoform.ops.compat;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.plan.TypeUses;
import dev.isoform.schema.Field;
import dev.isoform.schema.Finding;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.compat.Comparison;
import dev.isoform.schema.compat.Medium;
import dev.isoform.schema.compat.Release;
import dev.isoform.schema.compat.Role;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs the rules of compatibility, which it tells how each field is represented. */
public final class SchemaComparison {
  private SchemaComparison() {}

  /** Judges all that the old schema declares. */
  public static List<Finding> schemas(Schema old, Schema now, Set<Medium> media) {
    return Comparison.run(release(old, roots(old)), release(now, roots(now)), media, true);
  }

  /** Judges one root type, and all that it reaches. */
  public static List<Finding> roots(RootType old, RootType now, Set<Medium> media) {
    return Comparison.run(
        release(old.schema(), List.of(old.declaration)),
        release(now.schema(), List.of(now.declaration)),
        media,
        false);
  }

  /** Where the structs all use each other, any top-level one may be the root. */
  private static List<StructDecl> roots(Schema schema) {
    List<StructDecl> evident = TypeUses.roots(schema);
    return !evident.isEmpty()
        ? evident
        : schema.requested().stream()
            .flatMap(file -> file.nested().stream())
            .filter(StructDecl.class::isInstance)
            .map(StructDecl.class::cast)
            .toList();
  }

  private static Release release(Schema schema, List<StructDecl> roots) {
    return new Release(
        schema,
        roots,
        root -> {
          SchemaPlan plan = SchemaCatalog.of(schema).root(root).named();
          return (owner, field) -> role(plan, owner, field);
        });
  }

  private static Role role(SchemaPlan plan, StructDecl owner, Field field) {
    FieldPlan table = plan.root().struct().table();
    if (table != null && field.equals(table.declaration)) {
      return new Role(Role.Kind.TABLE, "", 0);
    }
    TypePlan held = plan.typePlan(owner, field, Map.of());
    for (Type type = field.type(); type instanceof Type.ListOf list; type = list.element()) {
      held = held.element();
    }
    return held.reference != null
        ? new Role(Role.Kind.REFERENCE, held.reference.list(), held.reference.climb())
        : new Role(held.interned ? Role.Kind.INTERNED : Role.Kind.PLAIN, "", 0);
  }
}
