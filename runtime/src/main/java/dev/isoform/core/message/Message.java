package dev.isoform.core.message;

import dev.isoform.codec.BuiltMessage;
import dev.isoform.core.plan.SchemaPlan;

/** One whole message. */
public interface Message extends BuiltMessage {
  /** The root, seen as a type. */
  Cursor root(SchemaPlan plan);

  /** How deep it nests, or more. A recursive walk gives this to {@link DeepStack}. */
  int depth();
}
