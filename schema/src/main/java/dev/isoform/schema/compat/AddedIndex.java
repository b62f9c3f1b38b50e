package dev.isoform.schema.compat;

/** An index has no value that means "none", so old files give a new one an arbitrary meaning. */
final class AddedIndex implements Rule {
  @Override
  public void members(Match match, Walk walk) {
    for (Slot slot : match.unavoidable()) {
      Role role = slot.role();
      if (!slot.scalar() || !role.index()) {
        continue;
      }
      Change.Draft change =
          walk.added("added-index", match, slot, slot.name() + " is new and " + role);
      if (walk.medium == Medium.BINARY) {
        change.note("in old files it has its default index, whichever entry that is");
      } else if (walk.medium == Medium.TEXT
          && role.kind() == Role.Kind.REFERENCE
          && !ChangedTarget.lists(slot, false, walk).isEmpty()) {
        change.breaks("text may not leave it out, so put it in a union after a Void member");
      }
    }
  }
}
