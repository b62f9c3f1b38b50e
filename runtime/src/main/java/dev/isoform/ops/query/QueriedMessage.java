package dev.isoform.ops.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.LazyLabels;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.text.Digits;
import dev.isoform.core.text.Escapes;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.schema.IsoformException;
import org.jspecify.annotations.Nullable;

/** What the rows of one message share: its place in the input, and the labels of its entries. */
final class QueriedMessage {
  final Message message;
  final ResourceLimits limits;
  private final String input;

  /** Counted from 1. */
  private final long number;

  private @Nullable LazyLabels labels;

  QueriedMessage(Message message, ResourceLimits limits, String input, long number) {
    this.message = message;
    this.limits = limits;
    this.input = input;
    this.number = number;
  }

  /** The UTF-8 of a value that is neither a struct nor a list, or the bytes of Data. */
  byte[] bytes(Cursor value) {
    Cursor parent = requireNonNull(value.parent);
    TypePlan type = value.type;
    if (type.kind.pointer()) {
      return requireNonNullElse(Cells.storedBytes(parent, value.slot), new byte[0]);
    } else if (!type.indexed()) {
      return spelling(value).getBytes(UTF_8);
    }
    long index = parent.scalar(value.slot);
    Cursor list = type.interned ? parent.table() : parent.referencedList(value.slot);
    if (list == null || !list.contains(index)) {
      return ("#" + Long.toUnsignedString(index)).getBytes(UTF_8);
    } else if (type.interned) {
      return requireNonNullElse(list.read((int) index), new byte[0]);
    }
    labels = labels == null ? new LazyLabels(value.root) : labels;
    return labels.of(list, (int) index);
  }

  /** Any value as text. */
  String text(Cursor value) {
    Kind kind = value.type.kind;
    if (value.type.hasFields() || value.isList()) {
      return DeepStack.call(message.depth(), limits, () -> JsonLine.of(value, this));
    } else if (kind == Kind.DATA || kind == Kind.ANY) {
      return Escapes.base64(bytes(value));
    }
    return kind == Kind.TEXT || value.type.indexed()
        ? new String(bytes(value), UTF_8)
        : spelling(value);
  }

  private static String spelling(Cursor value) {
    Kind kind = value.type.kind;
    long bits = kind == Kind.VOID ? 1 : requireNonNull(value.parent).scalar(value.slot);
    if (kind == Kind.VOID || kind == Kind.BOOL) {
      return Boolean.toString(bits != 0);
    } else if (kind == Kind.ENUM && bits < value.type.enumeration().names.size()) {
      return value.type.enumeration().names.get((int) bits);
    }
    return Digits.text(bits, kind);
  }

  IsoformException report(Fault fault) {
    return fault.inMessage(number).report(input);
  }
}
