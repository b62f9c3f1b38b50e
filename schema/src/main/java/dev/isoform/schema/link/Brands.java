package dev.isoform.schema.link;

import dev.isoform.schema.Brand;
import dev.isoform.schema.Type;
import dev.isoform.schema.syntax.Parser;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arithmetic of generic arguments. */
public final class Brands {
  /** Each alias can double the size of a type, so a few lines could otherwise fill the memory. */
  static final int MAX_PARTS = 1000;

  private Brands() {}

  /** The brand of a use inside this scope, which passes on every parameter around it. */
  static Brand inherited(Node scope) {
    if (!scope.generic()) {
      return Brand.NONE;
    }
    List<Brand.Scope> scopes = new ArrayList<>();
    for (Node node = scope; node != null; node = node.parent) {
      if (!node.parameters().isEmpty()) {
        scopes.add(new Brand.Scope(node.id(), true, List.of()));
      }
    }
    return new Brand(scopes);
  }

  /** What a brand says of one generic declaration; null where that is unbound. */
  public static Brand.@Nullable Scope scope(Brand brand, long id) {
    for (Brand.Scope scope : brand.scopes()) {
      if (scope.id() == id) {
        return scope;
      }
    }
    return null;
  }

  /** The brand of a declared type; none for any other. */
  public static Brand of(Type type) {
    if (type instanceof Type.StructRef struct) {
      return struct.brand();
    } else if (type instanceof Type.EnumRef enumeration) {
      return enumeration.brand();
    }
    return type instanceof Type.InterfaceRef anInterface ? anInterface.brand() : Brand.NONE;
  }

  /** The id of a declared type; 0 for any other. */
  public static long id(Type type) {
    if (type instanceof Type.StructRef struct) {
      return struct.id();
    } else if (type instanceof Type.EnumRef enumeration) {
      return enumeration.id();
    }
    return type instanceof Type.InterfaceRef anInterface ? anInterface.id() : 0;
  }

  /** A type written inside a generic declaration, as a use with the given brand sees it. */
  public static Type bind(Type type, Brand use) {
    if (type instanceof Type.Parameter parameter) {
      Brand.Scope scope = scope(use, parameter.scopeId());
      if (scope != null && scope.inherited()) {
        return type;
      }
      return scope == null || parameter.index() >= scope.arguments().size()
          ? Type.Any.POINTER
          : scope.arguments().get(parameter.index());
    } else if (type instanceof Type.ListOf list) {
      return new Type.ListOf(bind(list.element(), use));
    } else if (type instanceof Type.StructRef struct) {
      return new Type.StructRef(struct.id(), bind(struct.brand(), use));
    } else if (type instanceof Type.EnumRef enumeration) {
      return new Type.EnumRef(enumeration.id(), bind(enumeration.brand(), use));
    } else if (type instanceof Type.InterfaceRef anInterface) {
      return new Type.InterfaceRef(anInterface.id(), bind(anInterface.brand(), use));
    }
    return type;
  }

  static Brand bind(Brand brand, Brand use) {
    if (brand.scopes().isEmpty()) {
      return brand;
    }
    List<Brand.Scope> scopes = new ArrayList<>();
    for (Brand.Scope scope : brand.scopes()) {
      Brand.Scope passed = scope(use, scope.id());
      if (!scope.inherited()) {
        List<Type> arguments = new ArrayList<>();
        for (Type argument : scope.arguments()) {
          arguments.add(bind(argument, use));
        }
        scopes.add(new Brand.Scope(scope.id(), false, arguments));
      } else if (passed != null) {
        scopes.add(passed);
      }
    }
    return new Brand(scopes);
  }

  /** Whether a value of one type is a value of the other. */
  static boolean same(Type a, Type b) {
    if (a instanceof Type.ListOf first && b instanceof Type.ListOf second) {
      return same(first.element(), second.element());
    } else if (id(a) != 0) {
      return id(a) == id(b) && agrees(of(a), of(b), true) && agrees(of(b), of(a), false);
    }
    return a.equals(b);
  }

  /** Without {@code shared}, skips the scopes that both bind, so none is compared twice. */
  private static boolean agrees(Brand brand, Brand other, boolean shared) {
    for (Brand.Scope scope : brand.scopes()) {
      Brand.Scope theirs = scope(other, scope.id());
      if (!shared && theirs != null && !theirs.inherited()) {
        continue;
      }
      for (int i = 0; i < scope.arguments().size(); i++) {
        if (!same(scope.arguments().get(i), bind(new Type.Parameter(scope.id(), i), other))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a type, written out in full, has too many parts or nests too deep. */
  public static boolean tooLarge(Type type) {
    return spend(type, 0, MAX_PARTS) < 0;
  }

  static boolean tooLarge(Brand brand) {
    return spend(brand, 0, MAX_PARTS) < 0;
  }

  private static int spend(Type type, int depth, int budget) {
    if (depth > Parser.MAX_DEPTH || budget <= 0) {
      return -1;
    }
    return type instanceof Type.ListOf list
        ? spend(list.element(), depth + 1, budget - 1)
        : spend(of(type), depth, budget - 1);
  }

  private static int spend(Brand brand, int depth, int budget) {
    int left = budget;
    for (Brand.Scope scope : brand.scopes()) {
      for (Type argument : scope.arguments()) {
        left = spend(argument, depth + 1, left);
      }
    }
    return left;
  }
}
