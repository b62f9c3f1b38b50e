package dev.isoform.schema.link;

import dev.isoform.schema.Brand;
import dev.isoform.schema.Type;
import dev.isoform.schema.syntax.Expression;
import dev.isoform.schema.syntax.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives fields, constants, annotations and methods their types. */
final class Typer {
  private final Resolver resolver;
  private final Wording wording;

  Typer(Resolver resolver, Wording wording) {
    this.resolver = resolver;
    this.wording = wording;
  }

  void assignTypes(Node node) {
    if (node instanceof StructNode struct) {
      for (FieldNode field : struct.fields) {
        if (field.syntax instanceof Statement.Slot slot) {
          assignType(struct, field, slot.type());
        }
      }
    } else if (node instanceof ConstNode constant) {
      constant.type = type(node, constant.syntax.type(), List.of());
    } else if (node instanceof AnnotationNode annotation) {
      annotation.type = type(node, annotation.syntax.type(), List.of());
    } else if (node instanceof InterfaceNode anInterface) {
      assignSuperclasses(anInterface);
      for (InterfaceNode.MethodNode method : anInterface.methods) {
        assignSignature(anInterface, method);
      }
    }
  }

  private void assignType(StructNode struct, FieldNode field, Expression written) {
    Meaning meaning = resolver.resolve(struct, written);
    if (meaning != null) {
      field.type = storable(struct, written, meaning);
      Alias alias = meaning.alias();
      field.alias = alias == null ? null : alias.nameIn(struct.file());
    }
  }

  private void assignSuperclasses(InterfaceNode node) {
    for (Expression written : node.syntax.superclasses()) {
      Type type = type(node, written, List.of());
      if (type instanceof Type.InterfaceRef superclass) {
        node.superclasses.add(superclass);
      } else if (type != null) {
        node.source.error(
            written.at(),
            "not-an-interface",
            "found " + wording.of(type) + ", expected an interface to extend");
      }
    }
  }

  private void assignSignature(InterfaceNode owner, InterfaceNode.MethodNode method) {
    Expression arguments = method.syntax.arguments().type();
    if (arguments != null) {
      method.arguments = struct(owner, arguments, method.parameters());
    }
    Expression results = method.syntax.results().type();
    if (results != null) {
      method.results = struct(owner, results, method.parameters());
    }
  }

  private Type.@Nullable StructRef struct(
      Node scope, Expression written, List<String> methodParameters) {
    Type type = type(scope, written, methodParameters);
    if (type instanceof Type.StructRef struct) {
      return struct;
    } else if (type != null) {
      scope.source.error(
          written.at(),
          "not-a-struct",
          "found "
              + wording.of(type)
              + ", expected a struct or a list of parameters in parentheses");
    }
    return null;
  }

  private @Nullable Type type(Node scope, Expression written, List<String> methodParameters) {
    Meaning meaning = resolver.resolve(scope, written, methodParameters);
    return meaning == null ? null : storable(scope, written, meaning);
  }

  /** Lists are checked here and not in an alias, whose parameters a use may still bind. */
  private @Nullable Type storable(Node scope, Expression written, Meaning meaning) {
    Type type = resolver.asType(scope, written, meaning);
    Type list = type == null ? null : listOfUnknownLayout(type);
    if (list == null) {
      return type;
    }
    scope.source.error(
        written.at(),
        "list-of-any-pointer",
        "found "
            + wording.of(list)
            + ", expected elements of a known kind; use a list of structs that each hold the pointer");
    return null;
  }

  /** Structs lie inside a list and other pointers outside it, so its layout depends on which. */
  private static @Nullable Type listOfUnknownLayout(Type type) {
    if (type instanceof Type.ListOf list) {
      Type element = list.element();
      boolean unknown =
          element == Type.Any.POINTER
              || element == Type.Any.STRUCT
              || element instanceof Type.Parameter
              || element instanceof Type.MethodParameter;
      return unknown ? list : listOfUnknownLayout(element);
    }
    for (Brand.Scope scope : Brands.of(type).scopes()) {
      for (Type argument : scope.arguments()) {
        Type list = listOfUnknownLayout(argument);
        if (list != null) {
          return list;
        }
      }
    }
    return null;
  }
}
