package dev.isoform.core.plan;

import static java.util.Objects.requireNonNull;

import dev.isoform.schema.AnnotationDecl;
import dev.isoform.schema.Brand;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.Field;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.mark.Mark;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds which structs of a schema use which. */
public final class TypeUses {
  private TypeUses() {}

  /**
   * The structs that could be a file's root: those with {@code $Iso.format} or, failing any, the
   * top-level ones that no other struct's field and no annotation uses.
   */
  public static List<StructDecl> roots(Schema schema) {
    List<StructDecl> formats = new ArrayList<>();
    List<StructDecl> unused = new ArrayList<>();
    Set<Long> used = new HashSet<>();
    for (FileDecl file : schema.files()) {
      for (Declaration top : file.nested()) {
        Set<Long> inside = new HashSet<>();
        collectUses(schema, top, inside);
        inside.remove(top.id());
        used.addAll(inside);
      }
    }
    for (FileDecl file : schema.requested()) {
      for (StructDecl struct : declaredIn(schema, file)) {
        if (Mark.FORMAT.on(struct)) {
          formats.add(struct);
        } else if (struct.scopeId() == file.id() && !used.contains(struct.id())) {
          unused.add(struct);
        }
      }
    }
    return formats.isEmpty() ? unused : formats;
  }

  /** Every struct and group at any depth in a declaration. */
  public static List<StructDecl> declaredIn(Schema schema, Declaration scope) {
    List<StructDecl> found = new ArrayList<>();
    if (scope instanceof StructDecl struct) {
      found.add(struct);
    }
    for (Declaration inner : inside(schema, scope)) {
      found.addAll(declaredIn(schema, inner));
    }
    return found;
  }

  /** The root, and every struct and group that its values can hold. */
  static List<StructDecl> reachedFrom(RootType root) {
    return reachedFrom(root.schema(), root.declaration, root.brand);
  }

  private static List<StructDecl> reachedFrom(Schema schema, StructDecl root, Brand brand) {
    Set<Long> seen = new LinkedHashSet<>();
    collect(new Type.StructRef(root.id(), brand), seen);
    List<StructDecl> reached = new ArrayList<>();
    for (long id : seen) {
      reached.add(id == root.id() ? root : (StructDecl) schema.declaration(id));
    }
    for (int i = 0; i < reached.size(); i++) {
      Set<Long> used = new LinkedHashSet<>();
      for (Field field : reached.get(i).fields()) {
        collect(field.type(), used);
      }
      for (long id : used) {
        if (seen.add(id)) {
          reached.add((StructDecl) schema.declaration(id));
        }
      }
    }
    return reached;
  }

  /** The list that a struct's reference points into: of those so named, the closest around it. */
  static Field list(RootType root, StructDecl owner, Reference target) {
    Field closest = null;
    long least = Long.MAX_VALUE;
    for (StructDecl holder : reachedFrom(root)) {
      Field field = holder.field(target.list()).orElse(null);
      if (field != null && IndexAnnotations.holdsStructs(field)) {
        boolean top = holder.id() == root.declaration.id();
        List<StructDecl> below = reachedFrom(root.schema(), holder, top ? root.brand : Brand.NONE);
        boolean itself = holder.id() == owner.id();
        long distance =
            top && target.climb() == Reference.ROOT
                ? -1
                : !below.contains(owner) || (itself && target.climb() > 0)
                    ? Integer.MAX_VALUE
                    : itself ? 0 : below.size();
        if (distance < least) {
          least = distance;
          closest = field;
        }
      }
    }
    return requireNonNull(closest);
  }

  private static List<Declaration> inside(Schema schema, Declaration scope) {
    List<Declaration> inside = new ArrayList<>(scope.nested());
    if (scope instanceof StructDecl struct) {
      for (Field field : struct.fields()) {
        if (field.group()) {
          inside.add(schema.declaration(((Type.StructRef) field.type()).id()));
        }
      }
    }
    return inside;
  }

  private static void collectUses(Schema schema, Declaration scope, Set<Long> used) {
    if (scope instanceof StructDecl struct) {
      for (Field field : struct.fields()) {
        collect(field.type(), used);
      }
    } else if (scope instanceof AnnotationDecl annotation) {
      collect(annotation.type(), used);
    }
    for (Declaration inner : inside(schema, scope)) {
      collectUses(schema, inner, used);
    }
  }

  static void collect(Type type, Set<Long> used) {
    if (type instanceof Type.ListOf list) {
      collect(list.element(), used);
    } else if (type instanceof Type.StructRef struct) {
      used.add(struct.id());
      for (Brand.Scope scope : struct.brand().scopes()) {
        for (Type argument : scope.arguments()) {
          collect(argument, used);
        }
      }
    }
  }
}
