package dev.isoform.core.assemble;

import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Locator;
import dev.isoform.core.message.EntryNames;
import dev.isoform.core.message.StoreSink;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the labels that text gives references and list entries into codes, and checks them. */
final class ReferenceReader {
  private final Assembler assembler;
  private final Frame root;
  private final PendingIndices codes;

  /** Whether the lists that references point into may lie outside the message. */
  private final boolean partial;

  private @Nullable PathResolver paths;

  /** The overlays that the text says it was written under. */
  private List<String> overlays = List.of();

  /** The overlay for want of which a number was last taken as a position, and not as a label. */
  private @Nullable String assumedAbsent;

  ReferenceReader(Assembler assembler, Frame root, PendingIndices codes) {
    this.assembler = assembler;
    this.root = root;
    this.codes = codes;
    partial = root.plan().schemaPlan.partial;
  }

  /**
   * Whether a label is a position. Text has plain numbers where it was written with no overlay, and
   * where it was written before references could point into text.
   */
  boolean isPosition(Reference target, Bytes label) {
    boolean position = (target.toText() || hasDefault(target)) && EntryNames.allDigits(label);
    if (position && !target.toText()) {
      assumedAbsent = target.overlay();
    }
    return position;
  }

  void writtenUnder(List<String> names) {
    if (assumedAbsent != null && names.contains(assumedAbsent)) {
      throw Problem.BAD_ESCAPE.fault(
          "the overlay must be named before the data, some of whose labels are numbers");
    }
    overlays = names;
  }

  /** Whether a reference that is left out is, for the same reasons, a number at its default. */
  boolean hasDefault(Reference target) {
    return target.overlaid() ? !overlays.contains(target.overlay()) : target.toText();
  }

  /** The code for the reference that is being read in a frame. */
  long code(Frame frame, Reference target, Bytes label) {
    if (partial) {
      return codes.slot(-1, codes.pool.add(label));
    } else if (target.dotted()) {
      paths().refer(label, assembler.spot());
      return PendingIndices.direct(0);
    }
    return frame.target(target, label, root, codes).refer(label, assembler);
  }

  /** Notes a reference that is left out, and returns whether it has a list to point into. */
  boolean omit(Frame frame, FieldPlan field, Reference target) {
    if (target.dotted() && !partial) {
      SourcePosition spot = assembler.spot();
      paths().omit(field, new SourcePosition(spot, frame.ownPath()));
      return true;
    }
    LabelScope labels = target.dotted() ? null : frame.scope(target, root, codes);
    if (labels != null) {
      labels.omit(field, assembler);
    }
    return labels != null;
  }

  /**
   * The labels of the list that is about to open in a frame; null where nothing can refer to it.
   */
  @Nullable LabelScope labels(Frame frame) {
    FieldPlan field = frame.current;
    if (field == null || !field.targeted) {
      return null;
    }
    LabelScope labels = frame.labels(field, codes);
    if (field.remote && !partial) {
      paths().keep(frame.path(), labels);
    }
    return labels;
  }

  /**
   * Notes what the last entry of a list belongs to. In a list that is not parallel it is no data.
   */
  void owner(Frame list, byte[] label, Locator place) {
    FieldPlan field = requireNonNull(list.parent).current;
    if (partial || field == null || field.parallel == null) {
      return;
    } else if (list.owners == null) {
      list.owners = paths().parallel(new SourcePosition(place, list.ownPath()));
    }
    list.owners.add(list.count - 1, codes.pool.add(label, 0, label.length), place);
  }

  /** Settles what had to wait for the whole message. */
  void finish(StoreSink sink, boolean validating) {
    if (paths != null) {
      paths.run(sink.draft(), !validating);
    }
  }

  private PathResolver paths() {
    if (paths == null) {
      paths = new PathResolver(codes);
    }
    return paths;
  }
}
