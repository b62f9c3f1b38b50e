package dev.isoform.json.read;

import dev.isoform.core.problem.Fault;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** Carries warnings from the parser, which may run ahead on a second thread, to the reader. */
final class ParserWarnings {
  private record Warning(Fault fault, long line) {}

  private final Queue<Warning> waiting = new ConcurrentLinkedQueue<>();

  void add(Fault fault, long line, long column) {
    waiting.add(new Warning(fault.atLine(line, column).asWarning(), line));
  }

  /** Passes on those that come before a line. */
  void deliver(long line, Consumer<Fault> to) {
    while (!waiting.isEmpty() && waiting.element().line() < line) {
      to.accept(waiting.remove().fault());
    }
  }
}
