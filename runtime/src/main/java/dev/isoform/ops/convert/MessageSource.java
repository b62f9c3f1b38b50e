package dev.isoform.ops.convert;

import dev.isoform.core.message.Message;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaPlan;
import java.io.Flushable;
import java.io.IOException;
import java.util.function.Function;

/** Messages of one type, given one at a time. */
public interface MessageSource {
  boolean hasNext() throws IOException;

  Message next() throws IOException;

  /** Their type, once the first has been given. It raises a fault where that cannot be told. */
  RootType type();

  /** The plan in which they are shown. */
  default SchemaPlan plan(boolean raw) {
    return type().plan(raw);
  }

  /** Raises a fault if a message may not fit its type, and does not. */
  default void check(Message message) {}

  /** Has an output flushed whenever the next message is not yet at hand. */
  default void beforeWaiting(Flushable output) {}

  /** One message that is in memory. */
  static MessageSource of(Message message, RootType type, Function<Boolean, SchemaPlan> plans) {
    return new MessageSource() {
      private boolean done;

      @Override
      public boolean hasNext() {
        return !done;
      }

      @Override
      public Message next() {
        done = true;
        return message;
      }

      @Override
      public RootType type() {
        return type;
      }

      @Override
      public SchemaPlan plan(boolean raw) {
        return plans.apply(raw);
      }
    };
  }
}
