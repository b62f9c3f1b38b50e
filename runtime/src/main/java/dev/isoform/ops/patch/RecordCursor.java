package dev.isoform.ops.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.PathSteps;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value as a record shows it, with the entries that it refers to in place. */
final class RecordCursor extends Cursor {
  /** The value in the file; null where this is only a label, or stands for a null pointer. */
  private final @Nullable Cursor source;

  /**
   * Where it only boxes a value that is no struct: the source's slot that has the value; else -1.
   */
  private final int only;

  /** With no source: the label, or nothing for a null pointer. */
  private final String stub;

  private final ReferenceInlining inlining;
  private final ReferenceInlining.@Nullable Chain chain;

  private RecordCursor(
      @Nullable Cursor parent,
      int slot,
      TypePlan type,
      @Nullable Cursor source,
      int only,
      String stub,
      ReferenceInlining inlining,
      ReferenceInlining.@Nullable Chain chain) {
    super(parent, slot, type);
    this.source = source;
    this.only = only;
    this.stub = stub;
    this.inlining = inlining;
    this.chain = chain;
  }

  /** The record of a value, as a message of a plan that {@link Records#plan} gave. */
  static Message message(Cursor value, boolean raw, int depth) {
    ReferenceInlining inlining = new ReferenceInlining(value, raw);
    boolean wraps = Records.wraps(value.type);
    return new Message() {
      @Override
      public Cursor root(SchemaPlan plan) {
        return new RecordCursor(
            null,
            0,
            plan.root(),
            wraps ? value.parent : value.exists() ? value : null,
            wraps ? value.slot : -1,
            "",
            inlining,
            null);
      }

      @Override
      public int depth() {
        return depth;
      }
    };
  }

  private int from(int at) {
    return only < 0 ? at : only;
  }

  private int extra(int at) {
    return isList() ? -1 : Records.extra(plan(), at);
  }

  /** The source, unless only one of its slots is shown. */
  private @Nullable Cursor whole() {
    return only < 0 ? source : null;
  }

  @Override
  public @Nullable Cursor table() {
    return root.plan().schemaPlan.raw ? null : inlining.value.table();
  }

  @Override
  public @Nullable Cursor referencedList(Reference reference, PathSteps steps) {
    return source == null ? null : source.referencedList(reference, steps);
  }

  @Override
  public int size() {
    Cursor whole = whole();
    return whole == null ? 0 : whole.size();
  }

  @Override
  public @Nullable ListStorage storage() {
    Cursor whole = whole();
    return whole == null ? null : whole.storage();
  }

  @Override
  public long identity() {
    return source == null ? -1 : source.identity();
  }

  @Override
  public int discriminant() {
    Cursor whole = whole();
    return whole == null ? 0 : whole.discriminant();
  }

  @Override
  public @Nullable UnknownFields unknownFields() {
    Cursor whole = whole();
    return whole == null ? null : whole.unknownFields();
  }

  @Override
  public boolean hasUnknownFields() {
    Cursor whole = whole();
    return whole != null && whole.hasUnknownFields();
  }

  @Override
  public long offset(int at) {
    return -1;
  }

  @Override
  public boolean isOmitted(int at) {
    return source == null;
  }

  @Override
  public long scalar(int at) {
    if (extra(at) == Records.ABSENT) {
      return source == null && stub.isEmpty() ? 1 : 0;
    } else if (source == null) {
      return type(at).interned ? -1 : plan().fields[at].defaultBits;
    }
    return source.scalar(from(at));
  }

  @Override
  public boolean present(int at) {
    if (extra(at) >= 0) {
      return label(at) != null;
    } else if (source == null) {
      return false;
    }
    boolean field = only < 0 && !isList();
    if (type(at).inPlace()) {
      return !field || source.scalar(at) != 0 || source.referencedEntry(at) != null;
    }
    return !(field && plan().fields[at].table) && source.present(from(at));
  }

  private @Nullable String label(int at) {
    if (extra(at) == Records.REF) {
      return stub.isEmpty() ? null : stub;
    }
    return source == null ? null : inlining.label(source);
  }

  @Override
  public Cursor child(int at) {
    int from = from(at);
    TypePlan shown = type(at);
    if (source == null) {
      return blank(at);
    } else if (!shown.inPlace()) {
      return new RecordCursor(this, at, shown, source.at(from), -1, "", inlining, chain);
    }
    Cursor entry = source.referencedEntry(from);
    if (entry == null) {
      return stub(at, Records.NUMBER + Long.toUnsignedString(source.scalar(from)));
    } else if (!Objects.equals(entry.plan().declaration, shown.struct().declaration)) {
      throw source.locate(
          from, Problem.UNCLEAR_TARGET.fault(Records.name(requireNonNull(entry.parent))));
    }
    return inlining.showsOnlyLabel(source, from, entry, chain)
        ? stub(at, requireNonNull(inlining.label(entry)))
        : new RecordCursor(
            this, at, shown, entry, -1, "", inlining, ReferenceInlining.Chain.of(entry, chain));
  }

  @Override
  protected Cursor blank(int at) {
    return stub(at, "");
  }

  private Cursor stub(int at, String label) {
    return new RecordCursor(this, at, type(at), null, -1, label, inlining, chain);
  }

  @Override
  public void bytes(int at, Bytes into) {
    if (extra(at) >= 0) {
      into.point(requireNonNull(label(at)).getBytes(UTF_8));
    } else {
      requireNonNull(source).bytes(from(at), into);
    }
  }

  @Override
  public byte[] opaque(int at) {
    return requireNonNull(source).opaque(from(at));
  }
}
