package dev.isoform.schema.compat;

import dev.isoform.schema.Field;
import dev.isoform.schema.link.ListPaths;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Compares paths by the fields that they go through, so that a step may be renamed. */
final class Routes {
  private final Pair<ListPaths> paths;
  private final List<Pair<Slot>> kept;
  private final Set<Pair<Field>> partners = new HashSet<>();
  private final Set<Field> paired = new HashSet<>();

  Routes(Pair<Release> releases, List<Pair<Slot>> kept) {
    paths = releases.map(release -> ListPaths.of(release.schema()));
    this.kept = kept;
    for (Pair<Slot> slots : kept) {
      partners.add(slots.map(Slot::field));
      paired.add(slots.old().field());
    }
  }

  boolean sameReference(Pair<Slot> slots) {
    return same(reference(paths.old(), slots.old()), reference(paths.now(), slots.now()));
  }

  boolean sameParallel(Pair<Slot> slots) {
    return same(parallel(paths.old(), slots.old()), parallel(paths.now(), slots.now()));
  }

  /** The lists of both schemas that a reference of one of them may lead into. */
  List<Pair<Slot>> lists(Slot reference, boolean old) {
    List<Field> lists =
        reference(old ? paths.old() : paths.now(), reference).stream()
            .map(route -> route.get(route.size() - 1))
            .toList();
    return kept.stream()
        .filter(slots -> lists.contains((old ? slots.old() : slots.now()).field()))
        .toList();
  }

  private static List<List<Field>> reference(ListPaths paths, Slot slot) {
    return paths.ofReference(slot.owner().declaration(), slot.field());
  }

  private static List<List<Field>> parallel(ListPaths paths, Slot slot) {
    return paths.ofParallel(slot.owner().declaration(), slot.field());
  }

  /** A route through a field with no partner is under another root, or has its own finding. */
  private boolean same(List<List<Field>> old, List<List<Field>> now) {
    List<List<Field>> after = now.stream().map(Routes::withoutGroups).toList();
    return old.stream()
        .map(Routes::withoutGroups)
        .filter(paired::containsAll)
        .allMatch(before -> after.stream().anyMatch(route -> sameFields(before, route)));
  }

  private boolean sameFields(List<Field> old, List<Field> now) {
    return old.size() == now.size()
        && IntStream.range(0, old.size())
            .allMatch(i -> partners.contains(new Pair<>(old.get(i), now.get(i))));
  }

  private static List<Field> withoutGroups(List<Field> route) {
    return route.stream().filter(field -> !field.group()).toList();
  }
}
