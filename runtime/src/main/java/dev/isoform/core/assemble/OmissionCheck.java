package dev.isoform.core.assemble;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.StructPlan;
import org.jspecify.annotations.Nullable;

/** Judges the references and numbers that a struct or group does not give. */
final class OmissionCheck {
  private final Assembler assembler;
  private final ReferenceReader references;
  private final @Nullable AssemblyListener watcher;

  OmissionCheck(
      Assembler assembler, ReferenceReader references, @Nullable AssemblyListener watcher) {
    this.assembler = assembler;
    this.references = references;
    this.watcher = watcher;
  }

  /** Checks a level that is about to close. */
  void check(Frame frame) {
    check(frame, frame.plan(), frame.chosen < 0 && !frame.unknownMember);
  }

  /** Notes a member that is left out, and returns whether it is a reference into a list. */
  boolean reference(Frame frame, FieldPlan field) {
    Reference target = field.type.reference;
    return target != null
        && !references.hasDefault(target)
        && references.omit(frame, field, target);
  }

  /** The plan is the level's, or that of a group left out of it. */
  private void check(Frame frame, StructPlan plan, boolean firstMember) {
    for (FieldPlan field : plan.fields) {
      if (frame.given(field) || !field.activeFor(firstMember ? 0 : -1) || reference(frame, field)) {
        continue;
      }
      Reference target = field.type.reference;
      if (target != null
          && references.hasDefault(target)
          && field.defaultBits != 0
          && plan.id == frame.plan().id) {
        assembler.select(field);
        assembler.bits(field.defaultBits);
      } else if (field.type.kind == Kind.GROUP) {
        check(frame, field.type.struct(), true);
      } else if (watcher != null && field.type.kind.bits > 0 && !field.type.indexed()) {
        watcher.leftOut(
            field,
            fault ->
                new SourcePosition(frame.line, frame.column, -1, frame.path().field(field.name))
                    .locate(fault));
      }
    }
  }
}
