package dev.isoform.core.constants;

import dev.isoform.schema.Brand;
import dev.isoform.schema.Type;
import java.util.ArrayList;
import java.util.List;

/** Puts the arguments of a brand in the place of generic parameters. */
public final class Generics {
  private Generics() {}

  /** The type as it is inside a struct of this brand. What the brand leaves open is AnyPointer. */
  public static Type bind(Type type, Brand context) {
    if (type instanceof Type.Parameter parameter) {
      List<Type> arguments = arguments(context, parameter.scopeId());
      return parameter.index() < arguments.size()
          ? arguments.get(parameter.index())
          : Type.Any.POINTER;
    }
    if (type instanceof Type.ListOf list) {
      return new Type.ListOf(bind(list.element(), context));
    }
    if (type instanceof Type.StructRef struct) {
      List<Brand.Scope> scopes = new ArrayList<>();
      for (Brand.Scope scope : struct.brand().scopes()) {
        scopes.add(new Brand.Scope(scope.id(), false, bind(scope, context)));
      }
      return new Type.StructRef(struct.id(), new Brand(scopes));
    }
    return type;
  }

  private static List<Type> bind(Brand.Scope scope, Brand context) {
    if (scope.inherited()) {
      return arguments(context, scope.id());
    }
    List<Type> arguments = new ArrayList<>();
    for (Type argument : scope.arguments()) {
      arguments.add(bind(argument, context));
    }
    return arguments;
  }

  private static List<Type> arguments(Brand brand, long scopeId) {
    for (Brand.Scope scope : brand.scopes()) {
      if (scope.id() == scopeId) {
        return scope.arguments();
      }
    }
    return List.of();
  }
}
