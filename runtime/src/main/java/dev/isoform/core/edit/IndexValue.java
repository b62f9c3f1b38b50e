package dev.isoform.core.edit;

import dev.isoform.core.problem.Fault;
import org.jspecify.annotations.Nullable;

/** An interned string or a reference in a {@link Node}, whose number may not be known yet. */
public final class IndexValue {
  /** The string, or the reference's label. */
  public byte @Nullable [] text;

  /** The entry that the reference points to. */
  public @Nullable Node entry;

  /** With neither of those, the number as it was given. */
  public long number = -1;

  /** Where its text stands; line 0 for nowhere. */
  public long line;

  public long column;

  public IndexValue() {}

  public static IndexValue of(long number) {
    IndexValue index = new IndexValue();
    index.number = number;
    return index;
  }

  public static IndexValue of(byte[] text) {
    IndexValue index = new IndexValue();
    index.text = text;
    return index;
  }

  public static IndexValue of(Node entry) {
    IndexValue index = new IndexValue();
    index.entry = entry;
    return index;
  }

  public Fault locate(Fault fault) {
    return line > 0 ? fault.atLine(line, column) : fault;
  }
}
