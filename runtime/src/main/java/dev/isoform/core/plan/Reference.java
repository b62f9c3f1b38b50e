package dev.isoform.core.plan;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The list that a reference points into.
 *
 * @param list the name of the list's field
 * @param climb how many structs lie between the reference's owner and the list's; or {@link
 *     #NEAREST} or {@link #ROOT}
 */
public record Reference(String list, int climb) {
  public static final int NEAREST = -1;
  public static final int ROOT = -2;

  /** One of the structs or groups around a value. */
  public interface Scope<L extends Scope<L>> {
    StructPlan plan();

    /** The next struct or group outwards; null at the root. */
    @Nullable L outer();
  }

  /** The list's field in the struct that {@link #holder} found. */
  public FieldPlan listIn(StructPlan holder) {
    return requireNonNull(holder.target(list));
  }

  /**
   * The level that holds the list, seen from a reference's owner. Where the stated level has no
   * such list, as when one struct is used at two depths, the nearest that has one serves.
   */
  public <L extends Scope<L>> @Nullable L holder(L owner, L root) {
    L stated = climb == ROOT ? root : null;
    if (climb >= 0) {
      int left = climb;
      for (L level = owner; level != null && stated == null; level = level.outer()) {
        if (!level.plan().transparent && left-- == 0) {
          stated = level;
        }
      }
    }
    if (stated != null && stated.plan().target(list) != null) {
      return stated;
    }
    for (L level = owner; level != null; level = level.outer()) {
      if (level.plan().target(list) != null) {
        return level;
      }
    }
    return null;
  }
}
