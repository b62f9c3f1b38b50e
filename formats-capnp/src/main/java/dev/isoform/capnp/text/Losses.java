package dev.isoform.capnp.text;

import dev.isoform.core.path.DataPath;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What one output cannot hold: the first such value, and how many there are. */
final class Losses {
  private String first = "";
  private DataPath firstPath = DataPath.ROOT;
  private long firstMessage;
  private long message;
  private long count;

  void nextMessage() {
    message++;
  }

  /** Notes a value. Only the first one's path is worked out. */
  void add(String what, Supplier<DataPath> path) {
    if (count++ == 0) {
      first = what;
      firstPath = path.get();
      firstMessage = message;
    }
  }

  /** Gives one warning for all, if there are any. */
  void report(Consumer<Fault> warnings) {
    if (count > 0) {
      String rest = count == 2 ? "1 more value" : (count - 1) + " more values";
      warnings.accept(
          Problem.LEFT_OUT
              .fault(TextCodec.ID, count == 1 ? first : first + " (nor " + rest + " after it)")
              .at(firstPath)
              .inMessage(firstMessage)
              .asWarning());
    }
  }
}
