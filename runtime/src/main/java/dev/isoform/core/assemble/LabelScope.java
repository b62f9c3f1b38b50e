package dev.isoform.core.assemble;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.strings.IdMap;
import dev.isoform.core.strings.Ints;
import dev.isoform.core.strings.StringPool;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The labels of one list, and the references that wait for them. A label given outright wins over
 * an entry's name. A label that ends in its entry's position, as generated ones do until someone
 * moves an entry, is checked in place and never hashed.
 */
final class LabelScope {
  private static final int AMBIGUOUS = -2;
  private static final int HINTS = 10_000;

  /** A hint is slow to find, and a validation may meet millions of bad labels. */
  private static final int HINTED = 20;

  private final String list;
  private final PendingIndices codes;
  private final StringPool pool;

  /**
   * The pool's id of what stands before the position in the first such label, and who shares it.
   */
  private int firstStem = -1;

  private LabelStem firstText = LabelStem.NONE;
  private final BitSet withFirstStem = new BitSet();

  /** By entry: the pool's id of any other stem. */
  private final Ints stems = new Ints();

  /** The entry for each other label. */
  private final IdMap moved = new IdMap();

  /** By entry: the pool's id of its name. */
  private final Ints names = new Ints();

  private @Nullable IdMap byName;
  private final IdMap waitingByLabel = new IdMap();
  private final List<Waiting> waiting = new ArrayList<>();

  /**
   * On a fast path, which keeps no places: the waiting references that have one stem. Each is half
   * the code of a slot, which holds the position in its label.
   */
  private final Ints early = new Ints();

  private int earlyCount;
  private LabelStem earlyStem = LabelStem.NONE;
  private @Nullable SourcePosition omitted;
  private String omittedField = "";
  private int size;
  private boolean closed;
  private int hinted;

  /** Where the digits start in the label last given to {@link #position}. */
  private int digitsAt;

  private record Waiting(int label, long code, SourcePosition spot) {}

  LabelScope(String list, PendingIndices codes) {
    this.list = list;
    this.codes = codes;
    pool = codes.pool;
  }

  /** Counts one more entry, which {@link #label} and {@link #name} then describe. */
  void add() {
    size++;
  }

  /** Takes the last entry's label if it is as generated, and returns whether it was. */
  boolean labelAsGenerated(Bytes label) {
    boolean generated = firstText.position(label) == size - 1 && moved.isEmpty();
    if (generated) {
      withFirstStem.set(size - 1);
    }
    return generated;
  }

  void label(Bytes label) {
    int index = size - 1;
    int position = position(label);
    if (labelled(label, position) >= 0) {
      throw Problem.REPEATED_LABEL.fault(Problem.quote(label.toString()), list);
    }
    if (position == index) {
      int stem = pool.add(label.array, label.offset, digitsAt);
      if (firstStem < 0) {
        firstStem = stem;
        firstText = LabelStem.of(label, digitsAt);
      }
      if (stem == firstStem) {
        withFirstStem.set(index);
      } else {
        stems.set(index, stem);
      }
    } else {
      moved.put(pool.add(label), index);
    }
  }

  void name(int id) {
    names.set(size - 1, id);
  }

  /** Names an entry that is no struct, just before it is counted. */
  void nameNext(int id) {
    names.set(size, id);
  }

  /** The code for a reference. */
  long refer(Bytes label, Assembler assembler) {
    if (!closed) {
      return await(label, assembler);
    }
    int position = firstText.position(label);
    return PendingIndices.direct(
        position >= 0 && withFirstStem.get(position) ? position : find(label));
  }

  private long await(Bytes label, Assembler assembler) {
    if (assembler.silent && earlyCount == 0 && position(label) >= 0) {
      earlyStem = LabelStem.of(label, digitsAt);
    }
    int position = earlyStem.position(label);
    if (position >= 0) {
      long code = codes.slot(position, -1);
      early.set(earlyCount++, (int) (code / 2));
      return code;
    }
    int id = pool.add(label);
    int known = waitingByLabel.get(id);
    if (known < 0) {
      known = waiting.size();
      waitingByLabel.put(id, known);
      waiting.add(new Waiting(id, codes.slot(0, -1), assembler.faultSpot()));
    }
    return waiting.get(known).code();
  }

