package dev.isoform.json.schema;

import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.plan.TypeUses;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Generates JSON Schema 2020-12 for the JSON and YAML that the converter writes, raw text aside.
 */
public final class JsonSchema {
  private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";

  private JsonSchema() {}

  /**
   * The files, by name: a self-contained {@code TYPE.schema.json} for each root type.
   *
   * @param root the one root type; if null, those that are evident or else every top-level struct
   * @throws IsoformException if the JSON annotations clash, or two roots have one name
   */
  public static SortedMap<String, String> generate(Schema schema, @Nullable StructDecl root) {
    SortedMap<String, String> files = new TreeMap<>();
    for (StructDecl type : root == null ? roots(schema) : List.of(root)) {
      String name = type.qualifiedName() + ".schema.json";
      if (files.put(name, document(schema, type)) != null) {
        String message = "another root also gives " + name + "; generate one type at a time";
        throw new IsoformException(Finding.error("output-clash", type.place(), message));
      }
    }
    return files;
  }

  private static List<StructDecl> roots(Schema schema) {
    List<StructDecl> evident = TypeUses.roots(schema);
    if (!evident.isEmpty()) {
      return evident;
    }
    return schema.requested().stream()
        .flatMap(file -> file.nested().stream())
        .filter(StructDecl.class::isInstance)
        .map(StructDecl.class::cast)
        .toList();
  }

  private static String document(Schema schema, StructDecl type) {
    Definitions definitions = new Definitions();
    Rule root =
        new Containers(definitions).root(SchemaCatalog.of(schema).root(type).named().root());
    return Rule.of("$schema", DIALECT)
        .and("title", type.qualifiedName())
        .merge(root.described(type))
        .and("$defs", definitions.finish())
        .document();
  }
}
