package dev.isoform.ops.diff;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.StringTable;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.strings.StringPool;

/** One of the two messages, with all that works on it alone. */
final class ComparedMessage {
  final StringTable strings;
  final Hasher hasher;
  final ValuePrinter printer;
  final Bytes text = new Bytes();

  private final Message message;
  private final SchemaPlan plan;

  /**
   * The message must fit the plan. The pool is the other message's too. Paths start at the prefix.
   */
  ComparedMessage(Message message, SchemaPlan plan, StringPool pool, DataPath prefix) {
    this.message = message;
    this.plan = plan;
    strings = new StringTable(root().table(), pool);
    hasher = new Hasher(strings);
    printer = new ValuePrinter(hasher, prefix);
  }

  /** The root, with nothing yet worked out about its lists. */
  Cursor root() {
    return message.root(plan);
  }
}
