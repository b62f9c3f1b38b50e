package dev.isoform.core.assemble;

import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Locator;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.PathSteps;
import dev.isoform.core.message.StoredCursor;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.strings.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Settles what depends on a list that a path leads to: references with dots, and the owners of a
 * parallel list's entries. A path may go anywhere, so this waits until the message is whole.
 */
final class PathResolver {
  private record Wanted(int label, SourcePosition spot) {}

  private record Omitted(FieldPlan field, SourcePosition spot) {}

  /** By entry of one parallel list: the pool's id of its owner's label, and where that stands. */
  static final class Owners {
    private final SourcePosition spot;
    private final Ints labels = new Ints();
    private final Ints lines = new Ints();
    private final Ints columns = new Ints();

    /** From the first entry's, in an encoding whose places are offsets. */
    private final Ints distances = new Ints();

    private Owners(SourcePosition spot) {
      this.spot = spot;
    }

    void add(int index, int label, Locator place) {
      labels.set(index, label);
      lines.set(index, (int) Math.min(place.line(), Integer.MAX_VALUE));
      columns.set(index, (int) Math.min(place.column(), Integer.MAX_VALUE));
      distances.set(index, (int) Math.min(place.offset() - spot.offset(), Integer.MAX_VALUE));
    }

    private SourcePosition spot(int index) {
      return new SourcePosition(
          lines.get(index),
          columns.get(index),
          spot.offset() + distances.get(index),
          spot.path().at(index));
    }
  }

  private final PendingIndices codes;
  private final Map<DataPath, LabelScope> lists = new HashMap<>();
  private final Map<DataPath, Wanted> references = new LinkedHashMap<>();
  private final List<Omitted> omitted = new ArrayList<>();
  private final List<Owners> parallels = new ArrayList<>();
  private final Bytes label = new Bytes();
  private final PathSteps steps = PathSteps.of(this::settled);

  PathResolver(PendingIndices codes) {
    this.codes = codes;
  }

  /** Keeps the labels of a list that a path may lead to. */
  void keep(DataPath path, LabelScope labels) {
    lists.put(path, labels);
  }

  void refer(Bytes wanted, SourcePosition spot) {
    references.put(spot.path(), new Wanted(codes.pool.add(wanted), spot));
  }

  /** Notes a reference that the struct at a place leaves out. */
  void omit(FieldPlan field, SourcePosition spot) {
    omitted.add(new Omitted(field, spot));
  }

  /** Starts on the parallel list at a place. */
  Owners parallel(SourcePosition spot) {
    Owners owners = new Owners(spot);
    parallels.add(owners);
    return owners;
  }

  /**
   * Runs on a draft whose other indices are settled.
   *
   * @param lengths whether to compare the lengths of parallel lists, which a validation does itself
   */
  void run(Cursor root, boolean lengths) {
    for (DataPath path : List.copyOf(references.keySet())) {
      Cursor value = root.find(path);
      if (value != null) {
        settle(requireNonNull(value.parent), value.slot, references.remove(path));
      }
    }
    for (Omitted reference : omitted) {
      Cursor owner = root.find(reference.spot.path());
      Reference target = requireNonNull(reference.field.type.reference);
      Cursor list = owner == null ? null : owner.referencedList(target);
      if (list != null && list.size() > 0) {
        codes.tolerate(
            reference.spot.locate(
                Problem.MISSING_REFERENCE.fault(reference.field.name, target.path())));
      }
    }
    for (Owners owners : parallels) {
      Cursor list = root.find(owners.spot.path());
      if (list != null) {
        check(list, owners, lengths);
      }
    }
  }

  private long settled(Cursor parent, int slot) {
    if (requireNonNull(parent.type(slot).reference).dotted()) {
      settle(parent, slot, references.remove(path(parent.at(slot))));
    }
    return parent.scalar(slot);
  }

  private void settle(Cursor parent, int slot, @Nullable Wanted wanted) {
    if (wanted == null) {
      return;
    }
    TypePlan type = parent.type(slot);
    Reference target = requireNonNull(type.reference);
    LabelScope labels = labels(parent.referencedList(target, steps), target);
    try {
      codes.pool.get(wanted.label, label);
      ((StoredCursor) parent).settle(slot, type.fitting(labels.find(label)));
    } catch (Fault fault) {
      codes.tolerate(wanted.spot.locate(fault));
    }
  }

  /** Reports the first entry that is out of step, since all after it are likely to be so too. */
  private void check(Cursor list, Owners owners, boolean lengths) {
    Reference target = requireNonNull(requireNonNull(list.field()).parallel);
    Cursor other = list.referencedList(target);
    LabelScope labels = labels(other, target);
    for (int i = 0; i < list.size(); i++) {
      try {
        if (owners.labels.get(i) >= 0) {
          codes.pool.get(owners.labels.get(i), label);
          if (labels.find(label) != i) {
            throw Problem.MISPLACED_ENTRY.fault(i, Problem.quote(label.toString()), target.path());
          }
        }
      } catch (Fault fault) {
        codes.tolerate(owners.spot(i).locate(fault));
        return;
      }
    }
    if (lengths && other != null && other.size() != list.size()) {
      codes.tolerate(
          owners.spot.locate(
              Problem.UNEQUAL_LENGTHS.fault(list.size(), other.size(), target.path())));
    }
  }

  private LabelScope labels(@Nullable Cursor list, Reference target) {
    LabelScope labels = list == null ? null : lists.get(path(list));
    return labels != null ? labels : new LabelScope(target.path(), codes);
  }

  private static DataPath path(Cursor value) {
    return value.path(entry -> new DataPath.Position(entry.slot), true);
  }
}
