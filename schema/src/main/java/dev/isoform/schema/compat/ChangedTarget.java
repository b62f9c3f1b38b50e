package dev.isoform.schema.compat;

import dev.isoform.schema.Type;
import dev.isoform.schema.mark.Mark;
import java.util.List;

/** A reference must lead into the same list, under whatever name that list now has. */
final class ChangedTarget implements Rule {
  @Override
  public void field(Pair<Slot> slots, Walk walk) {
    Pair<Role> roles = slots.map(Slot::role);
    if (roles.differs(Role::kind) || roles.old().kind() != Role.Kind.REFERENCE) {
      return;
    }
    List<Pair<Slot>> lists = listsNamed(roles.old(), walk);
    boolean byRoute =
        dotted(slots.old()) || dotted(slots.now()) || lists.isEmpty() || intoText(slots, walk);
    boolean same = byRoute ? walk.routes().sameReference(slots) : sameByName(roles, lists, walk);
    if (!same) {
      Pair<String> paths = slots.map(ChangedTarget::path);
      String now = paths.differs(path -> path) ? paths.now() : "another list of that name";
      walk.change(
              "changed-target",
              slots,
              slots.old().name() + " pointed into " + paths.old() + " and points into " + now)
          .breaks("keep its target, and add a new field for the new one");
    }
  }

  private static boolean sameByName(Pair<Role> roles, List<Pair<Slot>> lists, Walk walk) {
    boolean followed =
        lists.stream().allMatch(list -> list.now().name().equals(roles.now().list()));
    long holders = lists.stream().map(list -> list.old().field()).distinct().count();
    return followed
        && (walk.medium == Medium.JAVA
            || !((roles.differs(Role::climb) && holders > 1) || shadowed(roles, walk)));
  }

  private static String path(Slot slot) {
    return dotted(slot) ? Mark.REF.text(slot.field()) : slot.role().list();
  }

  private static boolean dotted(Slot slot) {
    return Mark.REF.text(slot.field()).contains(".");
  }

  /**
   * Whether the old list holds strings, which a list of structs elsewhere may share a name with.
   */
  private static boolean intoText(Pair<Slot> slots, Walk walk) {
    return walk.routes().lists(slots.old(), true).stream()
        .map(Pair::old)
        .anyMatch(
            list ->
                Types.innermost(list.type()) == Type.Primitive.TEXT
                    || list.role().kind() == Role.Kind.INTERNED);
  }

  /** The old lists that a reference of the old schema, or of the new, may lead into. */
  static List<Pair<Slot>> lists(Slot reference, boolean old, Walk walk) {
    List<Pair<Slot>> named = dotted(reference) ? List.of() : listsNamed(reference.role(), walk);
    return named.isEmpty() ? walk.routes().lists(reference, old) : named;
  }

  /** The old lists of structs that have the name of a reference's list, each with its partner. */
  private static List<Pair<Slot>> listsNamed(Role role, Walk walk) {
    return walk.matches.stream()
        .flatMap(match -> match.kept().stream())
        .filter(slots -> named(slots.old(), role))
        .toList();
  }

  /** Whether the reference's own struct has gained a list of that name, which is nearer. */
  private static boolean shadowed(Pair<Role> roles, Walk walk) {
    return roles.now().climb() == Role.NEAREST
        && walk.matches.stream()
            .filter(match -> match.added().stream().anyMatch(slot -> named(slot, roles.now())))
            .flatMap(match -> match.kept().stream())
            .anyMatch(slots -> slots.now().role().equals(roles.now()));
  }

  private static boolean named(Slot slot, Role role) {
    return slot.name().equals(role.list())
        && slot.type() instanceof Type.ListOf list
        && list.element() instanceof Type.StructRef;
  }
}
