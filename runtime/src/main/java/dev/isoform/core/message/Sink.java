package dev.isoform.core.message;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.strings.Bytes;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Stores one message that is pushed into it, fields in any order. Each value goes to the member
 * last selected or, in a list, after the last element. The caller has checked it against the plan.
 */
public interface Sink {
  /** Names the field of the open struct, or of a group in it, that comes next. */
  void select(FieldPlan field);

  /** Sets the discriminant of the open struct, or of a group in it. */
  void discriminant(StructPlan plan, int discriminant);

  void scalar(long bits);

  /** Holds a number of any width in an indexed slot, until the index is known. */
  void code(long code);

  /** Text or Data, as the slot's type says. */
  void bytes(byte[] bytes, int offset, int length);

  /** What {@link View#opaque} gave. */
  void opaque(byte[] bytes);

  /** A null pointer, or Void. */
  void nothing();

  void beginStruct(StructPlan plan);

  /** Opens a list. With a storage, its elements are boxed. */
  void beginList(TypePlan element, @Nullable ListStorage storage);

  /**
   * Lays unknown data under the open struct, after all its fields.
   *
   * @param given the members that were pushed, which win where the two overlap
   * @param literal gives the code for an index that the unknown data holds
   */
  void unknownFields(
      UnknownFields unknownFields, Predicate<FieldPlan> given, LongUnaryOperator literal);

  /** Closes the open struct or list. */
  void end();

  /** Gives the open struct the label that its text has. A stored message has no use for one. */
  default void label(Bytes label) {}

  /** Gives the open list's last entry its label, and that of the entry that it belongs to. */
  default void marks(byte @Nullable [] label, byte @Nullable [] owner) {}

  /** The message, once its root is closed. */
  Message finish();
}
