package dev.isoform.core.assemble;

import dev.isoform.core.plan.PlanKey;
import dev.isoform.core.plan.SchemaPlan;
import java.util.Arrays;

/**
 * One step by which a fast path builds a message in a {@link Assembler#silent} assembler, with all
 * that the plan decides worked out beforehand. A {@link PushQueue} runs them.
 *
 * <p>Each kind of step has a class of its own, so that the JIT compiler compiles it once, and not
 * again inside every caller.
 */
public abstract class Push {
  static final PlanKey<Registry> ALL = new PlanKey<>(plan -> new Registry());

  /** Its number among its plan's. A queue holds numbers, which cost the collector nothing. */
  final int id;

  @SuppressWarnings("this-escape") // No queue has the number before the step is whole.
  Push(SchemaPlan plan) {
    id = plan.table(ALL).add(this);
  }

  /** Runs it. A step that stores a value takes its spelling, in UTF-8. */
  abstract void run(Assembler out, byte[] text, int start, int length);

  /** The steps of one plan, by number. */
  static final class Registry {
    private Push[] all = {};
    private int count;

    private synchronized int add(Push push) {
      if (count == all.length) {
        all = Arrays.copyOf(all, 2 * count + 16);
      }
      all[count] = push;
      return count++;
    }

    synchronized Push[] all() {
      return all;
    }
  }
}
