package dev.isoform.core.plan;

import static java.util.Objects.requireNonNull;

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
              false);
        }
        if (Mark.REF.on(field)) {
          String path = Mark.REF.text(field);
          boolean overlaid = overlaid(struct, field);
          if (overlaid || path.contains(".") || textLists.contains(path)) {
            reference(struct, field, overlaid, holdsText);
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

  private boolean overlaid(StructDecl owner, Field field) {
    if (schema.overlays().isEmpty()) {
      return false;
    }
    StructDecl plain = (StructDecl) schema.withoutOverlays().declaration(owner.id());
    return !Mark.REF.on(plain.field(field.name()).orElseThrow());
  }

  private void reference(
      StructDecl owner, Field field, boolean overlaid, BiPredicate<StructDecl, Field> holdsText) {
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
    boolean byName = !overlaid && !Mark.REF.text(field).contains(".");
    if (textIsNearest && (!byName || toStructs.isEmpty())) {
      add(references, field, toText, Reference.Entries.TEXT, overlaid);
    } else if (!byName) {
      add(references, field, toStructs, Reference.Entries.STRUCTS, overlaid);
    }
  }

  private void add(
      Map<Field, Reference> found,
      Field field,
      List<List<Field>> routes,
      Reference.Entries entries,
      boolean overlaid) {
    if (routes.isEmpty()) {
      return;
    }
    List<Field> nearest = routes.get(0);
    List<String> via = nearest.subList(0, nearest.size() - 1).stream().map(Field::name).toList();
    Field list = last(nearest);
    found.put(
        field,
        new Reference(
            list.name().intern(), Reference.NEAREST, via, entries, field, list, overlaid));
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
