package dev.isoform.schema.compat;

import dev.isoform.schema.Field;
import dev.isoform.schema.Type;
import dev.isoform.schema.mark.Mark;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Text refers to an entry by its key or name, so the same field must go on giving the label. */
final class ChangedLabel implements Rule {
  @Override
  public void field(Pair<Slot> slots, Walk walk) {
    if (walk.medium != Medium.TEXT || slots.old().role().kind() != Role.Kind.REFERENCE) {
      return;
    }
    for (Pair<Slot> list : ChangedTarget.lists(slots.old(), true, walk)) {
      if (Types.elements(list).old() instanceof Type.StructRef old
          && Types.elements(list).now() instanceof Type.StructRef now) {
        Pair<Scope> entries =
            new Pair<>(list.old().owner().enter(old, false), list.now().owner().enter(now, false));
        Pair<Optional<Field>> labels = entries.map(ChangedLabel::label);
        for (Pair<Slot> kept : Match.of(entries, Medium.TEXT).kept()) {
          if (labels.old().equals(Optional.of(kept.old().field()))
              && !labels.now().equals(Optional.of(kept.now().field()))) {
            walk.change("changed-label", kept, kept.old().name() + " no longer labels its entry")
                .breaks("make " + kept.now().name() + " the $Iso.key, since references give it");
          }
        }
      }
    }
  }

  private static Optional<Field> label(Scope entry) {
    List<Slot> slots = entry.slots().stream().filter(slot -> slot.discriminant() < 0).toList();
    return Stream.concat(
            slots.stream().filter(slot -> Mark.KEY.on(slot.field())),
            slots.stream().filter(slot -> slot.name().equals("name") && text(slot)))
        .findFirst()
        .map(Slot::field);
  }

  private static boolean text(Slot slot) {
    return slot.type() == Type.Primitive.TEXT
        || (slot.scalar() && slot.role().kind() == Role.Kind.INTERNED);
  }
}
