package dev.isoform.ops.diff;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.strings.Bytes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One walk over two messages side by side. It is exact, however well the lists are aligned. */
final class ComparisonPass {
  /** Aligning takes 8 bytes an element, so a longer list of numbers is first tried in place. */
  private static final int LONG_LIST = 1 << 20;

  private final ComparedMessage old;
  private final ComparedMessage now;
  private final long message;
  private final DeltaList found;

  /** Null to pair everything by position, and to stop at the first difference. */
  private final @Nullable Aligner aligner;

  private boolean sharesUnknown;

  ComparisonPass(
      ComparedMessage old,
      ComparedMessage now,
      long message,
      @Nullable Aligner aligner,
      DeltaList found) {
    this.old = old;
    this.now = now;
    this.message = message;
    this.aligner = aligner;
    this.found = found;
  }

  void run() {
    Cursor a = old.root();
    Cursor b = now.root();
    struct(a, b, aligner == null);
    FieldPlan table = a.plan().table();
    int common = sharesUnknown ? Math.min(old.strings.size(), now.strings.size()) : 0;
    for (int i = 0; table != null && i < common; i++) {
      int index = i;
      if (old.strings.id(i) != now.strings.id(i)) {
        // Equal unknown bytes may be indices, and then stand for different strings.
        changed(
            a,
            b,
            DataPath.ROOT.field(table.name).at(i),
            () -> old.printer.tableEntry(a.list(table), index),
            () ->
                now.printer.tableEntry(b.list(table), index)
                    + " (unknown data may refer to this table)");
        return;
      }
    }
  }

  private boolean stopped() {
    return aligner == null && found.count() > 0;
  }

  /** Values that are {@code alike} have equal hashes, so the lists in them need no aligning. */
  private void struct(Cursor a, Cursor b, boolean alike) {
    a.note = b;
    b.note = a;
    int which = a.discriminant();
    boolean sameChoice = which == b.discriminant();
    if (!sameChoice) {
      changed(a, b, DataPath.ROOT, () -> old.printer.choice(a), () -> now.printer.choice(b));
    }
    sharesUnknown |= sameChoice && a.plan().lacksMember(which);
    for (FieldPlan field : a.plan().written) {
      if ((field.discriminant < 0 || (sameChoice && field.discriminant == which))
          // A table is data only if it was written by a schema in which its entries hold more than
          // text.
          && (!field.table || a.list(field).storage() != null || b.list(field).storage() != null)
          && !stopped()) {
        value(field.type, a, field.index, b, field.index, alike);
      }
    }
    if (a.hasUnknownFields() || b.hasUnknownFields()) {
      unknownFields(a, b);
    }
  }

  private void value(TypePlan type, Cursor a, int i, Cursor b, int j, boolean alike) {
    if (sameLeaf(type, a, i, b, j)) {
      return;
    }
    boolean both = type.kind.pointer() && a.present(i) && b.present(j);
    if (type.kind == Kind.GROUP || (both && type.kind == Kind.STRUCT)) {
      struct(a.child(i), b.child(j), alike);
      return;
    } else if (both && type.kind == Kind.LIST) {
      FieldPlan field = a.isList() ? null : a.plan().fields[i];
      boolean targeted = field != null && field.targeted;
      Cursor oldList = targeted ? a.list(requireNonNull(field)) : a.child(i);
      Cursor newList = targeted ? b.list(requireNonNull(field)) : b.child(j);
      if (oldList.storage() == newList.storage()) {
        list(oldList, newList, targeted, alike);
        return;
      }
    }
    changed(
        a.at(i),
        b.at(j),
        DataPath.ROOT,
        () -> old.printer.value(a, i, mismatch(a, i, b, j)),
        () -> now.printer.value(b, j, mismatch(a, i, b, j)));
  }

  /** Whether two values are equal and have no parts. */
  private boolean sameLeaf(TypePlan type, Cursor a, int i, Cursor b, int j) {
    if (type.kind.bits > 0) {
      return sameScalar(type, a, i, b, j);
    } else if (!type.kind.pointer()) {
      return type.kind == Kind.VOID;
    } else if (!a.present(i) || !b.present(j)) {
      return a.present(i) == b.present(j);
    }
    sharesUnknown |= type.kind == Kind.ANY;
    return type.kind != Kind.STRUCT && type.kind != Kind.LIST && mismatch(a, i, b, j) < 0;
  }

  private boolean sameScalar(TypePlan type, Cursor a, int i, Cursor b, int j) {
    long x = a.scalar(i);
    long y = b.scalar(j);
    if (type.interned) {
      int id = old.strings.id(x);
      return id == now.strings.id(y) && (id >= 0 || x == y);
    } else if (type.reference == null || aligner == null) {
      return x == y;
    }
    ReferencedList from = ReferencedList.target(a, i);
    ReferencedList to = ReferencedList.target(b, j);
    if (from == null || to == null) {
      return from == null && to == null && x == y;
    }
    return aligner.agree(from, (int) x, to, (int) y);
  }

