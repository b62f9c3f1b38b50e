package dev.isoform.core.codec;

import dev.isoform.core.plan.FieldPlan;

/** The names under which a {@link ValueSink} carries what plain values cannot say. */
final class ReservedNames {
  static final String PREFIX = "$";
  static final String RAW = "$raw";
  static final String LABEL = "$id";
  static final String OWNER = "$for";

  /** The value of a list's entry that is no struct, where it has a label or an owner. */
  static final String VALUE = "$value";

  static final String MEMBER = "$member";
  static final String STRINGS = "$strings";
  static final String OPAQUE = "$opaque";

  /**
   * A struct's unknown data. Each of its unknown pointers has its position after the other name.
   */
  static final String UNKNOWN_DATA = "$unknown";

  static final String UNKNOWN_POINTER = "$unknown.";

  private ReservedNames() {}

  /** The fields that a record adds have the prefix of XML. */
  static String of(FieldPlan field) {
    return field.declaration == null ? field.name.replace("iso:", PREFIX) : field.name;
  }
}
