package dev.isoform.ops.diff;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Message;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.strings.StringPool;
import org.jspecify.annotations.Nullable;

/**
 * Compares two messages, again while references cast doubt on the alignment, and keeps the best.
 */
final class MessageComparison {
  private static final int MOST = 6;

  private final ComparedMessage old;
  private final ComparedMessage now;
  private final long message;

  private final long room;

  /** The messages must fit their plans. Paths start with {@code root}. */
  MessageComparison(
      Message first,
      Message second,
      SchemaPlan schemaPlan,
      long message,
      DataPath root,
      long room) {
    StringPool pool = new StringPool();
    old = new ComparedMessage(first, schemaPlan, pool, root);
    now = new ComparedMessage(second, schemaPlan, pool, root);
    this.message = message;

    this.room = room;
  }

  DeltaList run() {
    DeltaList byPosition = round(null, 0);
    if (byPosition.count() == 0) {
      return byPosition;
    }
    DeltaList best = null;
    boolean doubtful = true;
    // In a list of equal entries that refer to each other, only rightly paired entries vote well,
    // and those may all lie at one end.
    for (int pass = 0; pass < 2 && doubtful; pass++) {
      Aligner aligner = new Aligner(old.hasher, now.hasher, pass == 1);
      long previous = Long.MAX_VALUE;
      for (int i = 0; i < MOST && doubtful; i++) {
        DeltaList found = round(aligner, room);
        if (best == null || found.count() < best.count()) {
          best = found;
          doubtful = aligner.doubtful() && found.count() > 1;
        }
        if (found.count() == previous || !aligner.doubtful()) {
          break;
        }
        previous = found.count();
        aligner = aligner.next();
      }
    }
    return requireNonNull(best);
  }

  private DeltaList round(@Nullable Aligner aligner, long most) {
    DeltaList found = new DeltaList(most);
    new ComparisonPass(old, now, message, aligner, found).run();
    return found;
  }
}
