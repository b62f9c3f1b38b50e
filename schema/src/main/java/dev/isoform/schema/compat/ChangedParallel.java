package dev.isoform.schema.compat;

import dev.isoform.schema.mark.Mark;

/** A parallel list must go on belonging to the same list, under whatever name that now has. */
final class ChangedParallel implements Rule {
  @Override
  public void field(Pair<Slot> slots, Walk walk) {
    Pair<String> paths = slots.map(slot -> Mark.PARALLEL.text(slot.field()));
    String name = slots.old().name();
    if (walk.medium == Medium.JAVA || (paths.old().isEmpty() && paths.now().isEmpty())) {
      return;
    } else if (paths.old().isEmpty()) {
      walk.change("tighter-constraint", slots, name + " must now be as long as " + paths.now())
          .breaks("allow all that the old schema did");
    } else if (paths.now().isEmpty()) {
      String what = name + " is no longer parallel to " + paths.old();
      if (walk.medium == Medium.TEXT) {
        walk.change("changed-representation", slots, what)
            .breaks("keep it parallel, since text says what each entry belongs to");
      } else {
        walk.change("looser-constraint", slots, what)
            .note("old readers find an error where the lengths differ");
      }
    } else if (!walk.routes().sameParallel(slots)) {
      String now = paths.differs(path -> path) ? paths.now() : "another list of that name";
      walk.change(
              "changed-target",
              slots,
              name + " was parallel to " + paths.old() + " and is parallel to " + now)
          .breaks("keep its target, and add a new field for the new one");
    }
  }
}
