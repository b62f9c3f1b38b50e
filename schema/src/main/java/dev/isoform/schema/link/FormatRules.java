package dev.isoform.schema.link;

import static java.util.Objects.requireNonNull;

import dev.isoform.schema.Annotated;
import dev.isoform.schema.Annotation;
import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.Field;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.Value;
import dev.isoform.schema.mark.Mark;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@code $Iso.format}: its name and version, and that it can stand in for what it extends.
 */
final class FormatRules {

  private final Map<Long, Node> byId;
  private final Set<List<Long>> compared = new HashSet<>();

  private FormatRules(Map<Long, Node> byId) {
    this.byId = byId;
  }

  /** Needs a schema that is otherwise free of errors. */
  static void check(List<Node> nodes, Map<Long, Node> byId, BiConsumer<StructNode, String> faults) {
    List<StructNode> formats = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof StructNode struct && Mark.FORMAT.on(node)) {
        formats.add(struct);
      }
    }
    for (StructNode format : formats) {
      String fault = new FormatRules(byId).fault(format, formats);
      if (fault != null) {
        faults.accept(format, fault);
      }
    }
  }

  private @Nullable String fault(StructNode format, List<StructNode> formats) {
    String name = part(format, "name");
    String version = part(format, "version");
    if (name.isEmpty() || name.contains("@") || name.contains(" ")) {
      return "found the format name \"" + name + "\", expected one like \"org.example.x\"";
    } else if (version.isEmpty() || version.charAt(0) < '0' || version.charAt(0) > '9') {
      return "found the version \"" + version + "\", expected one like \"1.2.0\"";
    }
    StructNode base = format;
    for (int steps = 0; !part(base, "extends").isEmpty(); steps++) {
      String wanted = part(base, "extends");
      base = find(wanted, formats);
      if (base == null) {
        return steps > 0
            ? null
            : "found extends = \""
                + wanted
                + "\", expected a format that this file declares or imports";
      } else if (steps == formats.size()) {
        return "found a format that extends itself, expected a chain that ends";
      }
      String difference = steps > 0 ? null : struct(format, base);
      if (difference != null) {
        return "found that "
            + difference
            + ", expected all of "
            + wanted
            + " unchanged, since this format extends it";
      }
    }
    return null;
  }

  private static @Nullable StructNode find(String wanted, List<StructNode> formats) {
    for (StructNode format : formats) {
      if ((part(format, "name") + "@" + part(format, "version") + ".")
          .startsWith(wanted + (wanted.contains("@") ? "." : "@"))) {
        return format;
      }
    }
    return null;
  }

  /** The first way in which a struct is not the base with fields added. */
  private @Nullable String struct(StructDecl struct, StructDecl base) {
    if (!compared.add(List.of(struct.id(), base.id()))) {
      return null;
    }
    for (Field old : base.fields()) {
      Field field = struct.field(old.name()).orElse(null);
      String name = struct.qualifiedName() + "." + old.name();
      if (field == null) {
        return name + " is missing";
      } else if (!field.ordinal().equals(old.ordinal())
          || !field.discriminant().equals(old.discriminant())) {
        return name + " has another ordinal or union";
      } else if (!spelling(field.defaultValue()).equals(spelling(old.defaultValue()))) {
        return name + " has another default";
      }
      for (Annotation annotation : old.annotations()) {
        if (annotation.id() >>> 8 == Mark.FILE >>> 8
            && !field
                .annotation(annotation.id())
                .map(Annotation::value)
                .equals(Optional.of(annotation.value()))
            && !narrows(field, annotation)) {
          return name + " drops or loosens $" + requireNonNull(byId.get(annotation.id())).name();
        }
      }
      if (Mark.rangesDifferInUnit(field, old)) {
        return name + " has its range in another unit";
      } else if (represented(field) != represented(old)) {
        return name + " is represented another way";
      }
      String difference = type(field.type(), old.type(), name);
      if (difference != null) {
        return difference;
      }
    }
    return null;
  }

  private @Nullable String type(Type type, Type old, String name) {
    if (type.equals(old)) {
      return null;
    } else if (type instanceof Type.ListOf list && old instanceof Type.ListOf oldList) {
      return type(list.element(), oldList.element(), name);
    } else if (type instanceof Type.StructRef now
        && old instanceof Type.StructRef then
        && now.brand().equals(then.brand())) {
      return struct(
          (StructDecl) requireNonNull(byId.get(now.id())),
          (StructDecl) requireNonNull(byId.get(then.id())));
    } else if (type instanceof Type.EnumRef now && old instanceof Type.EnumRef then) {
      return Collections.indexOfSubList(enumerants(now), enumerants(then)) == 0
          ? null
          : name + " has other enumerants";
    }
    return name + " has another type";
  }

  /** Whether the field has bounds within an annotation's, or some of its units. */
  private static boolean narrows(Field field, Annotation old) {
    Value value = field.annotation(old.id()).map(Annotation::value).orElse(null);
    if (value instanceof Value.Items units && old.value() instanceof Value.Items oldUnits) {
      return oldUnits.items().containsAll(units.items());
    }
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;
    return value instanceof Value.Fields now
        && old.value() instanceof Value.Fields then
        && Fitness.bound(now, "min", least) >= Fitness.bound(then, "min", least)
        && Fitness.bound(now, "max", most) <= Fitness.bound(then, "max", most);
  }

  static boolean represented(Field field) {
    return Mark.INTERNED.on(field) || Mark.REF.on(field);
  }

  private List<String> enumerants(Type.EnumRef type) {
    return ((EnumDecl) requireNonNull(byId.get(type.id())))
        .enumerants().stream().map(Annotated::name).toList();
  }

  /** A default without the ids of its types, which differ between the two schemas. */
  private static String spelling(Optional<Value> value) {
    return value.map(Value::toString).orElse("").replaceAll("id=-?\\d+", "");
  }

  private static String part(StructNode format, String name) {
    return Mark.FORMAT.text(format, name);
  }
}
