package dev.isoform.schema.link;

import com.google.re2j.PatternSyntaxException;
import dev.isoform.schema.Annotation;
import dev.isoform.schema.Type;
import dev.isoform.schema.Type.Primitive;
import dev.isoform.schema.Value;
import dev.isoform.schema.mark.Mark;
import dev.isoform.schema.spelling.Spelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks that an annotation of {@code /isoform.capnp} suits its field, and can be satisfied. */
final class Fitness {
  /** The code and the message of an error. */
  record Fault(String code, String message) {}

  private final Type type;
  private final Type leaf;
  private final boolean text;
  private final boolean integer;
  private final boolean real;
  private final boolean quantity;

  private Fitness(FieldNode field, Type type, Map<Long, Node> byId) {
    this.type = type;
    Type inner = type;
    while (inner instanceof Type.ListOf list) {
      inner = list.element();
    }
    leaf = inner;
    boolean interned = Mark.INTERNED.on(field);
    boolean number = leaf instanceof Primitive && !interned && !Mark.REF.on(field);
    text = leaf == Primitive.TEXT || interned || fpgaString(field);
    integer = number && leaf.toString().contains("Int");
    real = number && leaf.toString().startsWith("Float");
    Node struct = leaf instanceof Type.StructRef reference ? byId.get(reference.id()) : null;
    quantity = struct != null && struct.fileId() == Mark.FILE && struct.name().equals("Quantity");
  }

  /**
   * Checks one of a field's annotations, once the field has them all. A path is left to {@link
   * ListPaths}.
   */
  static @Nullable Fault check(
      FieldNode field, Annotation annotation, Map<Long, Node> byId, Wording wording) {
    Node declared = byId.get(annotation.id());
    if (field.type == null || declared == null || declared.fileId() != Mark.FILE) {
      return null;
    }
    String name = declared.name();
    String expected = new Fitness(field, field.type, byId).expected(name, field);
    String fault =
        name.equals("ref") && !ListPaths.isPath(annotation)
            ? target(annotation.value().toString(), field, byId)
            : argument(name, annotation.value());
    boolean index =
        annotation.id() != Mark.INTERNED.id
            && annotation.id() != Mark.REF.id
            && FormatRules.represented(field);
    String holding = index ? " that holds an index" : "";
    if (expected != null) {
      return new Fault(
          "unfit-annotation",
          "found $"
              + name
              + " on a field of type "
              + wording.of(field.type)
              + holding
              + ", expected "
              + expected);
    }
    return fault == null ? null : new Fault("bad-constraint", "found $" + name + " with " + fault);
  }

  /** Null where the annotation fits. */
  private @Nullable String expected(String annotation, FieldNode field) {
    boolean list = type instanceof Type.ListOf;
    return switch (annotation) {
      case "strings" ->
          unless(type instanceof Type.ListOf of && of.element() == Primitive.TEXT, "List(Text)");
      case "interned" ->
          unless(Conversions.isUnsigned(leaf), "an unsigned integer or a list of them");
      case "ref" ->
          Mark.INTERNED.on(field)
              ? "one that is not also interned"
              : unless(Conversions.isUnsigned(leaf), "an unsigned integer or a list of them");
      case "parallel" -> unless(list, "a list");
      case "key" ->
          unless(
              !list && (text || integer || leaf instanceof Type.EnumRef),
              "text, an integer or an enum");
      case "required", "recommended" -> unless(type != Primitive.VOID, "a type that has a value");
      case "range" -> unless(integer || real || quantity, "a number or a list of them");
      case "finite" -> unless(real || quantity, "a float or a list of them");
      case "length" -> unless(list || text || leaf == Primitive.DATA, "text, Data or a list");
      case "pattern", "syntax" -> unless(text, "text or a list of it");
      case "units" -> unless(quantity, "Iso.Quantity or a list of them");
      default -> null;
    };
  }

  /** Which struct holds the list depends on the root, so any list of that name will do. */
  private static @Nullable String target(String name, FieldNode reference, Map<Long, Node> byId) {
    Set<String> lists = new TreeSet<>();
    for (Node node : byId.values()) {
      for (FieldNode field :
          node instanceof StructNode struct ? struct.fields : List.<FieldNode>of()) {
        if (!field.equals(reference) && (field.type == null || field.type instanceof Type.ListOf)) {
          lists.add(field.name());
        }
      }
    }
    return lists.contains(name)
        ? null
        : "\"" + name + "\", expected the name of a list field" + Spelling.hint(name, lists);
  }

  private static @Nullable String argument(String annotation, Value value) {
    if (value instanceof Value.Fields bounds
        && !(bound(bounds, "min", Double.NEGATIVE_INFINITY)
            <= bound(bounds, "max", Double.POSITIVE_INFINITY))) {
      return "bounds that no value meets, expected min to be at most max";
    } else if (annotation.equals("units")
        && value instanceof Value.Items units
        && units.items().isEmpty()) {
      return "no unit, expected at least one";
    } else if (annotation.equals("pattern")) {
      return Patterns.fault(value.toString());
    }
    return null;
  }

  /** A class of its own, so that a schema with no pattern does not load the library. */
  private static final class Patterns {
    /** Counted repeats are written out when compiled, so nested ones multiply. */
    private static final long MOST_REPEATS = 10_000;

    static @Nullable String fault(String pattern) {
      if (repeats(pattern) > MOST_REPEATS || pattern.length() > 10_000) {
        return "a pattern that is too large, expected fewer repeats";
      }
      try {
        var unused = com.google.re2j.Pattern.compile(pattern);
        return null;
      } catch (PatternSyntaxException e) {
        return e.getDescription() + ", expected a regular expression in RE2 syntax";
      }
    }

    /** The greatest product of counts, one inside another. */
    private static long repeats(String pattern) {
      Deque<Long> outer = new ArrayDeque<>();
      long most = 1;
      long last = 1;
      for (int i = 0; i < pattern.length() && most <= MOST_REPEATS; i++) {
        char c = pattern.charAt(i);
        int end = c == '{' ? pattern.indexOf('}', i) : -1;
        if (end > 0 && pattern.substring(i + 1, end).matches("\\d{1,4}(,\\d{0,4})?")) {
          String[] counts = pattern.substring(i + 1, end).split(",", -1);
          last *=
              Math.max(
                  1,
                  Long.parseLong(
                      counts[counts[counts.length - 1].isEmpty() ? 0 : counts.length - 1]));
          most = Math.max(most, last);
          i = end;
        } else if (c == '(') {
          outer.push(most);
          most = 1;
        } else if (c == ')' && !outer.isEmpty()) {
          last = most;
          most = Math.max(most, outer.pop());
        } else {
          i += c == '\\' ? 1 : 0;
          last = 1;
        }
      }
      return most;
    }
  }

  static double bound(Value.Fields bounds, String name, double otherwise) {
    Value bound = bounds.fields().get(name);
    return bound instanceof Value.Real real
        ? real.value()
        : bound instanceof Value.Int whole ? (double) whole.value() : otherwise;
  }

  /** A number with an annotation of another family may stand for text. */
  private static boolean fpgaString(FieldNode field) {
    for (Annotation annotation : field.annotations()) {
      if (annotation.value() instanceof Value.Fields && annotation.id() >>> 8 != Mark.FILE >>> 8) {
        return field.type == Primitive.UINT32;
      }
    }
    return false;
  }

  private static @Nullable String unless(boolean fits, String expected) {
    return fits ? null : expected;
  }
}
