package dev.isoform.core.codec;

import dev.isoform.codec.Locator;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.SchemaPlan;
import org.jspecify.annotations.Nullable;

/**
 * Works out the type of an input's messages, from the caller's options and from what a reader
 * finds.
 */
public interface RootResolver {
  /** Takes the input's header, and judges it. It may supply the schema and the type. */
  void header(Message header);

  /** Takes the root type from a document that names it, or checks the name against the type. */
  void declare(String name);

  /** The plan of the root. It raises a fault where the type cannot be told. */
  SchemaPlan plan(boolean raw);

  /** The raw plan as far as it can be told before a header is read. Asking settles nothing. */
  default @Nullable SchemaPlan likelyPlan() {
    return plan(true);
  }

  /** An assembler for one message. */
  Assembler assembler(SchemaPlan plan, Locator locator);

  /** A {@link Assembler#silent} one for a fast path; null where the message needs a full one. */
  default @Nullable Assembler silentAssembler(boolean raw) {
    return null;
  }

  /** One for the plan of the root. */
  default Assembler assembler(boolean raw, Locator locator) {
    return assembler(plan(raw), locator);
  }
}
