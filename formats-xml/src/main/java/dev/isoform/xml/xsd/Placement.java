package dev.isoform.xml.xsd;

import dev.isoform.core.plan.Constraints;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.xml.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where in its owner's element a member can stand. */
final class Placement {
  private Placement() {}

  static boolean quantity(TypePlan type) {
    return type.kind == Kind.STRUCT && Constraints.quantity(type.struct().declaration);
  }

  static boolean attribute(FieldPlan field) {
    TypePlan type = field.type;
    return !field.name.equals("xmlns")
        && switch (type.kind) {
          case VOID, GROUP, ANY -> false;
          case STRUCT -> quantity(type);
          case LIST -> Vocabulary.words(type.element());
          default -> true;
        };
  }

  static boolean element(FieldPlan field) {
    return field.type.kind != Kind.ANY && !(Vocabulary.words(field.type) && attribute(field));
  }

  /** Whether its element holds characters and nothing else. A list of Bool has no escapes. */
  static boolean simple(FieldPlan field) {
    return switch (field.type.kind) {
      case STRUCT, GROUP, ANY -> false;
      case LIST -> field.type.element().kind == Kind.BOOL && marks(field).isEmpty();
      default -> true;
    };
  }

  /** The attributes that a list's entries can have because of it. Any struct may have a label. */
  static List<String> marks(FieldPlan list) {
    List<String> marks = new ArrayList<>();
    if (list.targeted && list.type.element().kind != Kind.STRUCT) {
      marks.add("id");
    }
    if (list.parallel != null) {
      marks.add("for");
    }
    return marks;
  }

  /** The attributes that its {@code iso:field} can have, {@code null} aside. */
  static List<String> escapes(TypePlan type) {
    if (type.indexed()) {
      return type.interned ? List.of("index", "text") : List.of("index");
    }
    return switch (type.kind) {
      case TEXT -> List.of("text");
      case FLOAT32, FLOAT64 -> List.of("nan");
      case ENUM -> List.of("enumerant");
      case ANY -> List.of("opaque");
      default -> List.of();
    };
  }

  static boolean escapable(FieldPlan field) {
    return !escapes(field.type).isEmpty() || (field.discriminant >= 0 && field.type.kind.pointer());
  }

  /** Whether valid text always shows it. A reference into an empty list is left out. */
  static boolean demanded(FieldPlan field) {
    if (field.discriminant >= 0 || field.table || field.type.reference != null) {
      return false;
    }
    return field.type.kind == Kind.GROUP
        ? Stream.of(field.type.struct().fields).anyMatch(Placement::demanded)
        : field.required && field.type.kind != Kind.VOID;
  }
}
