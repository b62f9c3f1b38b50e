package dev.isoform.core.plan;

import static java.util.Objects.requireNonNull;

import dev.isoform.schema.Annotation;
import dev.isoform.schema.Field;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.link.ListPaths;
import dev.isoform.schema.mark.Mark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the annotations whose list is found by its path and not by its name alone: parallel lists,
 * references with dots, references into text, and references that an overlay adds.
 */
final class PathAnnotations {
  private final Schema schema;

  /** The struct of each field that the root can hold. */
  private final Map<Field, StructDecl> owners = new HashMap<>();

  private final Map<Field, Reference> references = new HashMap<>();
  private final Map<Field, Reference> parallels = new HashMap<>();

  /** The lists that paths end at, and those of them that may be far from the annotated field. */
  private final Set<Field> targets = new HashSet<>();

  private final Set<Field> remote = new HashSet<>();
  private @Nullable ListPaths paths;

  /**
   * Reads the annotations of some structs.
   *
   * @param holdsText says whether a field is a list of Text or interned strings that text shows
   */
  PathAnnotations(
      Schema schema, List<StructDecl> reached, BiPredicate<StructDecl, Field> holdsText) {
    this.schema = schema;
    Set<String> textLists = new HashSet<>();
    for (StructDecl struct : reached) {
      for (Field field : struct.fields()) {
        owners.put(field, struct);
        if (holdsText.test(struct, field)) {
          textLists.add(field.name());
        }
      }
    }
    for (StructDecl struct : reached) {
      for (Field field : struct.fields()) {
        if (Mark.PARALLEL.on(field)) {
          add(
              parallels,
              field,
              reachable(paths().ofParallel(struct, field)),
              Reference.Entries.ANY,
              null);
        }
        if (Mark.REF.on(field)) {
          String path = Mark.REF.text(field);
          String overlay = overlay(field);
          if (overlay != null || path.contains(".") || textLists.contains(path)) {
            reference(struct, field, overlay, holdsText);
          }
        }
      }
    }
  }

  boolean any() {
    return !targets.isEmpty();
  }

  @Nullable Reference reference(Field field) {
    return references.get(field);
  }

  @Nullable Reference parallel(Field field) {
    return parallels.get(field);
  }

  boolean targeted(Field field) {
    return targets.contains(field);
  }

  boolean remote(Field field) {
    return remote.contains(field);
  }

  private ListPaths paths() {
    if (paths == null) {
      paths = ListPaths.of(schema);
    }
    return paths;
  }

  /** The overlay in which a field's {@code ref} stands; null where that is the schema itself. */
  private @Nullable String overlay(Field field) {
    for (Annotation annotation : field.annotations()) {
      if (annotation.id() == Mark.REF.id) {
        String file = "/" + annotation.place().file().replace('\\', '/');
        return schema.overlays().stream()
            .filter(name -> file.endsWith("/" + name))
            .findFirst()
            .orElse(null);
      }
    }
    return null;
  }

  private void reference(
      StructDecl owner,
      Field field,
      @Nullable String overlay,
      BiPredicate<StructDecl, Field> holdsText) {
    List<List<Field>> toStructs = new ArrayList<>();
    List<List<Field>> toText = new ArrayList<>();
    boolean textIsNearest = false;
    for (List<Field> route : reachable(paths().ofReference(owner, field))) {
      Field list = last(route);
      if (IndexAnnotations.holdsStructs(list)) {
        toStructs.add(route);
      } else if (holdsText.test(requireNonNull(owners.get(list)), list)) {
        textIsNearest |= toStructs.isEmpty();
        toText.add(route);
      }
    }
    // In a schema's own source, one name has always meant a list of structs where there is one.
    boolean byName = overlay == null && !Mark.REF.text(field).contains(".");
    if (textIsNearest && (!byName || toStructs.isEmpty())) {
      add(references, field, toText, Reference.Entries.TEXT, overlay);
    } else if (!byName) {
      add(references, field, toStructs, Reference.Entries.STRUCTS, overlay);
    }
  }

  private void add(
      Map<Field, Reference> found,
      Field field,
      List<List<Field>> routes,
      Reference.Entries entries,
      @Nullable String overlay) {
    if (routes.isEmpty()) {
      return;
    }
    List<Field> nearest = routes.get(0);
    List<String> via = nearest.subList(0, nearest.size() - 1).stream().map(Field::name).toList();
    Field list = last(nearest);
    found.put(
        field,
        new Reference(list.name().intern(), Reference.NEAREST, via, entries, field, list, overlay));
    for (List<Field> route : routes) {
      targets.add(last(route));
      if (route.size() > 1 || entries == Reference.Entries.ANY) {
        remote.add(last(route));
      }
    }
  }

  private List<List<Field>> reachable(List<List<Field>> routes) {
    return routes.stream()
        .filter(
            route ->
                owners.keySet().containsAll(route) && last(route).type() instanceof Type.ListOf)
        .toList();
  }

  private static Field last(List<Field> route) {
    return route.get(route.size() - 1);
  }
}
