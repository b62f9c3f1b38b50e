package dev.isoform.core.plan;

import static java.util.Objects.requireNonNull;

import dev.isoform.schema.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The list that a reference points into, or that a parallel list belongs to.
 *
 * @param list the name of the list's field
 * @param climb how many structs lie between the reference's owner and the first step's; or {@link
 *     #NEAREST} or {@link #ROOT}
 * @param via the steps before the list, each a struct, a group or another reference
 * @param source the annotated field, which is never its own first step
 * @param declared the list's field, where its name alone does not say which it is
 * @param overlay the name of the overlay that makes the number a reference, if one does
 */
public record Reference(
    String list,
    int climb,
    List<String> via,
    Entries entries,
    @Nullable Field source,
    @Nullable Field declared,
    @Nullable String overlay) {
  public static final int NEAREST = -1;
  public static final int ROOT = -2;

  /** What the list holds. */
  public enum Entries {
    STRUCTS,
    /** Text or interned strings. */
    TEXT,
    ANY
  }

  /** One of the structs or groups around a value. */
  public interface Scope<L extends Scope<L>> {
    StructPlan plan();

    /** The next struct or group outwards; null at the root. */
    @Nullable L outer();
  }

  /** The list as its annotation names it. */
  public String path() {
    return dotted() ? String.join(".", via) + "." + list : list;
  }

  /** Whether there are steps before the list. */
  public boolean dotted() {
    return !via.isEmpty();
  }

  public boolean overlaid() {
    return overlay != null;
  }

  public boolean toText() {
    return entries == Entries.TEXT;
  }

  /** The first step's field in the struct that {@link #holder} found. */
  public FieldPlan firstStepIn(StructPlan holder) {
    return requireNonNull(firstStep(holder));
  }

  /** The root's field that it points into, wherever it stands; null where that may vary. */
  @Nullable FieldPlan listInRoot(StructPlan root) {
    return climb == ROOT && !dotted() ? firstStep(root) : null;
  }

  /** The list's field in the struct that the steps lead to, if that has it. */
  public @Nullable FieldPlan listIn(StructPlan plan) {
    FieldPlan field = plan.target(list);
    if (field == null || entries == Entries.ANY) {
      return field;
    }
    TypePlan element = field.type.element();
    return (toText() ? element.isText() : element.kind == Kind.STRUCT) ? field : null;
  }

  private @Nullable FieldPlan firstStep(StructPlan plan) {
    if (source == null) {
      FieldPlan named = plan.target(list);
      return named != null && named.type.element().kind == Kind.STRUCT ? named : null;
    }
    FieldPlan field = dotted() ? plan.field(via.get(0)) : listIn(plan);
    return field == null
            || (source != null && source.equals(field.declaration))
            || (dotted() && !field.name.equals(via.get(0)))
        ? null
        : field;
  }

  /**
   * The level that holds the first step, seen from a reference's owner. Where the stated level has
   * no such field, as when one struct is used at two depths, the nearest that has one serves.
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
    if (stated != null && firstStep(stated.plan()) != null) {
      return stated;
    }
    for (L level = owner; level != null; level = level.outer()) {
      if (firstStep(level.plan()) != null) {
        return level;
      }
    }
    return null;
  }
}
