package dev.isoform.ops.migrate;

import dev.isoform.core.plan.EnumPlan;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.units.Measurement;
import dev.isoform.core.units.Unit;
import dev.isoform.schema.spelling.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Decides how a value of one type becomes one of another, and reports what that would lose. */
final class ConversionRules {
  private final StepDefinition step;
  private final Changes changes;
  private final Findings findings;
  private final BiFunction<StructPlan, StructPlan, StructConversion> plans;

  /** The old and new names of each list, struct and reference that is carried. */
  private final Set<List<String>> carried = new HashSet<>();

  /** The old and new target of each carried reference. */
  private final Map<String, List<Reference>> references = new LinkedHashMap<>();

  ConversionRules(
      StepDefinition step,
      Changes changes,
      Findings findings,
      BiFunction<StructPlan, StructPlan, StructConversion> plans) {
    this.step = step;
    this.changes = changes;
    this.findings = findings;
    this.plans = plans;
  }

  ValueConversion of(FieldPlan old, FieldPlan field) {
    if (old.targeted || old.type.reference != null || old.type.kind == Kind.STRUCT) {
      carried.add(List.of(old.name, field.name));
    }
    ValueConversion conversion = of(old.type, field.type, old);
    if (conversion == null) {
      loses(
          ChangeTarget.name(old) + " is " + old.type + ", which cannot become " + field.type,
          "drop it, or have Java code read it");
      return ValueConversion.Simple.VOID;
    }
    return conversion;
  }

  private @Nullable ValueConversion of(TypePlan old, TypePlan type, FieldPlan field) {
    if (old.reference != null && type.reference != null) {
      references.put(ChangeTarget.name(field), List.of(old.reference, type.reference));
      if (type.kind.bits < old.kind.bits && changes.use("narrow", field) == null) {
        loses(narrows(field, old.kind, type.kind), "narrow it, to refuse what does not fit");
      }
      return ValueConversion.Simple.REFERENCE;
    } else if (isText(old) && (isText(type) || type.kind == Kind.DATA)) {
      return ValueConversion.Simple.BYTES;
    } else if (old.indexed() || type.indexed()) {
      return null;
    } else if (NumericConversion.fits(old) && NumericConversion.fits(type)) {
      Change unit = changes.use("unit", field);
      if (unit != null || old.kind != type.kind) {
        return figure(old, type, field, unit);
      }
    }
    if (old.kind != type.kind) {
      return null;
    }
    return switch (old.kind) {
      case VOID -> ValueConversion.Simple.VOID;
      case DATA -> ValueConversion.Simple.BYTES;
      case ANY -> ValueConversion.Simple.OPAQUE;
      case ENUM -> enumerants(old.enumeration(), type.enumeration());
      case STRUCT -> plans.apply(old.struct(), type.struct());
      case LIST -> {
        ValueConversion element = of(old.element(), type.element(), field);
        yield element == null ? null : new ValueConversion.Elements(element);
      }
      default -> ValueConversion.Simple.BITS;
    };
  }

  private NumericConversion figure(
      TypePlan old, TypePlan type, FieldPlan field, @Nullable Change unit) {
    String from = unit == null ? "" : unit.option("from");
    String to = unit == null ? "" : unit.option("to");
    boolean rounds = changes.use("precision", field) != null;
    NumericConversion numeric =
        new NumericConversion(ChangeTarget.name(field), old, type, from, to, rounds);
    boolean lacks =
        NumericConversion.isQuantity(old)
            ? to.isEmpty()
            : from.isEmpty() || (to.isEmpty() && !NumericConversion.isQuantity(type));
    if (unit == null && NumericConversion.isQuantity(old)) {
      loses(ChangeTarget.name(field) + " becomes a bare number", "give it a unit");
      return numeric;
    } else if (unit != null && lacks) {
      String key = NumericConversion.isQuantity(old) || !from.isEmpty() ? "to" : "from";
      findings.bad(unit.place(), "this change of unit needs \"" + key + "\"");
    } else if (unit != null) {
      checkUnits(unit, from, to);
    }
    if (!numeric.lossless() && changes.use("narrow", field) == null && !rounds) {
      loses(
          narrows(field, old, type),
          "narrow it, to refuse what does not fit, or drop it with \"only: precision\"");
    }
    return numeric;
  }

  private void checkUnits(Change change, String from, String to) {
    try {
      if (!to.isEmpty()) {
        var unused = from.isEmpty() ? Unit.parse(to) : new Measurement(1, from, 0).to(to);
      }
    } catch (IllegalArgumentException e) {
      findings.bad(change.place(), String.valueOf(e.getMessage()));
    }
  }

  private static String narrows(FieldPlan field, Object old, Object form) {
    return ChangeTarget.name(field)
        + " goes from "
        + old
        + " to "
        + form
        + ", which may not hold it";
  }

  private ValueConversion enumerants(EnumPlan old, EnumPlan values) {
    List<Integer> ordinals = new ArrayList<>();
    for (String name : old.names) {
      String key = ChangeTarget.key(old.declaration, name);
      Change map = changes.use("map", key);
      boolean dropped = map == null && changes.use("drop", key) != null;
      int ordinal = dropped ? -1 : values.ordinal(map == null ? name : map.option("to"));
      if (ordinal < 0 && map != null) {
        findings.add(
            map.place(),
            Problem.UNKNOWN_ENUMERANT.unknown(
                map.option("to"), values.declaration.name(), values.names));
      } else if (ordinal < 0 && !dropped) {
        loses(
            "the enumerant " + old.declaration.qualifiedName() + "." + name + " has no counterpart",
            "map or drop it" + Spelling.hint(name, values.names));
      }
      ordinals.add(ordinal);
    }
    return new ValueConversion.Enumerants(ordinals);
  }

  /** A reference is a position, which stays right only if its list comes along. */
  void checkReferences() {
    references.forEach(
        (field, targets) -> {
          Reference old = targets.get(0);
          Reference now = targets.get(1);
          boolean follows =
              carried.contains(List.of(old.list(), now.list()))
                  && old.via().size() == now.via().size();
          for (int i = 0; follows && i < old.via().size(); i++) {
            String step = old.via().get(i);
            follows =
                step.equals(now.via().get(i)) || carried.contains(List.of(step, now.via().get(i)));
          }
          if (!follows) {
            loses(
                field + " points into " + old.path() + ", which does not become " + now.path(),
                "rename or move the list, or drop the reference");
          }
        });
  }

  void loses(String what, String mend) {
    findings.add(step.place(), Problem.LOSES_DATA.fault(what, mend));
  }

  private static boolean isText(TypePlan type) {
    return type.interned || type.kind == Kind.TEXT;
  }
}
