package dev.isoform.core.plan;

/** What a value is, apart from how it is represented or encoded. */
public enum Kind {
  VOID("Void", 0),
  BOOL("Bool", 1),
  INT8("Int8", 8),
  INT16("Int16", 16),
  INT32("Int32", 32),
  INT64("Int64", 64),
  UINT8("UInt8", 8),
  UINT16("UInt16", 16),
  UINT32("UInt32", 32),
  UINT64("UInt64", 64),
  FLOAT32("Float32", 32),
  FLOAT64("Float64", 64),
  ENUM("enum", 16),
  GROUP("group", 0),
  TEXT("Text", 0),
  DATA("Data", 0),
  LIST("List", 0),
  STRUCT("struct", 0),
  /** {@code AnyPointer}, an unbound generic parameter, or an interface. */
  ANY("AnyPointer", 0);

  private final String spelling;

  /** The width of a scalar; 0 for all else. */
  public final int bits;

  private final long mask;

  Kind(String spelling, int bits) {
    this.spelling = spelling;
    this.bits = bits;
    mask = bits == 64 ? -1L : (1L << bits) - 1;
  }

  /** Whether a value can be null. */
  public boolean pointer() {
    return ordinal() >= TEXT.ordinal();
  }

  public boolean signed() {
    return ordinal() >= INT8.ordinal() && ordinal() <= INT64.ordinal();
  }

  public boolean unsigned() {
    return ordinal() >= UINT8.ordinal() && ordinal() <= UINT64.ordinal();
  }

  /** The bits that a scalar of this kind occupies. */
  public long mask() {
    return mask;
  }

  /** The number that the bits of an integer stand for. */
  public long extend(long value) {
    return signed() ? value << -bits >> -bits : value;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
