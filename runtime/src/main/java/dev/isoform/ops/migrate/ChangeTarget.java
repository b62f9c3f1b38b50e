package dev.isoform.ops.migrate;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.Field;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * What a change names, like {@code Scan.sample.name}: a struct or enum, and a path from it. Cap'n
 * Proto starts the names of types, and only those, with a capital, which shows where one ends.
 */
record ChangeTarget(Declaration type, List<String> path) {
  static ChangeTarget of(String text, Schema schema) {
    List<String> parts = List.of(text.split("\\.", -1));
    int types = 0;
    while (types < parts.size() && parts.get(types).matches("[A-Z].*")) {
      types++;
    }
    if (types == 0 || types == parts.size()) {
      throw Problem.WRONG_TYPE.fault(Problem.quote(text), "a name like Type.field");
    }
    String name = String.join(".", parts.subList(0, types));
    List<Declaration> all = new ArrayList<>();
    schema.requested().forEach(file -> gather(file, all));
    schema.files().forEach(file -> gather(file, all));
    List<Declaration> found = all.stream().filter(one -> one.qualifiedName().equals(name)).toList();
    if (found.isEmpty()) {
      throw Problem.UNKNOWN_TYPE.unknown(
          name,
          schema.requested().get(0).name(),
          all.stream().map(Declaration::qualifiedName).distinct().toList());
    }
    return new ChangeTarget(found.get(0), parts.subList(types, parts.size()));
  }

  private static void gather(Declaration scope, List<Declaration> all) {
    for (Declaration nested : scope.nested()) {
      if (nested instanceof StructDecl || nested instanceof EnumDecl) {
        all.add(nested);
      }
      gather(nested, all);
    }
  }

  /**
   * Names the enumerant, or the field at the end of a path through groups, as {@link #key} does.
   */
  String key(Schema schema) {
    if (type instanceof EnumDecl values) {
      List<String> names = values.enumerants().stream().map(EnumDecl.Enumerant::name).toList();
      String name = String.join(".", path);
      if (!names.contains(name)) {
        throw Problem.UNKNOWN_ENUMERANT.unknown(name, type.name(), names);
      }
      return key(type, name);
    }
    StructDecl owner = (StructDecl) type;
    for (int i = 0; ; i++) {
      List<String> names = owner.fields().stream().map(Field::name).toList();
      if (!names.contains(path.get(i))) {
        throw Problem.UNKNOWN_KEY.unknown(path.get(i), owner.name(), names);
      } else if (i == path.size() - 1) {
        return key(owner, path.get(i));
      }
      Field field = owner.fields().get(names.indexOf(path.get(i)));
      if (!field.group()) {
        throw Problem.BAD_STEP.fault(
            field.name() + " is not a group; start from the struct that declares the field");
      }
      owner = (StructDecl) schema.declaration(((Type.StructRef) field.type()).id());
    }
  }

  static String key(Declaration owner, String name) {
    return owner.id() + "." + name;
  }

  static String key(FieldPlan field) {
    return key(requireNonNull(field.owner.declaration), field.name);
  }

  /** A field as a step would name it. */
  static String name(FieldPlan field) {
    return requireNonNull(field.owner.declaration).qualifiedName() + "." + field.name;
  }

  /** The members along a path through groups and structs. */
  static List<FieldPlan> members(StructPlan start, List<String> path) {
    List<FieldPlan> members = new ArrayList<>();
    StructPlan plan = start;
    for (String name : path) {
      if (!members.isEmpty()) {
        FieldPlan last = members.get(members.size() - 1);
        if (!hasFields(last.type)) {
          throw Problem.BAD_STEP.fault(
              name(last)
                  + " is "
                  + last.type
                  + ", and a path leads only through structs and groups");
        }
        plan = last.type.struct();
      }
      if (!plan.names().contains(name)) {
        throw Problem.UNKNOWN_KEY.unknown(name, plan.name, plan.names());
      }
      members.add(requireNonNull(plan.field(name)));
    }
    return members;
  }

  static boolean hasFields(TypePlan type) {
    return type.kind == Kind.STRUCT || type.kind == Kind.GROUP;
  }
}
