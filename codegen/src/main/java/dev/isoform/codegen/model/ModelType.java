package dev.isoform.codegen.model;

import static java.util.Objects.requireNonNull;

import dev.isoform.runtime.shape.Form;
import dev.isoform.runtime.shape.Kind;
import dev.isoform.runtime.shape.Member;
import dev.isoform.runtime.shape.Shape;
import dev.isoform.runtime.shape.Shapes;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A struct or group that becomes a class. */
final class ModelType {
  /** How often a generic struct may hold a deeper instance of itself before the classes stop. */
  private static final int MOST_GROWTH = 3;

  private static final int MOST_INSTANCES = 500;

  final String key;
  final GenericInstance instance;
  final Shape shape;
  final StructDecl declaration;

  /** Whether it stands for all further instances of a generic struct, and so has no members. */
  final boolean endless;

  /** By a member's index, the key of the struct or group that it holds, inside any lists. */
  final Map<Integer, String> children = new HashMap<>();

  private final @Nullable ModelType from;

  private ModelType(
      GenericInstance instance, Shape shape, boolean endless, @Nullable ModelType from) {
    this.instance = instance;
    this.shape = shape;
    this.endless = endless;
    this.from = from;
    declaration = requireNonNull(shape.declaration);
    key = instance.key + (endless ? " endless" : shape.table() != null ? " table" : "");
  }

  /** A root and all that it can hold, by key, starting with the root. */
  static Map<String, ModelType> reachedFrom(Schema schema, StructDecl root) {
    Shape shape = new Shapes(schema, root, false).root().shape();
    List<ModelType> found =
        new ArrayList<>(
            List.of(new ModelType(GenericInstance.of(root, Map.of()), shape, false, null)));
    Map<String, ModelType> nodes = new LinkedHashMap<>(Map.of(found.get(0).key, found.get(0)));
    for (int i = 0; i < found.size(); i++) {
      ModelType owner = found.get(i);
      for (Member member : owner.members()) {
        Form form = innermost(member.form);
        if (form.kind == Kind.STRUCT || form.kind == Kind.GROUP) {
          ModelType child = owner.child(schema, member, form.shape(), nodes);
          owner.children.put(member.index, child.key);
          if (nodes.putIfAbsent(child.key, child) == null) {
            found.add(child);
          }
        }
      }
    }
    return nodes;
  }

  private ModelType child(Schema schema, Member member, Shape inner, Map<String, ModelType> known) {
    StructDecl struct = requireNonNull(inner.declaration);
    if (inner.group) {
      return new ModelType(GenericInstance.of(struct, instance.bindings), inner, false, this);
    }
    GenericInstance type =
        instance.resolve(schema, requireNonNull(member.field).type()).innermost();
    int growth = 0;
    for (ModelType outer = this; outer != null; outer = outer.from) {
      boolean shallower =
          outer.declaration.id() == struct.id() && outer.instance.depth < type.depth;
      growth += shallower ? 1 : 0;
    }
    boolean stop = growth > MOST_GROWTH || (growth > 0 && known.size() > MOST_INSTANCES);
    return stop && !known.containsKey(type.key)
        ? new ModelType(GenericInstance.of(struct, Map.of()), inner, true, this)
        : new ModelType(type, inner, false, this);
  }

  static Form innermost(Form form) {
    return form.kind == Kind.LIST ? innermost(form.element()) : form;
  }

  /** In the order of text. A Void outside a union says nothing, and is left out. */
  List<Member> members() {
    List<Member> members = new ArrayList<>();
    for (Member member : shape.written) {
      if (!endless && (member.form.kind != Kind.VOID || member.discriminant >= 0)) {
        members.add(member);
      }
    }
    return members;
  }

  /** Whether the same struct under another root has the same strings, references and lists. */
  boolean agrees(ModelType other) {
    for (Member member : members()) {
      Member theirs = other.shape.members[member.index];
      Form a = innermost(member.form);
      Form b = innermost(theirs.form);
      if (a.interned != b.interned
          || (a.target == null) != (b.target == null)
          || member.targeted != theirs.targeted) {
        return false;
      }
    }
    return true;
  }
}