  /** The first byte at which two strings differ, or -1; 0 for values that are not both strings. */
  private int mismatch(Cursor a, int i, Cursor b, int j) {
    Bytes x = old.text;
    Bytes y = now.text;
    if (!ValuePrinter.string(a, i, x) || !ValuePrinter.string(b, j, y)) {
      return 0;
    }
    return Arrays.mismatch(
        x.array, x.offset, x.offset + x.length, y.array, y.offset, y.offset + y.length);
  }

  private void list(Cursor a, Cursor b, boolean targeted, boolean alike) {
    boolean sameSize = a.size() == b.size();
    if (aligner == null) {
      if (sameSize) {
        inPlace(a, b, true);
      } else {
        changed(a, b, DataPath.ROOT, () -> a.size() + " entries", () -> b.size() + " entries");
      }
    } else if (targeted) {
      aligned(a, b, 0, aligner.pair(ReferencedList.of(a), ReferencedList.of(b)));
    } else if (sameSize && (alike || (a.size() == 1 && Hasher.key(a) == null))) {
      inPlace(a, b, alike);
    } else if (a.element().kind.pointer() || a.element().indexed()) {
      aligned(a, b, 0, aligner.pair(a, b, 0, 0));
    } else {
      numbers(a, b, aligner);
    }
  }

  private void numbers(Cursor a, Cursor b, Aligner aligning) {
    TypePlan type = a.element();
    int room = Math.min(a.size(), b.size());
    int head = 0;
    while (head < room && sameLeaf(type, a, head, b, head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < room && sameLeaf(type, a, a.size() - 1 - tail, b, b.size() - 1 - tail)) {
      tail++;
    }
    if (a.size() == b.size() && room - head - tail > LONG_LIST) {
      int unequal = 0;
      for (int i = head; i < room - tail; i++) {
        unequal += sameLeaf(type, a, i, b, i) ? 0 : 1;
      }
      if (unequal < (room - head - tail) / 1000) {
        inPlace(a, b, false);
        return;
      }
    }
    aligned(a, b, head, aligning.pair(a, b, head, tail));
  }

  private void inPlace(Cursor a, Cursor b, boolean alike) {
    for (int i = 0, size = a.size(); i < size && !stopped(); i++) {
      value(a.element(), a, i, b, i, alike);
    }
  }

  /** Goes through a pairing that starts at the element {@code head} of both lists. */
  private void aligned(Cursor a, Cursor b, int head, Pairing pairing) {
    int[] forward = pairing.alignment.forward;
    int[] backward = pairing.alignment.backward;
    BitSet moved = pairing.alignment.moved();
    for (int i = 0, j = 0; i < forward.length || j < backward.length; ) {
      if (i < forward.length && forward[i] < 0) {
        entry(Delta.Change.REMOVED, a, head + i++, b, -1);
      } else if (i < forward.length && (forward[i] == j || moved.get(i))) {
        int partner = forward[i];
        if (moved.get(i)) {
          entry(Delta.Change.MOVED, a, head + i, b, head + partner);
        } else {
          j++;
        }
        value(a.element(), a, head + i, b, head + partner, pairing.alike(i, partner));
        i++;
      } else {
        if (backward[j] < 0) {
          entry(Delta.Change.ADDED, a, -1, b, head + j);
        }
        j++;
      }
    }
  }

  /** Notes what happened to a whole entry. A position is -1 in the list that lacks it. */
  private void entry(Delta.Change change, Cursor a, int i, Cursor b, int j) {
    found.add(
        () ->
            new Delta(
                change,
                message,
                i < 0 ? null : old.printer.path(a.at(i), DataPath.ROOT),
                j < 0 ? null : now.printer.path(b.at(j), DataPath.ROOT),
                i < 0 ? null : j < 0 ? old.printer.value(a, i, 0) : "" + i,
                j < 0 ? null : i < 0 ? now.printer.value(b, j, 0) : "" + j));
  }

  private void unknownFields(Cursor a, Cursor b) {
    UnknownFields none = new UnknownFields(new byte[0], new TreeMap<>());
    UnknownFields x = Objects.requireNonNullElse(a.unknownFields(), none);
    UnknownFields y = Objects.requireNonNullElse(b.unknownFields(), none);
    DataPath path = DataPath.ROOT.field("$unknown");
    sharesUnknown |= a.hasUnknownFields() && b.hasUnknownFields();
    unknown(a, b, path.field("data"), x.data, y.data);
    Set<Integer> positions = new TreeSet<>(x.pointers.keySet());
    positions.addAll(y.pointers.keySet());
    for (int at : positions) {
      unknown(
          a,
          b,
          path.field("pointers").at(at),
          x.pointers.getOrDefault(at, none.data),
          y.pointers.getOrDefault(at, none.data));
    }
  }

  private void unknown(Cursor a, Cursor b, DataPath below, byte[] x, byte[] y) {
    int first = Arrays.mismatch(x, y);
    if (first >= 0) {
      changed(
          a, b, below, () -> old.printer.unknown(x, first), () -> now.printer.unknown(y, first));
    }
  }

  private void changed(
      Cursor a, Cursor b, DataPath below, Supplier<String> oldValue, Supplier<String> newValue) {
    found.add(
        () ->
            new Delta(
                Delta.Change.CHANGED,
                message,
                old.printer.path(a, below),
                now.printer.path(b, below),
                oldValue.get(),
                newValue.get()));
  }
}
