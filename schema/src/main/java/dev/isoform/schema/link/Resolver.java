package dev.isoform.schema.link;

import dev.isoform.schema.Brand;
import dev.isoform.schema.Type;
import dev.isoform.schema.spelling.Spelling;
import dev.isoform.schema.syntax.Expression;
import dev.isoform.schema.syntax.Parser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out what names mean. A null result means that an error has been recorded. */
final class Resolver {
  private static final Map<String, Meaning> BUILT_IN = builtIn();

  private final Wording wording;
  private final List<Reference> references = new ArrayList<>();
  private final List<Reference> searches = new ArrayList<>();
  private int steps;

  /** A name at an offset of a file, and what it led to. */
  record Reference(FileNode file, int at, Part target) {}

  Resolver(Wording wording) {
    this.wording = wording;
  }

  private static Map<String, Meaning> builtIn() {
    Map<String, Meaning> names = new HashMap<>();
    for (Type.Primitive primitive : Type.Primitive.values()) {
      names.put(primitive.toString(), Meaning.of(primitive));
    }
    names.put("List", Meaning.LIST);
    names.put("AnyPointer", Meaning.of(Type.Any.POINTER));
    names.put("AnyStruct", Meaning.of(Type.Any.STRUCT));
    names.put("AnyList", Meaning.of(Type.Any.LIST));
    names.put("Capability", Meaning.of(Type.Any.CAPABILITY));
    return names;
  }

  static boolean isBuiltIn(String name) {
    return BUILT_IN.containsKey(name);
  }

  /** Each alias and import that a name went through, and the declaration that it ended at. */
  List<Reference> references() {
    return references;
  }

  /** Each scope that was asked for a member, as {@code A} is by {@code A.B}. */
  List<Reference> searches() {
    return searches;
  }

  private void refer(Node scope, Expression written, Part target) {
    references.add(new Reference(scope.file(), written.at(), target));
  }

  @Nullable Meaning resolve(Node scope, Expression written) {
    return resolve(scope, written, List.of());
  }

  /** Resolves a name where a method's generic parameters are in scope as well. */
  @Nullable Meaning resolve(Node scope, Expression written, List<String> methodParameters) {
    Meaning meaning = lookUp(scope, written, methodParameters);
    Node node = meaning == null ? null : meaning.node();
    if (node != null) {
      refer(scope, written, node);
    }
    return meaning;
  }

  /** Resolves a name, but does not count that as a use: it may only lead to one of its members. */
  private @Nullable Meaning lookUp(Node scope, Expression written, List<String> methodParameters) {
    if (steps == Progress.MAX_STEPS) {
      return fail(
          scope,
          written,
          "too-deep",
          "found a chain of aliases that is too long, expected at most "
              + Progress.MAX_STEPS
              + " steps");
    }
    steps++;
    Meaning meaning = meaning(scope, written, methodParameters);
    steps--;
    if (meaning == null) {
      return null;
    }
    Type undeclared = meaning.undeclared();
    if (undeclared != null ? Brands.tooLarge(undeclared) : Brands.tooLarge(meaning.brand())) {
      return fail(
          scope,
          written,
          "type-too-large",
          "found a type that is too large once its aliases are put in, expected at most "
              + Brands.MAX_PARTS
              + " parts and "
              + Parser.MAX_DEPTH
              + " levels");
    }
    return meaning;
  }

  /** What an alias means in its own scope. */
  @Nullable Meaning resolve(Alias alias) {
    if (alias.progress == Progress.WAITING) {
      alias.progress = Progress.STARTED;
      alias.meaning = resolve(alias.scope, alias.syntax.target());
      alias.progress = Progress.DONE;
    }
    return alias.meaning;
  }

  private @Nullable Meaning meaning(Node scope, Expression written, List<String> methodParameters) {
    if (written instanceof Expression.Name name) {
      if (name.absolute()) {
        return member(scope, name, Meaning.of(scope.file(), Brand.NONE));
      }
      int index = methodParameters.indexOf(name.name());
      return index >= 0 ? Meaning.of(new Type.MethodParameter(index)) : lexical(scope, name);
    } else if (written instanceof Expression.Member member) {
      Meaning owner = lookUp(scope, member.owner(), methodParameters);
      return owner == null ? null : member(scope, member, owner);
    } else if (written instanceof Expression.Applied applied) {
      return applied(scope, applied, methodParameters);
    } else if (written instanceof Expression.Import wanted) {
      FileNode file = scope.file().imported.get(wanted.path());
      if (file == null) {
        return null;
      }
      refer(scope, written, file);
      return Meaning.of(file, Brand.NONE);
    }
    return fail(scope, written, "not-a-name", "found " + written.describe() + ", expected a name");
  }

  private @Nullable Meaning lexical(Node scope, Expression.Name written) {
    String name = written.name();
    boolean cyclic = false;
    for (Node node = scope; node != null; node = node.parent) {
      // An alias does not hide outer names from its own target: "using Car = Car.State" is legal.
      if (isBeingResolved(node, name)) {
        cyclic = true;
      } else if (declares(node, name)) {
        return inside(scope, written, node, Brands.inherited(node));
      }
      int index = node.parameters().indexOf(name);
      if (index >= 0) {
        return Meaning.of(new Type.Parameter(node.id(), index));
      }
    }
    Meaning builtIn = BUILT_IN.get(name);
    if (builtIn != null || scope.source.saturated()) {
      return builtIn;
    } else if (cyclic) {
      return cycle(scope, written);
    }
    List<String> known = new ArrayList<>(BUILT_IN.keySet());
    for (Node node = scope; node != null; node = node.parent) {
      known.addAll(names(node));
      known.addAll(node.parameters());
    }
    return fail(
        scope,
        written,
        "unknown-name",
        "found \""
            + name
            + "\", expected a name that is declared or imported"
            + Spelling.hint(name, known));
  }

