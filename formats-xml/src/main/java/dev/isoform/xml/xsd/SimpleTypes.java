package dev.isoform.xml.xsd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.plan.Constraints;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.text.Digits;
import dev.isoform.core.text.Numbers;
import dev.isoform.schema.EnumDecl;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The types of values that are spelt as characters. Each method returns a type's name. */
final class SimpleTypes {
  private static final String NUMBER =
      "([+\\-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+\\-]?[0-9]+)?|NaN|-?INF)";

  /** The outline of each syntax: all valid text fits it, and so does some that is not valid. */
  private static final Map<String, String> OUTLINES =
      Map.of(
          "timestamp",
          "[+\\-]?[0-9]{4}[0-9W\\-]*([Tt ][0-9][0-9:.,]*([Zz]|[+\\-][0-9:]+)?)?",
          "uri",
          "[A-Za-z][A-Za-z0-9+.\\-]*:([!#$&-;=?-Z_a-z~\\[\\]]|%[0-9A-Fa-f][0-9A-Fa-f])*",
          "formula",
          "[ A-Z0-9(\\[][ -~]*");

  private static final Node EMPTY = Node.restriction("xs:token", List.of(Node.facet("length", 0)));

  /** No text is both empty and not. */
  private static final Node IMPOSSIBLE =
      Node.restriction("xs:string", List.of(Node.facet("minLength", 1), Node.facet("pattern", "")));

  private final Types types;

  SimpleTypes(Types types) {
    this.types = types;
  }

  /** For anything but a struct, a group, AnyPointer or a list that is not of words. */
  String of(TypePlan type, Constraints rules) {
    if (type.reference != null) {
      return "iso:Label";
    } else if (type.interned) {
      return text(rules);
    }
    return switch (type.kind) {
      case VOID -> types.share("Void", EMPTY);
      case BOOL -> "xs:boolean";
      case TEXT -> text(rules);
      case DATA -> narrow("Data", "xs:hexBinary", lengths(rules));
      case ENUM -> enumeration(type.enumeration().declaration);
      case FLOAT32, FLOAT64 -> real(type.kind, rules);
      case LIST -> words(type.element(), rules);
      default -> integer(type.kind, rules);
    };
  }

  /** A quantity as one string. */
  String quantity(List<String> units) {
    String unit =
        units.isEmpty()
            ? "[\\s\\S]+"
            : units.stream().map(Patterns::literal).collect(Collectors.joining("|", "(", ")"));
    String pattern = NUMBER + "( (\\+/-|±) " + NUMBER + ")?( " + unit + ")?";
    return narrow("Quantity.text", "xs:string", List.of(Node.facet("pattern", pattern)));
  }

  /** Text that is one of these. */
  String oneOf(List<String> choices) {
    return narrow("Unit", "xs:string", enumerations(choices));
  }

  static List<Node> enumerations(List<String> choices) {
    return choices.stream().map(choice -> Node.facet("enumeration", choice)).toList();
  }

  private String words(TypePlan element, Constraints rules) {
    String item = of(element, rules);
    String hint = item.substring(item.indexOf(':') + 1) + ".words";
    Node list = Node.of("simpleType").with(Node.of("list", "itemType", item));
    if (!lengths(rules).isEmpty()) {
      list = Node.of("simpleType").with(Node.of("restriction").with(list).with(lengths(rules)));
    }
    // libxml2 refuses an empty list in an identity constraint, but not an empty token.
    return types.share(
        hint,
        rules.minLength() > 0
            ? list
            : Node.of("simpleType").with(Node.of("union").with(EMPTY, list)));
  }

  private String text(Constraints rules) {
    // Patterns in one restriction are alternatives, so each takes a step of its own.
    String type = narrow("Text", "xs:string", lengths(rules));
    String pattern = rules.pattern() == null ? null : Patterns.translate(rules.pattern());
    if (pattern != null) {
      type = narrow("Text", type, List.of(Node.facet("pattern", pattern)));
    }
    String outline = rules.syntax() == null ? null : OUTLINES.get(rules.syntax());
    return outline == null ? type : narrow("Text", type, List.of(Node.facet("pattern", outline)));
  }

