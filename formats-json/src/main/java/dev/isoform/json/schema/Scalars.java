package dev.isoform.json.schema;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.isoform.core.plan.Constraints;
import dev.isoform.core.plan.EnumPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.text.Digits;
import dev.isoform.core.text.Numbers;
import dev.isoform.json.mapping.Mapping;
import dev.isoform.schema.EnumDecl;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;

/** The rules for values that hold no other value, each with its escapes. */
final class Scalars {
  static final Constraints UNCONSTRAINED = Constraints.of(null);

  private static final Rule STRING = Rule.type("string");
  private static final Rule HEX = STRING.matching("(?:[0-9A-Fa-f]{2})*");
  private static final Rule BASE64 = STRING.matching("[A-Za-z0-9+/]*={0,2}");
  private static final Rule PERCENT = STRING.matching("[^%]*(?:%[0-9A-Fa-f]{2}[^%]*)*");
  private static final Rule NOTHING = Rule.of("not", Rule.ANYTHING);
  private static final String NUMBER =
      "(?:[+-]?(?:[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+)(?:[eE][+-]?[0-9]+)?|NaN|-?INF)";

  private final Definitions definitions;
  private final Mapping.All mappings;

  Scalars(Definitions definitions, Mapping.All mappings) {
    this.definitions = definitions;
    this.mappings = mappings;
  }

  /** For anything but a struct, group or list. */
  Rule of(TypePlan type, Constraints rules, Mapping.Spelling spelling) {
    Kind kind = type.kind;
    if (type.reference != null) {
      return reference(type.reference, kind, rules);
    } else if (type.interned) {
      Map<String, Rule> parts =
          new TreeMap<>(Map.of("$index", integer(kind, UNCONSTRAINED), "$text", PERCENT));
      return either("Interned", text(rules), Rule.closed(parts).and("minProperties", 1));
    }
    return switch (kind) {
      case VOID -> Rule.type("null");
      case BOOL -> Rule.type("boolean");
      case TEXT -> either("Text", text(rules), escape("$text", PERCENT));
      case DATA -> definitions.share("Data", data(rules, spelling));
      case ANY -> definitions.share("AnyPointer", escape("$opaque", BASE64));
      case FLOAT32, FLOAT64 -> real(kind, rules);
      case ENUM -> enumeration(type.enumeration());
      default -> integer(kind, rules);
    };
  }

  /** Text from before a number became a reference has a bare position. */
  private Rule reference(Reference target, Kind kind, Constraints rules) {
    List<Rule> choices = new ArrayList<>();
    choices.add(label());
    choices.add(escape("$index", integer(kind, UNCONSTRAINED)));
    if (target.toText() || target.overlaid()) {
      choices.add(integer(kind, rules));
    }
    return definitions.share("Reference", Rule.anyOf(choices));
  }

  Rule label() {
    return definitions.share("Label", STRING.matching("[^\\t\\n\\r ]+"));
  }

  /** The value of {@code $unknown}. */
  Rule residue() {
    Rule pointers =
        Rule.type("object")
            .and("propertyNames", STRING.matching("[0-9]{1,5}"))
            .and("additionalProperties", BASE64);
    return definitions.share(
        "Unknown", Rule.closed(new TreeMap<>(Map.of("data", HEX, "pointers", pointers))));
  }

  /** A quantity as one string. */
  static Rule quantity(List<String> units) {
    StringJoiner unit = new StringJoiner("|", "(?:", ")").setEmptyValue("[\\s\\S]+");
    units.forEach(name -> unit.add(Expressions.quote(name)));
    return STRING.matching(NUMBER + "(?: (?:\\+/-|±) " + NUMBER + ")?(?: " + unit + ")?");
  }

  /** One of 64 bits is written as a string, and is read as a number too. */
  Rule integer(Kind kind, Constraints rules) {
    BigInteger span = BigInteger.ONE.shiftLeft(kind.bits);
    BigInteger min = kind.signed() ? span.shiftRight(1).negate() : BigInteger.ZERO;
    BigInteger max = min.add(span).subtract(BigInteger.ONE);
    if (Double.isFinite(rules.min())) {
      min = min.max(new BigDecimal(Math.ceil(rules.min())).toBigInteger());
    }
    if (Double.isFinite(rules.max())) {
      max = max.min(new BigDecimal(Math.floor(rules.max())).toBigInteger());
    }
    Rule rule = Rule.type("integer").and("minimum", min).and("maximum", max);
    if (kind.bits == 64 && min.compareTo(max) <= 0) {
      rule = rule.and("type", List.of("string", "integer")).matching(Decimals.between(min, max));
    }
    return definitions.share(kind.toString(), rule);
  }

