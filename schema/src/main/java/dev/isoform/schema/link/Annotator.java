package dev.isoform.schema.link;

import dev.isoform.schema.Annotation;
import dev.isoform.schema.AnnotationDecl.Target;
import dev.isoform.schema.Type;
import dev.isoform.schema.Value;
import dev.isoform.schema.syntax.Expression;
import dev.isoform.schema.syntax.Head;
import dev.isoform.schema.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Resolves and evaluates the annotations on a declaration and on its members. */
final class Annotator {
  private final Resolver resolver;
  private final Evaluator evaluator;
  private final Wording wording;

  private final Map<Long, Node> byId;
  private final List<PathUse> paths = new ArrayList<>();

  private record PathUse(StructNode owner, FieldNode field, Annotation annotation, int at) {}

  Annotator(Map<Long, Node> byId, Resolver resolver, Evaluator evaluator, Wording wording) {
    this.byId = byId;
    this.resolver = resolver;
    this.evaluator = evaluator;
    this.wording = wording;
  }

  void annotate(Node node) {
    annotate(node, node, node.target());
    if (node instanceof StructNode struct) {
      for (FieldNode field : struct.fields) {
        annotate(node, field, target(struct, field));
      }
    } else if (node instanceof EnumNode enumeration) {
      for (Element enumerant : enumeration.enumerants) {
        annotate(node, enumerant, Target.ENUMERANT);
      }
    } else if (node instanceof InterfaceNode anInterface) {
      for (Element method : anInterface.methods) {
        annotate(node, method, Target.METHOD);
      }
    }
  }

  private void annotate(Node scope, Element element, Target target) {
    List<Annotation> annotations = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    for (Head.Use use : element.head.annotations()) {
      Annotation annotation = annotation(scope, use, target);
      if (annotation != null) {
        annotations.add(annotation);
        places.add(use.at());
      }
    }
    element.annotations = List.copyOf(annotations);
    for (int i = 0; element instanceof FieldNode field && i < places.size(); i++) {
      Fitness.Fault fault = Fitness.check(field, annotations.get(i), byId, wording);
      if (fault != null) {
        field.source.error(places.get(i), fault.code(), fault.message());
      } else if (ListPaths.isPath(annotations.get(i))) {
        paths.add(new PathUse((StructNode) scope, field, annotations.get(i), places.get(i)));
      }
    }
  }

  /** Runs once all is annotated, since a path may go through any reference. */
  void checkPaths() {
    if (paths.isEmpty()) {
      return;
    }
    ListPaths lists = new ListPaths(byId);
    for (PathUse use : paths) {
      Fitness.Fault fault = lists.check(use.owner(), use.field(), use.annotation());
      if (fault != null) {
        use.field().source.error(use.at(), fault.code(), fault.message());
      }
    }
  }

  static Target target(StructNode owner, FieldNode field) {
    if (field.syntax instanceof Statement.Group group) {
      return group.union() ? Target.UNION : Target.GROUP;
    }
    return owner.role == StructNode.Role.PARAMETERS ? Target.PARAM : Target.FIELD;
  }

  @Nullable Annotation annotation(Node scope, Head.Use use, Target target) {
    Meaning meaning = resolver.resolve(scope, use.name());
    if (meaning == null) {
      return null;
    }
    if (!(meaning.node() instanceof AnnotationNode declared)) {
      scope.source.error(
          use.at(),
          "not-an-annotation",
          "found " + wording.of(meaning) + ", expected an annotation");
      return null;
    }
    if (!declared.targets().contains(target)) {
      StringJoiner allowed = new StringJoiner(" or ").setEmptyValue("nothing");
      for (Target other : declared.targets()) {
        allowed.add(Wording.of(other));
      }
      scope.source.error(
          use.at(),
          "wrong-target",
          "found $"
              + declared.name()
              + " on the target "
              + Wording.of(target)
              + ", expected it on "
              + allowed);
      return null;
    }
    Type type = declared.type;
    Value value = type == null ? null : value(scope, use, Brands.bind(type, meaning.brand()));
    return value == null
        ? null
        : new Annotation(declared.id(), meaning.brand(), value, scope.source.place(use.at()));
  }

  private @Nullable Value value(Node scope, Head.Use use, Type type) {
    Expression written = use.value();
    if (written != null) {
      Evaluated evaluated = evaluator.evaluate(scope, written, type);
      return evaluated == null ? null : evaluated.value();
    } else if (type == Type.Primitive.VOID) {
      return Value.None.NONE;
    }
    scope.source.error(
        use.at(),
        "missing-annotation-value",
        "found $"
            + use.name().lastName()
            + " without a value, expected one of type "
            + wording.of(type));
    return null;
  }
}
