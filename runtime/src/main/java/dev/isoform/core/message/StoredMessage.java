package dev.isoform.core.message;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.constants.Constants;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.schema.Field;
import org.jspecify.annotations.Nullable;

/**
 * A message: its segments laid end to end, so that one number addresses any word. Pointers are
 * followed unchecked; a message is either built here or passed by the {@link Verifier}.
 */
public final class StoredMessage implements Message {
  /** A message under construction has no real segments. Its far pointers name windows this wide. */
  static final int WINDOW = 28;

  public final Words words;

  /** Where each segment starts, and then where the last ends; empty for windows. */
  public final long[] starts;

  /** The offset in the input of word 0; -1 for a message that was built. */
  private final long origin;

  /** Set by whatever verified or built it: how deep it nests, and the limits that it met. */
  int depth;

  ResourceLimits limits = ResourceLimits.DEFAULT;

  /** Only while it is a draft. */
  @Nullable Arena arena;

  public StoredMessage(Words words, long[] starts, long origin) {
    this.words = words;
    this.starts = starts;
    this.origin = origin;
  }

  long rootPointer() {
    return starts.length == 0 ? 0 : starts[0];
  }

  @Override
  public StoredCursor root(SchemaPlan plan) {
    return StoredCursor.follow(null, 0, plan.root(), this, rootPointer());
  }

  @Override
  public int depth() {
    return depth;
  }

  /** In a draft: what {@link Sink#code} put in a field; 0 where nothing did. */
  public long code(long bit, long mask) {
    long code = words.field(bit, mask);
    return code != mask ? code : requireNonNull(arena).wide.get(bit);
  }

  /** In a draft: whether a pointer that is not null came in opaque, and so holds no codes. */
  public boolean isVerbatim(long pointer) {
    return requireNonNull(arena).verbatim(pointer);
  }

  /**
   * The struct or list that the schema gives a field as its default.
   *
   * @param owner the struct in which it stands for a null pointer; null to have it stand alone
   */
  public static StoredCursor defaultValue(@Nullable Cursor owner, FieldPlan field) {
    Field declared = requireNonNull(field.declaration);
    byte[] framed =
        Constants.encode(
            field.owner.schemaPlan.schema, declared.type(), declared.defaultValue().orElseThrow());
    return StoredCursor.follow(owner, field.index, field.type, flat(framed, 8), 0);
  }

  /** The one segment that some bytes hold from an offset on. It has not been verified. */
  static StoredMessage flat(byte[] bytes, int from) {
    int count = (bytes.length - from) / 8;
    Words words = new Words();
    words.ensure(count);
    words.putBytes(0, bytes, from, 8 * count);
    return new StoredMessage(words, new long[] {0, count}, -1);
  }

  /** The word that gives the kind and size of what a pointer leads to. */
  public long tag(long pointer) {
    long word = words.get(pointer);
    if (Pointers.kind(word) != Pointers.FAR) {
      return word;
    }
    return words.get(landing(word) + (Pointers.twoWords(word) ? 1 : 0));
  }

  /** Where the struct or list that a pointer leads to starts. */
  public long target(long pointer) {
    long word = words.get(pointer);
    if (Pointers.kind(word) != Pointers.FAR) {
      return pointer + 1 + Pointers.offset(word);
    }
    long pad = landing(word);
    return Pointers.twoWords(word)
        ? landing(words.get(pad))
        : pad + 1 + Pointers.offset(words.get(pad));
  }

  private long landing(long far) {
    long segment = Pointers.farSegment(far);
    return (starts.length == 0 ? segment << WINDOW : starts[(int) segment])
        + Pointers.farPosition(far);
  }

  /** The offset in the input of a bit; -1 for a message that was built. */
  long offset(long bit) {
    return origin < 0 ? -1 : origin + (bit >>> 3);
  }

  /** Whether the root is a struct whose first data word is this. */
  public boolean startsWith(long word) {
    long tag = tag(rootPointer());
    return Pointers.kind(tag) == Pointers.STRUCT
        && Pointers.dataWords(tag) > 0
        && words.get(target(rootPointer())) == word;
  }

  /** Places a fault at a word. */
  public Fault at(long word, Fault fault) {
    return origin < 0 ? fault : fault.atByte(origin + 8 * word);
  }
}