  private String enumeration(EnumDecl declaration) {
    List<Node> values = new ArrayList<>();
    for (EnumDecl.Enumerant enumerant : declaration.enumerants()) {
      values.add(Node.facet("enumeration", enumerant.name()).documented(enumerant));
    }
    Node type = values.isEmpty() ? IMPOSSIBLE : Node.restriction("xs:token", values);
    return types.share(declaration.qualifiedName(), type.documented(declaration));
  }

  private String integer(Kind kind, Constraints rules) {
    String width =
        List.of("Byte", "Short", "Int", "Long").get(Integer.numberOfTrailingZeros(kind.bits) - 3);
    String base = kind.signed() ? "xs:" + width.toLowerCase(Locale.ROOT) : "xs:unsigned" + width;
    double least = kind.signed() ? -Math.scalb(1.0, kind.bits - 1) : 0;
    double beyond = least + Math.scalb(1.0, kind.bits);
    double min = Math.ceil(rules.min());
    double max = Math.floor(rules.max());
    if (min > max || min >= beyond || max < least) {
      return types.share("Impossible", IMPOSSIBLE);
    }
    List<Node> facets = new ArrayList<>();
    if (min > least) {
      facets.add(Node.facet("minInclusive", new BigDecimal(min).toPlainString()));
    }
    if (max < beyond) {
      facets.add(Node.facet("maxInclusive", new BigDecimal(max).toPlainString()));
    }
    return narrow(kind.toString(), base, facets);
  }

  /** The built-in types round a number that is too large to infinity, so they need bounds. */
  private String real(Kind kind, Constraints rules) {
    boolean single = kind == Kind.FLOAT32;
    double largest = single ? Float.MAX_VALUE : Double.MAX_VALUE;
    double min = rules.min() > -largest ? rules.min() : -largest;
    double max = rules.max() < largest ? rules.max() : largest;
    // XML Schema 1.0 puts minus zero below zero.
    List<Node> bounds =
        List.of(
            Node.facet("minInclusive", digits(min == 0 ? -0.0 : min, kind)),
            Node.facet("maxInclusive", digits(max + 0.0, kind)));
    Node finite =
        min > max ? IMPOSSIBLE : Node.restriction(single ? "xs:float" : "xs:double", bounds);
    if (rules.finite()) {
      return types.share(kind.toString(), finite);
    }
    List<String> words = new ArrayList<>(List.of("NaN"));
    if (rules.max() == Double.POSITIVE_INFINITY) {
      words.add("INF");
    }
    if (rules.min() == Double.NEGATIVE_INFINITY) {
      words.add("-INF");
    }
    Node union = Node.of("union").with(finite, Node.restriction("xs:token", enumerations(words)));
    return types.share(kind.toString(), Node.of("simpleType").with(union));
  }

  private static String digits(double value, Kind kind) {
    byte[] room = new byte[Digits.ROOM];
    return new String(room, 0, Digits.real(Numbers.bits(value, kind), kind, false, room, 0), UTF_8);
  }

  private static List<Node> lengths(Constraints rules) {
    List<Node> facets = new ArrayList<>();
    if (rules.minLength() > 0) {
      facets.add(Node.facet("minLength", Math.min(rules.minLength(), Integer.MAX_VALUE)));
    }
    if (rules.maxLength() < Integer.MAX_VALUE) {
      facets.add(Node.facet("maxLength", Math.max(rules.minLength(), rules.maxLength())));
    }
    return facets;
  }

  private String narrow(String hint, String base, List<Node> facets) {
    return facets.isEmpty() ? base : types.share(hint, Node.restriction(base, facets));
  }
}
