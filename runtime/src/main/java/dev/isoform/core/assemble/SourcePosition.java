package dev.isoform.core.assemble;

import dev.isoform.codec.Locator;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.problem.Fault;

/** A place in the input, kept for an error that only later input can confirm. */
public record SourcePosition(long line, long column, long offset, DataPath path)
    implements Locator {
  static final SourcePosition NOWHERE = new SourcePosition(Locator.NOWHERE, DataPath.ROOT);

  SourcePosition(Locator locator, DataPath path) {
    this(locator.line(), locator.column(), locator.offset(), path);
  }

  /** Gives a fault this place, and this path unless it has one. */
  Fault locate(Fault fault) {
    return fault.at(path).at(this);
  }
}
