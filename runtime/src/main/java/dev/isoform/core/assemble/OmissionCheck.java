package dev.isoform.core.assemble;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.StructPlan;
import org.jspecify.annotations.Nullable;

/** Judges the references and numbers that a struct or group does not give. */
final class OmissionCheck {
  private final Assembler assembler;
  private final Frame root;
  private final PendingIndices codes;
  private final @Nullable AssemblyListener watcher;

  OmissionCheck(
      Assembler assembler, Frame root, PendingIndices codes, @Nullable AssemblyListener watcher) {
    this.assembler = assembler;
    this.root = root;
    this.codes = codes;
    this.watcher = watcher;
  }

  /** Checks a level that is about to close. */
  void check(Frame frame) {
    if (frame.plan().refers || watcher != null) {
      check(frame, frame.plan(), frame.chosen == null && !frame.unknownMember);
    }
  }

  /** Notes a member that is left out, and returns whether it is a reference into a list. */
  boolean reference(Frame frame, FieldPlan field) {
    Reference target = field.type.reference;
    LabelScope labels = target == null ? null : frame.scope(target, root, codes);
    if (labels != null) {
      labels.omit(field, assembler);
    }
    return labels != null;
  }

  /** The shape is the level's, or that of a group left out of it. */
  private void check(Frame frame, StructPlan plan, boolean firstMember) {
    for (FieldPlan field : plan.fields) {
      if (frame.given(field) || !field.activeFor(firstMember ? 0 : -1) || reference(frame, field)) {
        continue;
      }
      if (field.type.kind == Kind.GROUP) {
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
