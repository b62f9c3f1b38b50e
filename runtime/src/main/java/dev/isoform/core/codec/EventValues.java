package dev.isoform.core.codec;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.assemble.ScalarSpelling;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The single values of a {@link ValueSink}, as Java objects. */
final class EventValues {
  private EventValues() {}

  /** Pushes one as an assembler's next value. */
  static void push(@Nullable Object value, Assembler into) {
    TypePlan type = into.type();
    if (value == null) {
      into.nothing();
    } else if (value instanceof byte[] bytes && (type.kind == Kind.DATA || type.isText())) {
      into.bytes(bytes);
    } else if (value instanceof String text
        && (type.kind.bits > 0
            || type.kind == Kind.TEXT
            || (type.kind == Kind.STRUCT && type.struct().quantity))) {
      into.spelling(text);
    } else {
      pushScalar(value, type, into);
    }
  }

  private static void pushScalar(Object value, TypePlan type, Assembler into) {
    Supplier<Fault> wrongType = () -> Problem.WRONG_TYPE.fault(describe(value), type);
    long bits;
    try {
      if (type.indexed()) {
        throw wrongType.get();
      }
      bits = ScalarSpelling.bits(type, value, wrongType);
    } catch (Fault fault) {
      into.tolerate(fault);
      into.standIn();
      return;
    }
    into.bits(bits);
  }

  /** One as a message shows it. */
  static String describe(@Nullable Object value) {
    if (value instanceof String text) {
      return Problem.quote(text);
    } else if (value instanceof Number) {
      return "the number " + Problem.line(value.toString());
    }
    return value instanceof byte[] ? "bytes" : String.valueOf(value);
  }
}