  /** Adds the bounds on a length, as {@code minItems} or the like. */
  static Rule sized(Rule rule, String what, Constraints rules, LongUnaryOperator measure) {
    Rule least =
        rules.minLength() > 0
            ? rule.and("min" + what, measure.applyAsLong(rules.minLength()))
            : rule;
    return rules.maxLength() < Integer.MAX_VALUE
        ? least.and("max" + what, measure.applyAsLong(rules.maxLength()))
        : least;
  }

  private Rule data(Constraints rules, Mapping.Spelling spelling) {
    return switch (spelling) {
      case HEX -> sized(HEX, "Length", rules, bytes -> 2 * bytes);
      case BASE64 -> sized(BASE64, "Length", rules, bytes -> (bytes + 2) / 3 * 4);
      case NUMBERS -> {
        Rule array = Rule.type("array").and("items", integer(Kind.UINT8, UNCONSTRAINED));
        yield sized(array, "Items", rules, bytes -> bytes);
      }
    };
  }

  private static Rule text(Constraints rules) {
    Rule rule = sized(STRING, "Length", rules, length -> length);
    String pattern = rules.pattern() == null ? null : Expressions.fromRe2(rules.pattern());
    if (pattern != null) {
      rule = rule.matching(pattern);
    }
    return rules.syntax() == null
        ? rule
        : rule.all(List.of(Rule.ANYTHING.matching(outline(rules.syntax()))));
  }

  /** All valid text of a syntax fits its outline, and so does some that is not valid. */
  private static String outline(String syntax) {
    return switch (syntax) {
      case "timestamp" -> "[+-]?[0-9]{4}[0-9W-]*(?:[Tt ][0-9][0-9:.,]*(?:[Zz]|[+-][0-9:]+)?)?";
      case "uri" -> "[A-Za-z][A-Za-z0-9+.-]*:(?:[!#$&-;=?-Z_a-z~\\[\\]]|%[0-9A-Fa-f]{2})*";
      case "formula" -> "[ A-Z0-9(\\[][ -~]*";
      default -> "[\\s\\S]*";
    };
  }

  private Rule real(Kind kind, Constraints rules) {
    List<Rule> choices = new ArrayList<>();
    choices.add(
        Rule.type("number")
            .and("minimum", bound(-rules.min(), kind).negate())
            .and("maximum", bound(rules.max(), kind)));
    if (!rules.finite()) {
      List<String> words = new ArrayList<>(List.of("NaN", "Infinity", "-Infinity"));
      words.removeIf(
          word -> Double.parseDouble(word) < rules.min() || Double.parseDouble(word) > rules.max());
      choices.add(Rule.of("enum", words));
      choices.add(escape("$nan", STRING.matching("0x[0-9A-Fa-f]+")));
    }
    return definitions.share(kind.toString(), Rule.anyOf(choices));
  }

  /** An upper bound. A Float32 is written in its fewest digits, which may lie above its value. */
  private static BigDecimal bound(double max, Kind kind) {
    double largest = kind == Kind.FLOAT32 ? Float.MAX_VALUE : Double.MAX_VALUE;
    double value = max < largest ? Math.max(max, -largest) : largest;
    return written(value, Kind.FLOAT64).max(written(value, kind));
  }

  private static BigDecimal written(double value, Kind kind) {
    byte[] digits = new byte[Digits.ROOM];
    int end = Digits.real(Numbers.bits(value, kind), kind, false, digits, 0);
    return new BigDecimal(new String(digits, 0, end, US_ASCII));
  }

  private Rule enumeration(EnumPlan enumeration) {
    EnumDecl declaration = enumeration.declaration;
    List<String> renamed = Clashes.at(declaration, () -> mappings.renamed(enumeration));
    List<String> names = renamed.isEmpty() ? enumeration.names : renamed;
    List<Rule> choices = new ArrayList<>();
    if (declaration.enumerants().stream().allMatch(enumerant -> enumerant.doc().isBlank())) {
      choices.add(names.isEmpty() ? NOTHING : Rule.of("enum", names));
    } else {
      for (int i = 0; i < names.size(); i++) {
        choices.add(Rule.of("const", names.get(i)).described(declaration.enumerants().get(i)));
      }
    }
    choices.add(escape("$enumerant", integer(Kind.UINT16, UNCONSTRAINED)));
    return definitions.share(
        declaration.qualifiedName(), Rule.anyOf(choices).described(declaration));
  }

  private Rule either(String hint, Rule plain, Rule escape) {
    return definitions.share(hint, Rule.anyOf(List.of(plain, escape)));
  }

  private static Rule escape(String key, Rule value) {
    return Rule.closed(Map.of(key, value)).and("required", List.of(key));
  }
}