  /** Notes a reference that is left out, which is right only if the list stays empty. */
  void omit(FieldPlan reference, Assembler assembler) {
    if (size > 0) {
      assembler.tolerate(Problem.MISSING_REFERENCE.fault(reference.name, list));
    } else if (omitted == null && !closed) {
      omitted = assembler.faultSpot();
      omittedField = reference.name;
    }
  }

  /** Resolves what waits. The list has ended, or will never come. */
  void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (omitted != null && size > 0) {
      codes.tolerate(omitted.locate(Problem.MISSING_REFERENCE.fault(omittedField, list)));
    }
    Bytes label = new Bytes();
    boolean sameStem = earlyCount > 0 && earlyStem.sameAs(firstText);
    for (int i = 0; i < earlyCount; i++) {
      long code = 2L * early.get(i);
      int position = (int) codes.index(code);
      if (!sameStem || !withFirstStem.get(position)) {
        label.point(earlyStem.label(position));
        codes.fill(code, find(label));
      }
    }
    for (Waiting reference : waiting) {
      pool.get(reference.label(), label);
      try {
        codes.fill(reference.code(), find(label));
      } catch (Fault fault) {
        codes.tolerate(reference.spot().locate(fault));
      }
    }
    waiting.clear();
  }

  /** The entry with a label, among those so far. */
  int find(Bytes label) {
    int index = labelled(label, position(label));
    if (index < 0) {
      int id = pool.find(label.array, label.offset, label.length);
      index = id < 0 ? -1 : byName().get(id);
    }
    if (index == AMBIGUOUS) {
      throw Problem.AMBIGUOUS_LABEL.fault(Problem.quote(label.toString()), list);
    } else if (index < 0) {
      throw Problem.DANGLING_LABEL.unknown(label.toString(), list, known());
    }
    return index;
  }

  private int labelled(Bytes label, int position) {
    int stem = position < 0 ? -1 : stem(position);
    if (stem >= 0 && pool.equal(stem, label.array, label.offset, digitsAt)) {
      return position;
    }
    int id = moved.isEmpty() ? -1 : pool.find(label.array, label.offset, label.length);
    return id < 0 ? -1 : moved.get(id);
  }

  private int stem(int index) {
    return withFirstStem.get(index) ? firstStem : stems.get(index);
  }

  /** The number that a label ends in, if it has no leading zero; else -1. */
  private int position(Bytes label) {
    int at = label.length;
    int value = 0;
    for (int scale = 1; at > 0 && label.length - at < 9; at--, scale *= 10) {
      int digit = label.array[label.offset + at - 1] - '0';
      if (digit < 0 || digit > 9) {
        break;
      }
      value += digit * scale;
    }
    digitsAt = at;
    int digits = label.length - at;
    return digits == 0 || (digits > 1 && label.array[label.offset + at] == '0') ? -1 : value;
  }

  private IdMap byName() {
    if (byName == null) {
      byName = new IdMap();
      for (int i = 0; i < size; i++) {
        int id = names.get(i);
        if (id >= 0) {
          byName.put(id, byName.get(id) == -1 ? i : AMBIGUOUS);
        }
      }
    }
    return byName;
  }

  /** Labels that would have resolved, for a hint. */
  private Set<String> known() {
    Set<String> known = new LinkedHashSet<>();
    if (hinted++ >= HINTED) {
      return known;
    }
    Bytes text = new Bytes();
    for (int i = 0; i < Math.min(size, HINTS); i++) {
      if (stem(i) >= 0) {
        pool.get(stem(i), text);
        known.add(text.toString() + i);
      }
    }
    for (int id = 0; id < pool.size() && known.size() < 2 * HINTS; id++) {
      if (moved.get(id) >= 0 || byName().get(id) >= 0) {
        pool.get(id, text);
        known.add(text.toString());
      }
    }
    return known;
  }
}
