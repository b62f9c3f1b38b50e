package dev.isoform.ops.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Locator;
import dev.isoform.core.assemble.PendingIndices;
import dev.isoform.core.edit.IndexValue;
import dev.isoform.core.edit.ListNode;
import dev.isoform.core.edit.Node;
import dev.isoform.core.edit.NodeCursor;
import dev.isoform.core.edit.StructNode;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.Sink;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Collects a fragment's text as nodes. A stored message has no room for strings and entries that
 * still lack their indices.
 */
final class FragmentSink implements Sink, Message {
  private final SchemaPlan plan;
  private final boolean record;
  private final PendingIndices codes;
  private final Locator locator;
  private final Deque<Node> open = new ArrayDeque<>();
  private final Map<String, Node> labelled = new HashMap<>();

  /** The references that hold only {@code $ref}. */
  private final List<IndexValue> stubs = new ArrayList<>();

  /** For each open struct: the reference that it is in place of, or an index that nothing uses. */
  private final Deque<IndexValue> references = new ArrayDeque<>();

  private Object root = Node.NULL;
  private int depth;

  /** The selected field, and the struct or group that has it. */
  private @Nullable FieldPlan field;

  private @Nullable StructNode owner;

  FragmentSink(SchemaPlan plan, boolean record, PendingIndices codes, Locator locator) {
    this.plan = plan;
    this.record = record;
    this.codes = codes;
    this.locator = locator;
  }

  /** The value, as a node's slot holds it. */
  Object value(boolean boxed) {
    for (IndexValue stub : stubs) {
      stub.entry = labelled.get(new String(requireNonNull(stub.text), UTF_8));
    }
    if (!(root instanceof StructNode struct)) {
      return root;
    } else if (!boxed) {
      return extra(struct, Records.ABSENT) instanceof Long absent && absent != 0
          ? Node.NULL
          : struct;
    }
    Object value = struct.value(0);
    if (value == null) {
      throw Problem.WRONG_TYPE.fault("no value", struct.type(0));
    }
    return value;
  }

  private @Nullable Object extra(StructNode struct, int which) {
    return record && !struct.plan.transparent
        ? struct.value(Records.firstExtra(struct.plan) + which)
        : null;
  }

  @Override
  public void select(FieldPlan selected) {
    field = selected;
    owner = requireNonNull(level((StructNode) open.element(), selected.owner));
    if (selected.type.kind == Kind.GROUP) {
      owner.put(selected.index, Node.of(selected.type));
    }
  }

  /** The struct, or the group in it, that has a plan. */
  private static @Nullable StructNode level(StructNode from, StructPlan wanted) {
    StructNode found = from.plan.id == wanted.id ? from : null;
    for (FieldPlan inner : from.plan.containers) {
      if (found == null
          && inner.type.kind == Kind.GROUP
          && from.value(inner.index) instanceof StructNode group) {
        found = level(group, wanted);
      }
    }
    return found;
  }

  @Override
  public void discriminant(StructPlan of, int discriminant) {
    requireNonNull(level((StructNode) open.element(), of)).discriminant = discriminant;
  }

  /** The type of the next value. */
  private TypePlan type() {
    return open.isEmpty()
        ? plan.root()
        : open.peek() instanceof ListNode list ? list.type(0) : requireNonNull(field).type;
  }

  private void put(Object value) {
    if (open.isEmpty()) {
      root = value;
    } else if (open.peek() instanceof ListNode list) {
      list.insert(list.size(), value);
    } else {
      requireNonNull(owner).put(requireNonNull(field).index, value);
    }
  }

  private IndexValue placed(IndexValue index) {
    index.line = locator.line();
    index.column = locator.column();
    return index;
  }

  @Override
  public void scalar(long bits) {
    put(bits);
  }

  @Override
  public void code(long code) {
    IndexValue index = placed(IndexValue.of(codes.number(code, type())));
    index.text = codes.text(code, type());
    put(index);
  }

  @Override
  public void bytes(byte[] bytes, int offset, int length) {
    put(Arrays.copyOfRange(bytes, offset, offset + length));
  }

  @Override
  public void opaque(byte[] bytes) {
    pointer(new Node.Opaque(bytes), "opaque data");
  }

  @Override
  public void nothing() {
    pointer(Node.NULL, "null");
  }

  private void pointer(Object value, String found) {
    if (type().kind == Kind.STRUCT && (type().inPlace() || open.peek() instanceof ListNode)) {
      throw Problem.WRONG_TYPE.fault(found, type());
    }
    put(value);
  }

  @Override
  public void label(Bytes label) {
    open.element().label = label.copy();
  }

  @Override
  public void marks(byte @Nullable [] label, byte @Nullable [] owner) {
    ((ListNode) open.element()).mark(label, owner);
  }

  @Override
  public void beginStruct(StructPlan of) {
    TypePlan type = type();
    Node struct = Node.of(type);
    IndexValue reference = type.inPlace() ? placed(IndexValue.of(struct)) : new IndexValue();
    put(type.inPlace() ? reference : struct);
    references.push(reference);
    push(struct);
  }

  @Override
  public void beginList(TypePlan element, @Nullable ListStorage storage) {
    ListNode list = (ListNode) Node.of(type());
    list.storage = storage;
    put(list);
    push(list);
  }

  private void push(Node node) {
    open.push(node);
    depth = Math.max(depth, open.size());
  }

  @Override
  public void unknownFields(
      UnknownFields unknown, Predicate<FieldPlan> given, LongUnaryOperator literal) {
    ((StructNode) open.element()).unknownFields = unknown;
  }

  @Override
  public void end() {
    if (!(open.pop() instanceof StructNode closed)) {
      return;
    }
    IndexValue reference = references.pop();
    if (extra(closed, Records.ID) instanceof byte[] id) {
      closed.label = id;
      labelled.putIfAbsent(new String(id, UTF_8), closed);
    }
    if (extra(closed, Records.REF) instanceof byte[] label) {
      String text = new String(label, UTF_8);
      if (reference.entry == null) {
        throw Problem.BAD_ESCAPE.fault("only a reference can be a ref");
      }
      reference.entry = null;
      if (text.matches(Records.NUMBER + "\\d+")) {
        reference.number = Numbers.integer(text.substring(1), Kind.UINT64);
      } else {
        reference.text = label;
        stubs.add(reference);
      }
    }
  }

  @Override
  public Message finish() {
    return this;
  }

  @Override
  public Cursor root(SchemaPlan as) {
    return NodeCursor.root(as.root(), root instanceof Node node ? node : Node.of(as.root()));
  }

  @Override
  public int depth() {
    return depth;
  }
}
