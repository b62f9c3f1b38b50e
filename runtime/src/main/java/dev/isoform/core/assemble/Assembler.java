package dev.isoform.core.assemble;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Locator;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.EntryNames;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.Sink;
import dev.isoform.core.message.StoreSink;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Numbers;
import dev.isoform.core.text.Utf8;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.core.units.Quantities;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds one message from concepts that a reader pushes, in any order of fields. All that is the
 * same for every text encoding happens here: repeated fields, unions, spellings, interning, labels
 * and paths. The first value is the root; each later one fills the member last named or, in a list,
 * the next element. The reader must push what {@link #type} says.
 */
public final class Assembler {
  final Sink sink;
  final ResourceLimits limits;

  /** Whether the lists that references point into may lie outside the message. */
  private final boolean partial;

  private final Locator locator;

  /** Whether nobody will see its faults, so that it need not keep places for them. */
  final boolean silent;

  private final boolean validating;

  /** Only in a validation that is not silent. */
  private final @Nullable PlaceTracker tracker;

  final PendingIndices codes;
  final Bytes scratch = new Bytes();

  final Frame root;
  final ReferenceReader references;
  private final OmissionCheck omissions;
  Frame frame;
  private TypePlan type;
  private boolean started;
  private boolean deepStack;

  /** Builds a stored message. */
  public Assembler(
      SchemaPlan plan, StoreSink sink, Locator locator, @Nullable AssemblyListener watcher) {
    this(plan, sink, new PendingIndices(watcher), sink.limits(), locator, watcher, false);
  }

  /** Builds a message of a {@link SchemaPlan#partial} plan, whose sink reads the codes itself. */
  public Assembler(
      SchemaPlan plan, Sink sink, PendingIndices codes, ResourceLimits limits, Locator locator) {
    this(plan, sink, codes, limits, locator, null, false);
  }

  private Assembler(
      SchemaPlan schemaPlan,
      Sink sink,
      PendingIndices codes,
      ResourceLimits limits,
      Locator locator,
      @Nullable AssemblyListener watcher,
      boolean silent) {
    this.silent = silent;
    validating = watcher != null;
    tracker = watcher == null || silent ? null : new PlaceTracker(watcher, locator);
    this.codes = codes;
    this.sink = sink;
    partial = schemaPlan.partial;
    this.locator = locator;
    this.limits = limits;
    type = schemaPlan.root();
    root = new Frame(null, type);
    frame = root;
    references = new ReferenceReader(this, root, codes);
    omissions = new OmissionCheck(this, references, watcher);
  }

  /** Builds a stored message for a fast path, which gives up at any fault and reports none. */
  public static Assembler silent(SchemaPlan plan, StoreSink sink, boolean validating) {
    AssemblyListener watcher = validating ? new SilentValidation() : null;
    return new Assembler(
        plan, sink, new PendingIndices(watcher), sink.limits(), Locator.NOWHERE, watcher, true);
  }

  /** Drops the message, which is going to be read again. */
  public void abandon() {
    if (sink instanceof StoreSink stored) {
      stored.abandon();
    }
  }

  /** Names the overlays that the text was written under, whose references it has as labels. */
  public void writtenUnder(List<String> overlays) {
    references.writtenUnder(overlays);
  }

  public SchemaPlan plan() {
    return root.plan().schemaPlan;
  }

  /** What the next value must be. */
  public TypePlan type() {
    return type;
  }

  /** Whether a reader that recurses must open the next struct or list {@link #onDeepStack}. */
  public boolean needsDeepStack() {
    return frame.level >= DeepStack.SHALLOW && !deepStack;
  }

  /** Reads a value on a stack that has room for any depth. */
  public <E extends Exception> void onDeepStack(DeepStack.Action<E> reading) throws E {
    deepStack = true;
    try {
      DeepStack.run(frame.level, limits, reading);
    } finally {
      deepStack = false;
    }
  }

  /** Names the field of the open struct or group that comes next. */
  public void select(FieldPlan field) {
    frame.claim(field);
    frame.current = field;
    type = field.type;
    sink.select(field);
    if (tracker != null) {
      tracker.named(frame, field);
    }
  }

  /** Throws a fault, unless a validation wants to go on. The caller then skips the value. */
  public void tolerate(Fault fault) {
    codes.tolerate(tracker == null ? fault : locate(fault));
  }

  /** Sets the open union by number, for a member that the writer's schema lacked. */
  public void unknownMember(String number) {
    int discriminant = (int) Numbers.integer(number, Kind.UINT16);
    StructPlan plan = frame.plan();
    if (plan.union.length == 0) {
      throw Problem.BAD_ESCAPE.fault(plan.name + " has no union");
    }
    frame.checkUnion("member " + discriminant);
    frame.unknownMember = true;
    sink.discriminant(plan, discriminant);
  }

  /** Gives the open struct what its writer's schema did not explain. */
  public void unknownFields(UnknownFields unknownFields) {
    if (frame.type.kind == Kind.GROUP) {
      throw Problem.BAD_ESCAPE.fault("unknown data belongs to a struct, not to a group");
    } else if (frame.unknownFields != null) {
      throw Problem.REPEATED_KEY.fault("unknown data");
    }
    frame.unknownFields = unknownFields;
  }

  /** Gives the open struct its label. One that nothing can refer to is not data. */
  public void label(byte[] bytes, int offset, int length) {
    if (frame.labelled) {
      throw Problem.REPEATED_KEY.fault("the label");
    }
    frame.labelled = true;
    scratch.point(bytes, offset, length);
    frame.label(scratch);
    sink.label(scratch);
  }

  /** Says which entry of another list the open struct belongs to. */
  public void owner(String label) {
    if (frame.owner != null) {
      throw Problem.REPEATED_KEY.fault("the owner");
    }
    frame.owner = Utf8.encode(label);
    frame.ownerSpot = spot();
  }

  /** Whether the next value is an entry of a list. */
  public boolean inList() {
    return frame.element != null;
  }

  /** Gives the open list's last entry, which is no struct, its label and its owner's. */
  public void marks(@Nullable String label, @Nullable String owner) {
    byte[] own = label == null ? null : Utf8.encode(label);
    if (own != null) {
      scratch.point(own);
      try {
        frame.label(scratch);
      } catch (Fault fault) {
        throw fault.at(frame.ownPath().at(frame.count - 1));
      }
    }
    marks(own, owner == null ? null : Utf8.encode(owner), locator);
  }

  private void marks(byte @Nullable [] label, byte @Nullable [] owner, Locator place) {
    if (owner != null) {
      references.owner(frame, owner, place);
    }
    sink.marks(label, owner);
  }

  /** Text, a label or any scalar. The type decides what the characters mean. */
  public void spelling(String text) {
    byte[] bytes;
    try {
      bytes = Utf8.encode(text);
    } catch (Fault fault) {
      tolerate(fault);
      standIn();
      return;
    }
    spelling(bytes, 0, bytes.length);
  }

  /** The same, in UTF-8. */
  public void spelling(byte[] bytes, int offset, int length) {
    try {
      if (type.interned) {
        interned(codes.string(bytes, offset, length));
      } else if (type.indexed() || type.kind == Kind.TEXT) {
        scratch.point(bytes, offset, length);
        bytes(scratch);
      } else if (type.kind == Kind.STRUCT && type.struct().quantity) {
        ScalarSpelling.quantity(Quantities.parse(new String(bytes, offset, length, UTF_8)), this);
      } else {
        bits(ScalarSpelling.bits(type, bytes, offset, length));
      }
    } catch (Fault fault) {
      tolerate(fault);
      standIn();
    }
  }

  private void interned(int id) {
    sink.code(PendingIndices.direct(id));
    frame.name(id);
    done();
  }

  /** Fills the place of a value that could not be read. */
  public void standIn() {
    if (type.kind == Kind.GROUP || (type.kind == Kind.STRUCT && frame.element != null)) {
      beginStruct();
      end();
    } else if (type.kind.bits > 0 && !type.interned) {
      bits(0);
    } else {
      nothing();
    }
  }

  /** Text, Data, an interned string or a label. */
  public void bytes(Bytes value) {
    if (type.reference != null && references.isPosition(type.reference, value)) {
      bits(Numbers.integer(value.toString(), type.kind));
      return;
    } else if (type.reference != null) {
      sink.code(references.code(frame, type.reference, value));
      frame.name(frame.element != null && frame.labels != null ? codes.pool.add(value) : -1);
    } else if (type.interned) {
      interned(codes.string(value.array, value.offset, value.length));
      return;
    } else {
      checkDepth(frame.depth + 1);
      sink.bytes(value.array, value.offset, value.length);
      frame.name(frame.namesEntry() ? codes.pool.add(value) : -1);
    }
    done();
  }

  public void bytes(byte[] value) {
    scratch.point(value);
    bytes(scratch);
  }

  /** A scalar, or an index that is stored as it is. */
  public void bits(long bits) {
    if (type.reference != null && bits >= 0) {
      sink.code(PendingIndices.direct(bits));
    } else if (type.indexed()) {
      sink.code(codes.slot(bits, -1));
    } else {
      sink.scalar(bits);
      frame.name(
          frame.element == null && frame.namesEntry() && EntryNames.spell(type, bits, scratch)
              ? codes.pool.add(scratch)
              : -1);
    }
    done();
  }

  /** An interned string that is not the table's first entry with that text. */
  public void repeat(long index, byte[] text) {

    int id = codes.string(text, 0, text.length);
    sink.code(codes.slot(index, id));
    frame.name(id);
    done();
  }

  public void opaque(byte[] bytes) {
    if (!started && !partial) {
      throw Problem.BAD_ESCAPE.fault("the root of a message cannot be opaque");
    }
    sink.opaque(bytes);
    done();
  }

  /** Void, a null pointer, or the empty interned string. */
  public void nothing() {
    if (type.interned) {
      sink.code(0);
    } else if ((started || partial) && (type.kind.pointer() || type.kind == Kind.VOID)) {
      sink.nothing();
    } else {
      throw Problem.WRONG_TYPE.fault("null", type);
    }
    done();
  }

  /** Whether the root is the open struct. */
  public boolean inRoot() {
    return frame.parent == null;
  }

  /** Whether the open struct or group has had a member. */
  public boolean given(FieldPlan field) {
    return frame.given(field);
  }

  /** Gives the member last named the value that leaving it out implies. */
  public void implied() {
    FieldPlan field = requireNonNull(frame.current);
    if (type.kind == Kind.GROUP) {
      beginStruct();
      end();
    } else if (type.kind.bits == 0 || type.interned) {
      nothing();
    } else {
      omissions.reference(frame, field);
      bits(type.reference == null || references.hasDefault(type.reference) ? field.defaultBits : 0);
    }
  }

  /** Opens a struct or group. */
  public void beginStruct() {
    LabelScope list = frame.element == null ? null : frame.labels;
    open();
    if (type.kind == Kind.STRUCT) {
      sink.beginStruct(type.struct());
    }
    if (list != null) {
      list.add();
      frame.labels = list;
    }
  }

  /** Opens a list. With a storage, its elements are {@link TypePlan#boxed}. */
  public void beginList(@Nullable ListStorage storage) {
    LabelScope labels = references.labels(frame);
    if (storage != null && type.element().kind == Kind.BOOL) {
      throw Problem.BAD_ESCAPE.fault("a list of Bool has only one storage");
    }
    open();
    type = storage == null ? type.element() : type.element().boxed();
    frame.element = type;
    frame.labels = labels;
    sink.beginList(type, storage);
  }

  /** Closes the open struct, group or list. */
  public void end() {
    Frame closing = frame;
    if (closing.element == null) {
      completeStruct();
    } else if (closing.labels != null) {
      closing.labels.close();
    }
    if (closing.type.kind != Kind.GROUP) {
      sink.end();
    }
    if (closing.parent != null) {
      leave();
    }
  }

  /** Does what had to wait for all the members of the open struct or group. */
  void completeStruct() {
    Frame closing = frame;
    if (closing.unknownFields != null) {
      sink.unknownFields(closing.unknownFields, closing::given, index -> codes.slot(index, -1));
    } else if (validating || closing.plan().refers) {
      omissions.check(closing);
    }
    closing.nameByDefault(scratch, codes);
    closing.resolve();
  }

  /** Goes back to the frame around the open one, whose value is complete. */
  void leave() {
    Frame closing = frame;
    frame = requireNonNull(closing.parent);
    done();
    if (closing.owner != null && frame.element != null) {
      marks(null, closing.owner, requireNonNull(closing.ownerSpot));
    }
  }

  /** The message, once the root is closed. */
  public Message finish() {
    if (sink instanceof StoreSink stored && root.plan().schemaPlan.indexed()) {
      IndexResolver.resolve(stored, codes);
      references.finish(stored, validating);
    }
    return sink.finish();
  }

  /** Gives a fault the reader's place and the present path, unless it has a place. */
  public Fault locate(Fault fault) {
    return fault.placed() ? fault : spot().locate(fault);
  }

  /** The place to give a fault that only later input can confirm. */
  SourcePosition faultSpot() {
    return silent ? SourcePosition.NOWHERE : spot();
  }

  SourcePosition spot() {
    return new SourcePosition(locator, frame.path());
  }

  /** Opens a frame inside the open one, for a silent assembler. */
  Frame enter(TypePlan inner) {
    frame = frame.push(inner);
    checkDepth(frame.depth);
    return frame;
  }

  private void open() {
    frame = started ? frame.push(type) : root.reset(type);
    if (tracker != null) {
      tracker.opened(frame);
    }
    started = true;
    checkDepth(frame.depth);
  }

  private void checkDepth(int depth) {
    if (depth >= limits.depth()) {
      throw Problem.TOO_DEEP.fault(limits.depth());
    }
  }

  private void done() {
    if (frame.element == null) {
      frame.current = null;
    } else {
      if (tracker != null) {
        tracker.completed(frame, frame.element.kind);
      }
      frame.countElement();
      type = frame.element;
    }
  }
}
