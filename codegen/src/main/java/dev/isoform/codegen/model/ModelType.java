package dev.isoform.codegen.model;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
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
  final StructPlan plan;
  final StructDecl declaration;

  /** Whether it stands for all further instances of a generic struct, and so has no members. */
  final boolean endless;

  /** By a member's index, the key of the struct or group that it holds, inside any lists. */
  final Map<Integer, String> children = new HashMap<>();

  private final @Nullable ModelType from;

  private ModelType(
      GenericInstance instance, StructPlan plan, boolean endless, @Nullable ModelType from) {
    this.instance = instance;
    this.plan = plan;
    this.endless = endless;
    this.from = from;
    declaration = requireNonNull(plan.declaration);
    key = instance.key + (endless ? " endless" : plan.table() != null ? " table" : "");
  }

  /** A root and all that it can hold, by key, starting with the root. */
  static Map<String, ModelType> reachedFrom(Schema schema, StructDecl root) {
    StructPlan plan = SchemaCatalog.of(schema).root(root).named().root().struct();
    List<ModelType> found =
        new ArrayList<>(
            List.of(new ModelType(GenericInstance.of(root, Map.of()), plan, false, null)));
    Map<String, ModelType> nodes = new LinkedHashMap<>(Map.of(found.get(0).key, found.get(0)));
    for (int i = 0; i < found.size(); i++) {
      ModelType owner = found.get(i);
      for (FieldPlan field : owner.members()) {
        TypePlan type = innermost(field.type);
        if (type.kind == Kind.STRUCT || type.kind == Kind.GROUP) {
          ModelType child = owner.child(schema, field, type.struct(), nodes);
          owner.children.put(field.index, child.key);
          if (nodes.putIfAbsent(child.key, child) == null) {
            found.add(child);
          }
        }
      }
    }
    return nodes;
  }

  private ModelType child(
      Schema schema, FieldPlan field, StructPlan inner, Map<String, ModelType> known) {
    StructDecl struct = requireNonNull(inner.declaration);
    if (inner.group) {
      return new ModelType(GenericInstance.of(struct, instance.bindings), inner, false, this);
    }
    GenericInstance type =
        instance.resolve(schema, requireNonNull(field.declaration).type()).innermost();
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

  static TypePlan innermost(TypePlan type) {
    return type.kind == Kind.LIST ? innermost(type.element()) : type;
  }

  /** In the order of text. A Void outside a union says nothing, and is left out. */
  List<FieldPlan> members() {
    List<FieldPlan> members = new ArrayList<>();
    for (FieldPlan field : plan.written) {
      if (!endless && (field.type.kind != Kind.VOID || field.discriminant >= 0)) {
        members.add(field);
      }
    }
    return members;
  }

  /** Whether the same struct under another root has the same strings, references and lists. */
  boolean agrees(ModelType other) {
    for (FieldPlan field : members()) {
      FieldPlan theirs = other.plan.fields[field.index];
      TypePlan a = innermost(field.type);
      TypePlan b = innermost(theirs.type);
      if (a.interned != b.interned
          || (a.reference == null) != (b.reference == null)
          || (a.reference != null
              && b.reference != null
              && a.reference.toText() != b.reference.toText())
          || (field.parallel == null) != (theirs.parallel == null)
          || field.targeted != theirs.targeted) {
        return false;
      }
    }
    return true;
  }
}
