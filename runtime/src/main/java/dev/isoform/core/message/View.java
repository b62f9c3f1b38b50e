package dev.isoform.core.message;

import dev.isoform.core.strings.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Typed reads of a struct, group or list, as it is represented. A slot is a {@link FieldPlan#index}
 * or a position in the list. Data that does not fit the schema raises a {@code Fault}.
 */
public interface View {
  /** The length of a list; 0 for all else. */
  int size();

  /** How a list is stored, where that is not how the schema would store it. */
  @Nullable ListStorage storage();

  /** Tells a list from the message's other lists. */
  long identity();

  /** The discriminant of a struct's or group's union; 0 without one. */
  int discriminant();

  /** What a struct holds that its type does not explain. A group leaves that to its struct. */
  @Nullable UnknownFields unknownFields();

  boolean hasUnknownFields();

  /** Where in the input a slot lies, or else its holder; -1 for a message that was built. */
  long offset(int slot);

  /** A scalar's bits, zero-extended. */
  long scalar(int slot);

  /** Whether a pointer is not null. */
  boolean present(int slot);

  /** Puts Text, without its terminator, or Data that is present into a buffer. */
  void bytes(int slot, Bytes into);

  /** Any pointer that is present, as a canonical message that has it as the root. */
  byte[] opaque(int slot);
}
