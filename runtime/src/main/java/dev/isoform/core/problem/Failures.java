package dev.isoform.core.problem;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.threads.DeepStack;
import java.util.function.Supplier;

/** Turns the faults of a piece of work into the errors that users see. */
public final class Failures {
  private Failures() {}

  /** Runs the work, and reports a {@link Fault} as an error in the named input. */
  public static <T, E extends Exception> T report(
      String input, ResourceLimits limits, DeepStack.Work<T, E> work) throws E {
    try {
      return work.run();
    } catch (Fault fault) {
      throw fault.report(input);
    } catch (StackOverflowError e) {
      throw Problem.TOO_DEEP.fault(limits.depth()).report(input);
    }
  }

  /** Runs the work, and reports a {@link Fault} as a caller's wrong argument. */
  public static <T> T asArgument(String prefix, Supplier<T> work) {
    try {
      return work.get();
    } catch (Fault fault) {
      throw new IllegalArgumentException(prefix + fault.getMessage(), fault);
    }
  }
}
