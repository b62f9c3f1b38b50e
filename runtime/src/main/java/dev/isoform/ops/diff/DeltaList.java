package dev.isoform.ops.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** Counts differences, and keeps the first few. Only those are spelt. */
public final class DeltaList {
  private final List<Delta> kept = new ArrayList<>();
  private final long most;
  private long count;

  DeltaList(long most) {
    this.most = most;
  }

  public List<Delta> kept() {
    return Collections.unmodifiableList(kept);
  }

  public long count() {
    return count;
  }

  long room() {
    return most - kept.size();
  }

  void add(Supplier<Delta> difference) {
    count++;
    if (room() > 0) {
      kept.add(difference.get());
    }
  }

  /** Takes over differences that were gathered with the {@link #room} that is left here. */
  void addAll(DeltaList others) {
    count += others.count;
    kept.addAll(others.kept);
  }
}
