package dev.isoform.codegen.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.codegen.source.JavaNames;
import dev.isoform.schema.Brand;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.Schema;
import dev.isoform.schema.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A type with its generic arguments put in. JAXB sees no type arguments, so each instance of a
 * generic struct is a class of its own.
 */
final class GenericInstance {
  private static final int LONGEST_NAME = 100;
  private static final GenericInstance ANY =
      new GenericInstance("AnyPointer", null, Map.of(), null);

  /** Equal for equal instances. */
  final String key;

  /** The name's parts, with underscores between. */
  final String name;

  /** How deeply its arguments nest. */
  final int depth;

  final Map<Long, List<GenericInstance>> bindings;
  private final @Nullable GenericInstance element;

  private GenericInstance(
      String name,
      @Nullable Declaration declaration,
      Map<Long, List<GenericInstance>> bindings,
      @Nullable GenericInstance element) {
    this.bindings = bindings;
    this.element = element;
    StringBuilder words = new StringBuilder(name);
    StringBuilder parts = new StringBuilder(declaration == null ? name : "" + declaration.id());
    List<GenericInstance> arguments =
        new ArrayList<>(element == null ? List.of() : List.of(element));
    bindings.values().forEach(arguments::addAll);
    int deepest = 0;
    for (GenericInstance argument : arguments) {
      words.append('_').append(argument.name);
      parts.append('(').append(argument.key).append(')');
      deepest = Math.max(deepest, argument.depth + 1);
    }
    depth = deepest;
    key =
        UUID.nameUUIDFromBytes(parts.append(bindings.keySet()).toString().getBytes(UTF_8))
            .toString();
    this.name = shortened(words.toString(), key);
  }

  static GenericInstance of(Declaration declaration, Map<Long, List<GenericInstance>> bindings) {
    StringBuilder name = new StringBuilder();
    for (String part : declaration.qualifiedName().split("\\.", -1)) {
      name.append(JavaNames.capitalized(part));
    }
    return new GenericInstance(name.toString(), declaration, bindings, null);
  }

  /** A name that fits any file system. */
  private static String shortened(String name, String key) {
    return name.length() <= LONGEST_NAME
        ? name
        : name.substring(0, LONGEST_NAME) + "_" + key.substring(0, 8);
  }

  /** The type of one of this struct's fields. */
  GenericInstance resolve(Schema schema, Type type) {
    if (type instanceof Type.Primitive primitive) {
      return new GenericInstance(primitive.toString(), null, Map.of(), null);
    } else if (type instanceof Type.ListOf list) {
      return new GenericInstance("List", null, Map.of(), resolve(schema, list.element()));
    } else if (type instanceof Type.EnumRef named) {
      return of(schema.declaration(named.id()), Map.of());
    } else if (type instanceof Type.StructRef struct) {
      return of(schema.declaration(struct.id()), bind(schema, struct.brand()));
    } else if (type instanceof Type.Parameter parameter) {
      List<GenericInstance> arguments = bindings.getOrDefault(parameter.scopeId(), List.of());
      return parameter.index() < arguments.size() ? arguments.get(parameter.index()) : ANY;
    }
    return ANY;
  }

  /** The innermost elements of a list, or else this type. */
  GenericInstance innermost() {
    return element == null ? this : element.innermost();
  }

  private Map<Long, List<GenericInstance>> bind(Schema schema, Brand brand) {
    Map<Long, List<GenericInstance>> bound = new TreeMap<>();
    for (Brand.Scope scope : brand.scopes()) {
      List<GenericInstance> arguments =
          scope.inherited()
              ? bindings.getOrDefault(scope.id(), List.of())
              : scope.arguments().stream().map(argument -> resolve(schema, argument)).toList();
      if (!arguments.stream().allMatch(ANY::equals)) {
        bound.put(scope.id(), arguments);
      }
    }
    return bound;
  }
}
