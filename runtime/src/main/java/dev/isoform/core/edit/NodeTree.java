package dev.isoform.core.edit;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.present.ReferenceScan;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The nodes over one stored value. A node is made when it is first read, and is the same object for
 * as long as anything holds it. Only those that have changed are kept for good.
 */
public final class NodeTree {
  private record Key(Node owner, int slot) {}

  private static final class Entry extends WeakReference<Node> {
    final Key key;

    Entry(Key key, Node node, ReferenceQueue<Node> queue) {
      super(node, queue);
      this.key = key;
    }
  }

  private final Node root;
  private final BooleanSupplier scan;
  private final Map<Key, Entry> live = new HashMap<>();
  private final ReferenceQueue<Node> collected = new ReferenceQueue<>();
  private @Nullable Boolean carriesTable;

  private NodeTree(Cursor base, BooleanSupplier scan) {
    this.scan = scan;
    root = Node.over(base);
    root.tree = this;
  }

  /** The root of a message, which must fit its type. */
  public static StructNode root(Message message, RootType type, ResourceLimits limits) {
    SchemaPlan plan = type.named();
    return (StructNode)
        new NodeTree(
                message.root(plan), () -> ReferenceScan.brief(message, plan, limits).carriesTable())
            .root;
  }

  /** A copy of the struct or list that the schema gives a field as its default. */
  static Node defaultValue(FieldPlan field) {
    return new NodeTree(StoredMessage.defaultValue(null, field), () -> false).root;
  }

  /** Whether the stored string table is data, since the strings' order would not rebuild it. */
  boolean carriesTable() {
    if (carriesTable == null) {
      carriesTable = scan.getAsBoolean();
    }
    return carriesTable;
  }

  /** The node over a slot of its owner's base. */
  Node child(Node owner, int baseSlot) {
    Key key = new Key(owner, baseSlot);
    Entry entry = live.get(key);
    Node node = entry == null ? null : entry.get();
    if (node == null) {
      for (Object gone = collected.poll(); gone != null; gone = collected.poll()) {
        live.remove(((Entry) gone).key, gone);
      }
      node = Node.over(requireNonNull(owner.base).child(baseSlot));
      node.tree = this;
      node.owner = owner;
      live.put(key, new Entry(key, node, collected));
    }
    return node;
  }

  /** The node over any struct or list of the stored value. */
  Node node(Cursor stored) {
    Node node = root;
    for (Cursor level : stored.descent()) {
      node = child(node, level.slot);
    }
    return node;
  }
}
