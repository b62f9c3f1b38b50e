package dev.isoform.capnp.wire;

import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.message.Canonical;
import dev.isoform.core.message.Pointers;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.schema.StructDecl;

/**
 * Watches an input that was only guessed to be framed. The root pointer of a flat message reads as
 * a table of one segment, and the root's first word then reads as the root pointer.
 */
final class FramingGuess {
  private static final String HINT = "; a flat message needs --from";

  private final WireCodec codec;
  private final DecodeContext context;
  private boolean warned;

  FramingGuess(WireCodec codec, DecodeContext context) {
    this.codec = codec;
    this.context = context;
  }

  /** The fault to report for a message whose root pointer does not verify. */
  Fault explain(StoredMessage message, Fault fault) {
    String why = "the root is malformed, or lies out of the bounds of its segment";
    return fault.problem == Problem.BAD_POINTER && message.starts.length == 2
        ? message.at(0, Problem.BAD_POINTER.fault(why + HINT))
        : fault;
  }

  /** Judges a verified message, whose furthest object ends at {@code extent}. */
  void check(StoredMessage message, long extent) {
    if (warned || message.starts.length != 2) {
      return;
    }
    long root = message.words.get(0);
    long kind = Pointers.kind(message.tag(0));
    StructDecl type = context.givenType();
    if (type != null && kind != Pointers.STRUCT) {
      String found = kind == Pointers.LIST ? "a list" : "a capability";
      throw message.at(0, Problem.SCHEMA_MISMATCH.fault(found, type.qualifiedName() + HINT));
    } else if (Pointers.offset(root) == 0 && 2 * extent > message.starts[1] + 1) {
      return;
    }
    // Builders leave zeros where they drop an object, and those are not data.
    long reached = nonZeroWords(Canonical.of(message, Canonical.ONE_SEGMENT));
    long unread = nonZeroWords(message) - reached;
    if (unread > 0 && unread >= reached) {
      warned = true;
      String advice =
          codec.packed
              ? "if it is flat, give --from flat-packed"
              : "if it is flat, give --from flat or --from canonical";
      context
          .warnings()
          .accept(
              message
                  .at(
                      0,
                      Problem.UNREAD_DATA.fault(codec.id(), 8 * unread + " bytes of data", advice))
                  .asWarning());
    }
  }

  /** Counts them after the root pointer. */
  private static long nonZeroWords(StoredMessage message) {
    long count = 0;
    for (long i = 1; i < message.starts[message.starts.length - 1]; i++) {
      count += message.words.get(i) == 0 ? 0 : 1;
    }
    return count;
  }
}
