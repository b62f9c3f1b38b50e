package dev.isoform.ops.migrate;

import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Locator;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.edit.NodeTree;
import dev.isoform.core.edit.NodeWriter;
import dev.isoform.core.edit.StructNode;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.StoreSink;
import dev.isoform.core.message.Verifier;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.ReferenceScan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.core.values.TypeCheck;
import dev.isoform.core.values.Walker;
import dev.isoform.schema.Finding;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** A step that has been planned, and that carries one message at a time. */
final class MigrationStep {
  private final StepDefinition step;
  private final RootType old;
  private final RootType now;
  private final StructConversion conversion;
  private final Map<Change, StepCode> code = new LinkedHashMap<>();

  /** It may be run only if nothing was added to the findings. */
  MigrationStep(StepDefinition step, StepCode.Loader loader, Findings findings) {
    this.step = step;
    old = step.from().root();
    now = step.to().root();
    conversion = MigrationPlanner.of(step, old.named(), now.named(), findings);
    for (Change change : step.changes()) {
      try {
        if (change.verb().equals("java")) {
          code.put(change, loader.load(change.subject()));
        }
      } catch (Fault fault) {
        findings.add(change.place(), fault);
      }
    }
  }

  /** The verifier holds opaque data to the allowance of the whole input. */
  Message carry(Message message, ResourceLimits limits, Verifier opaques) {
    TypeCheck.run(message, old.raw(), limits);
    return DeepStack.call(message.depth(), limits, () -> convert(message, limits, opaques));
  }

  private Message convert(Message message, ResourceLimits limits, Verifier opaques) {
    if (!step.dropsUnknown()) {
      UnknownDataCheck.refuse(message.root(old.named()), step);
    }
    Assembler assembler =
        new Assembler(
            now.named(), new StoreSink(now.named(), limits, opaques), Locator.NOWHERE, null);
    MessageConverter converter =
        new MessageConverter(
            conversion,
            ReferenceScan.full(message, old.named(), limits),
            assembler,
            limits,
            !code.isEmpty());
    Message copy = converter.run();
    if (code.isEmpty()) {
      return copy;
    }
    Message result =
        complete(NodeTree.root(message, old, limits), NodeTree.root(copy, now, limits), limits);
    DeepStack.run(
        result.depth(),
        limits,
        () -> new PendingCheck(converter.pending).walk(result.root(now.named())));
    return result;
  }

  private Message complete(StructNode before, StructNode after, ResourceLimits limits) {
    Change last = null;
    for (Map.Entry<Change, StepCode> one : code.entrySet()) {
      last = one.getKey();
      try {
        one.getValue().apply(before, after);
      } catch (RuntimeException | LinkageError | AssertionError e) {
        throw Problem.CODE_FAILED.fault(last.subject(), last.place(), Problem.line(e.toString()));
      }
    }
    try {
      return NodeWriter.write(after, limits);
    } catch (Fault fault) {
      Finding finding = fault.finding("");
      String path = finding.path().isEmpty() ? "" : " (at " + finding.path() + ")";
      throw Problem.CODE_FAILED.fault(
          requireNonNull(last).subject(), last.place(), finding.message() + path);
    }
  }

  /** Refuses a reference that was left for the code to set, and that it has not set. */
  private static final class PendingCheck extends Walker {
    private final Set<FieldPlan> pending;

    PendingCheck(Set<FieldPlan> pending) {
      this.pending = pending;
    }

    @Override
    protected void leaf(Cursor parent, int slot, TypePlan type) {
      FieldPlan field =
          type.reference == null || parent.isList() ? null : parent.plan().fields[slot];
      if (field != null && pending.contains(field) && parent.scalar(slot) == type.kind.mask()) {
        throw parent.locate(
            slot,
            Problem.MISSING_REFERENCE
                .fault(field.name, requireNonNull(type.reference).list())
                .atByte(-1));
      }
    }
  }
}
