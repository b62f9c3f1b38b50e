package dev.isoform.ops.migrate;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.assemble.ScalarSpelling;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.units.Quantities;
import dev.isoform.schema.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The defaults that schemas give to pointers, and that steps give to fields. */
final class Defaults {
  private Defaults() {}

  /** What a null pointer reads as; null where that is nothing. */
  static @Nullable Value of(FieldPlan field) {
    Value value = requireNonNull(field.declaration).defaultValue().orElse(null);
    Kind kind = field.type.kind;
    return kind.pointer() && kind != Kind.ANY && value != Value.None.NONE ? value : null;
  }

  static boolean same(FieldPlan one, FieldPlan other) {
    return Objects.equals(content(of(one)), content(of(other)));
  }

  /** A value without the ids of its types, which differ from file to file. */
  private static @Nullable Object content(@Nullable Value value) {
    if (value instanceof Value.Items list) {
      return list.items().stream().map(Defaults::content).toList();
    } else if (value instanceof Value.Fields struct) {
      Map<String, @Nullable Object> fields = new HashMap<>();
      struct.fields().forEach((name, field) -> fields.put(name, content(field)));
      return fields;
    }
    return value;
  }

  /** Raises a fault unless a step's text is a value of the type. A label is judged by the data. */
  static void check(TypePlan type, String text) {
    if (NumericConversion.isQuantity(type)) {
      var unused = Quantities.parse(text);
    } else if (type.kind.bits > 0 && !type.indexed()) {
      var unused = ScalarSpelling.bits(type, text);
    } else if (type.kind.bits == 0 && type.kind != Kind.TEXT) {
      throw Problem.BAD_STEP.fault(
          "a default is a number, Bool, text, enumerant, quantity or label, and not " + type);
    }
  }
}
