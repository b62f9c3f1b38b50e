package dev.isoform.conformance;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Invents one message as XML, with every value an element: the one spelling that no annotation
 * changes. References always have a target, except those whose path has dots: their list may not be
 * invented yet, so they are small indices. Constraints are not heeded, nor the lengths of parallel
 * lists.
 */
final class Inventor {
  private static final int DEEPEST = 6;
  private static final int LONGEST_LIST = 4;

  /** After this many structs and lists, only what a message cannot do without is added. */
  private static final int MOST_CONTAINERS = 150;

  /** An open struct or group, with the length that each of its lists is going to have. */
  private record Scope(StructPlan plan, @Nullable Scope outer, Map<String, Integer> lengths)
      implements Reference.Scope<Scope> {
    Scope root() {
      return outer == null ? this : outer.root();
    }
  }

  private final Random random;
  private final Scalars scalars;
  private final StringBuilder xml = new StringBuilder();
  private int containers;

  private Inventor(Random random) {
    this.random = random;
    scalars = new Scalars(random);
  }

  static String message(SchemaPlan schemaPlan, Random random) {
    Inventor inventor = new Inventor(random);
    String name = schemaPlan.type.qualifiedName();
    inventor.xml.append('<').append(name).append(" xmlns:iso=\"urn:isoform:1\">");
    inventor.fields(schemaPlan.root().struct(), null, 0);
    return inventor.xml.append("</").append(name).append('>').toString();
  }

  private void fields(StructPlan plan, @Nullable Scope outer, int depth) {
    Scope scope = new Scope(plan, outer, new HashMap<>());
    List<FieldPlan> chosen = new ArrayList<>();
    for (FieldPlan field : plan.fields) {
      if (field.discriminant < 0 && !field.table && wanted(field, depth)) {
        choose(field, scope, chosen, depth);
      }
    }
    List<FieldPlan> union = new ArrayList<>();
    for (FieldPlan field : plan.union) {
      if (possible(field.type, scope) && (field.type.kind != Kind.STRUCT || depth < DEEPEST)) {
        union.add(field);
      }
    }
    if (!union.isEmpty()) {
      choose(union.get(random.nextInt(union.size())), scope, chosen, depth);
    }
    for (FieldPlan field : chosen) {
      if (possible(field.type, scope)) {
        xml.append('<').append(field.name);
        int length = scope.lengths.getOrDefault(field.name, 0);
        value(field.type, scope, length, field.targeted, depth);
        xml.append("</").append(field.name).append('>');
      }
    }
  }

  private boolean wanted(FieldPlan field, int depth) {
    Kind kind = field.type.kind;
    if (kind == Kind.GROUP || field.type.reference != null) {
      return true;
    } else if (kind == Kind.STRUCT || kind == Kind.LIST) {
      // The root's own fields come whatever is left, or a wide schema would never show its last.
      return (depth == 0 || roomy(depth)) && random.nextInt(8) > 0;
    }
    return kind != Kind.VOID && random.nextInt(5) > 0;
  }

  private void choose(FieldPlan field, Scope scope, List<FieldPlan> chosen, int depth) {
    chosen.add(field);
    if (field.type.kind == Kind.LIST) {
      scope.lengths.put(field.name, length(depth));
    }
  }

  private boolean roomy(int depth) {
    return depth < DEEPEST && containers < MOST_CONTAINERS;
  }

  private int length(int depth) {
    return depth == 0 || roomy(depth) ? random.nextInt(LONGEST_LIST + 1) : 0;
  }

  private static boolean possible(TypePlan type, Scope scope) {
    return type.kind != Kind.ANY
        && (type.kind != Kind.ENUM || !type.enumeration().names.isEmpty())
        && (type.reference == null
            || type.reference.dotted()
            || targets(type.reference, scope) > 0);
  }

  private static int targets(Reference target, Scope scope) {
    Scope holder = target.holder(scope, scope.root());
    return holder == null ? 0 : holder.lengths.getOrDefault(target.list(), 0);
  }

  /** Ends the open start tag, and adds the element's content. */
  private void value(TypePlan type, Scope scope, int length, boolean labelled, int depth) {
    if (type.reference != null && type.reference.dotted()) {
      xml.append(" iso:index=\"").append(random.nextInt(LONGEST_LIST / 2)).append("\">");
      return;
    }
    xml.append('>');
    if (type.reference != null) {
      xml.append('e').append(random.nextInt(targets(type.reference, scope)));
    } else if (type.kind == Kind.GROUP) {
      fields(type.struct(), scope, depth);
    } else if (type.kind == Kind.STRUCT) {
      containers++;
      fields(type.struct(), scope, depth + 1);
    } else if (type.kind == Kind.LIST) {
      containers++;
      TypePlan element = type.element();
      for (int i = 0; i < length && possible(element, scope); i++) {
        xml.append(labelled ? "<item iso:id=\"e" + i + "\"" : "<item");
        value(
            element, scope, length(depth + 1), false, depth + (element.kind == Kind.LIST ? 1 : 0));
        xml.append("</item>");
      }
    } else {
      xml.append(scalars.next(type));
    }
  }
}