  private @Nullable Meaning member(Node scope, Expression written, Meaning owner) {
    String name = written.lastName();
    Node node = owner.node();
    if (node != null) {
      searches.add(new Reference(scope.file(), written.at(), node));
    }
    if (node != null && isBeingResolved(node, name)) {
      return cycle(scope, written);
    } else if (node != null && declares(node, name)) {
      return inside(scope, written, node, owner.brand());
    } else if (scope.source.saturated()) {
      return null;
    }
    String hint = node == null ? "" : Spelling.hint(name, names(node));
    if (node instanceof EnumNode enumeration && enumeration.ordinals.containsKey(name)) {
      hint = "; an enumerant is written without the name of its enum";
    }
    return fail(
        scope,
        written,
        "unknown-member",
        "found \"" + name + "\", expected a name declared in " + wording.of(owner) + hint);
  }

  private static boolean declares(Node node, String name) {
    return node.children.containsKey(name)
        || node.aliases.containsKey(name)
        || node.broken.contains(name);
  }

  private static boolean isBeingResolved(Node node, String name) {
    Alias alias = node.aliases.get(name);
    return alias != null && alias.progress == Progress.STARTED;
  }

  private static List<String> names(Node node) {
    List<String> names = new ArrayList<>(node.children.keySet());
    names.addAll(node.aliases.keySet());
    return names;
  }

  private @Nullable Meaning inside(Node scope, Expression written, Node owner, Brand use) {
    String name = written.lastName();
    Node child = owner.children.get(name);
    if (child != null) {
      return Meaning.of(child, use);
    }
    Alias alias = owner.aliases.get(name);
    if (alias == null) {
      return null;
    }
    refer(scope, written, alias);
    Meaning target = resolve(alias);
    if (target == null) {
      return null;
    }
    Type undeclared = target.undeclared();
    return new Meaning(
        target.node(),
        Brands.bind(target.brand(), use),
        undeclared == null ? null : Brands.bind(undeclared, use),
        alias);
  }

  private @Nullable Meaning applied(
      Node scope, Expression.Applied written, List<String> methodParameters) {
    Meaning generic = resolve(scope, written.generic(), methodParameters);
    boolean list = generic != null && generic.bareList();
    List<Type> arguments = new ArrayList<>();
    Alias alias = null;
    for (Expression.Argument argument : written.arguments()) {
      Meaning meaning = resolve(scope, argument.value(), methodParameters);
      Type type =
          meaning == null || generic == null ? null : argument(scope, argument, meaning, list);
      if (meaning != null && type != null) {
        arguments.add(type);
        alias = meaning.alias();
      }
    }
    if (generic == null || arguments.size() < written.arguments().size()) {
      return null;
    }
    Node node = generic.node();
    boolean open = node != null && Brands.scope(generic.brand(), node.id()) == null;
    int expected = list ? 1 : node != null && open ? node.parameters().size() : 0;
    if (arguments.size() != expected) {
      String name = list ? "List" : wording.of(generic);
      return fail(
          scope,
          written,
          "argument-count",
          "found "
              + arguments.size()
              + (arguments.size() == 1 ? " generic argument" : " generic arguments")
              + " for "
              + name
              + ", expected "
              + (expected == 0 ? "none" : expected));
    } else if (expected == 0) {
      return generic;
    } else if (node == null) {
      return Meaning.of(new Type.ListOf(arguments.get(0))).through(alias);
    }
    List<Brand.Scope> scopes = new ArrayList<>(generic.brand().scopes());
    scopes.add(0, new Brand.Scope(node.id(), false, arguments));
    return Meaning.of(node, new Brand(scopes));
  }

  private @Nullable Type argument(
      Node scope, Expression.Argument written, Meaning meaning, boolean ofList) {
    if (!written.name().isEmpty()) {
      scope.source.error(
          written.at(),
          "named-argument",
          "found the name \"" + written.name() + "\", expected generic arguments by position");
      return null;
    }
    Type type = asType(scope, written.value(), meaning);
    if (type == null || ofList || canBeArgument(type)) {
      return type;
    }
    scope.source.error(
        written.at(),
        "non-pointer-argument",
        "found "
            + wording.of(type)
            + " as a generic argument, expected Text, Data, a list, a struct, an interface or AnyPointer");
    return null;
  }

  private static boolean canBeArgument(Type type) {
    return type instanceof Type.Any ? type == Type.Any.POINTER : Conversions.isPointer(type);
  }

  @Nullable Type asType(Node scope, Expression written, Meaning meaning) {
    Type type = meaning.type();
    if (type == null) {
      scope.source.error(
          written.at(), "not-a-type", "found " + wording.of(meaning) + ", expected a type");
    }
    return type;
  }

  private static @Nullable Meaning cycle(Node scope, Expression written) {
    return fail(
        scope,
        written,
        "cyclic-alias",
        "found "
            + written.describe()
            + ", which is defined through itself, expected an alias that leads to a declaration");
  }

  private static @Nullable Meaning fail(
      Node scope, Expression written, String code, String message) {
    scope.source.error(written.at(), code, message);
    return null;
  }
}
