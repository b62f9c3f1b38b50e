package dev.isoform.schema.link;

import dev.isoform.schema.Annotation;
import dev.isoform.schema.Finding;
import dev.isoform.schema.link.OverlayKeys.Item;
import dev.isoform.schema.mark.Mark;
import dev.isoform.schema.syntax.Head;
import dev.isoform.schema.syntax.OverlayParser;
import dev.isoform.schema.syntax.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the annotations of one overlay on a schema that is otherwise complete and sound. */
final class OverlayAnnotator {
  /** An annotation of the overlay, and its offset there. */
  private record Given(Annotation annotation, int at) {}

  /** What the overlay gives an item, and what the item had before. */
  private record Addition(int at, List<Given> given, List<Annotation> before) {}

  /** The schema, and the parts of the compiler that work on it. */
  record Context(
      List<FileNode> requested,
      List<Node> nodes,
      Map<Long, Node> byId,
      OverlayImports imports,
      Annotator annotator,
      Wording wording) {}

  private final boolean lenient;
  private final Source source;
  private final List<OverlayParser.Entry> entries;
  private final Map<Element, Addition> additions = new LinkedHashMap<>();

  OverlayAnnotator(Overlay overlay) {
    source = overlay.source();
    entries = OverlayParser.parse(source);
    lenient = overlay.lenient() && !source.failed();
  }

  List<Head.Use> uses() {
    return entries.stream().flatMap(entry -> entry.annotations().stream()).toList();
  }

  /** Annotates the schema, and returns the overlay's errors. */
  List<Finding> apply(Context schema) {
    OverlayKeys keys = new OverlayKeys(schema.nodes(), schema.requested());
    for (OverlayParser.Entry entry : entries) {
      List<Item> items = keys.find(entry.key());
      if (items.size() == 1 || lenient) {
        items.forEach(item -> add(entry, item, schema));
      } else if (items.isEmpty()) {
        source.error(entry.at(), "unknown-name", keys.unknown(entry.key()));
      } else {
        source.error(entry.at(), "bad-overlay", keys.ambiguous(entry.key()));
      }
    }
    // An annotation that is passed over may be the reference that another's path goes through.
    do {
      additions.forEach((element, addition) -> element.annotations = merged(addition));
    } while (check(schema));
    if (!source.failed()) {
      FormatRules.check(
          schema.nodes(),
          schema.byId(),
          (format, fault) -> source.error(offsetOf(format), "bad-format", fault));
    }
    return lenient ? List.of() : source.findings(error -> true);
  }

  private void add(OverlayParser.Entry entry, Item item, Context schema) {
    Addition addition = new Addition(entry.at(), new ArrayList<>(), item.element().annotations);
    Addition first = additions.putIfAbsent(item.element(), addition);
    if (first != null) {
      source.error(
          entry.at(),
          "duplicate-name",
          "found \""
              + entry.key()
              + "\", which line "
              + source.line(first.at())
              + " already annotates, expected one entry with all its annotations");
      return;
    }
    for (Head.Use use : entry.annotations()) {
      int errors = source.errors().size();
      Node scope = schema.imports().scope(source, item.scope(), use, schema.requested());
      Annotation annotation = schema.annotator().annotation(scope, use, item.target());
      if (annotation != null && schema.byId().containsKey(annotation.id())) {
        addition.given().add(new Given(annotation, use.at()));
      } else if (source.errors().size() == errors) {
        source.error(
            use.at(),
            "bad-overlay",
            "found $"
                + use.name().lastName()
                + ", which needs a declaration that has errors, expected one that compiles");
      }
    }
  }

  /** The overlay's come first, so that they win over annotations of another family. */
  private static List<Annotation> merged(Addition addition) {
    List<Annotation> merged = new ArrayList<>();
    addition.given().forEach(given -> merged.add(given.annotation()));
    for (Annotation old : addition.before()) {
      if (addition.given().stream().noneMatch(given -> replaces(given.annotation(), old))) {
        merged.add(old);
      }
    }
    return List.copyOf(merged);
  }

  /** An item has any number of earlier names, but is an index in only one way. */
  private static boolean replaces(Annotation given, Annotation old) {
    return given.id() == old.id() ? old.id() != Mark.WAS.id : index(given) && index(old);
  }

  private static boolean index(Annotation annotation) {
    return annotation.id() == Mark.REF.id || annotation.id() == Mark.INTERNED.id;
  }

  /**
   * Checks every field, since an addition may also spoil what the schema says.
   *
   * @return whether an annotation was passed over
   */
  private boolean check(Context schema) {
    ListPaths paths = new ListPaths(schema.byId());
    Map<Given, Addition> unfit = new HashMap<>();
    for (Node node : schema.nodes()) {
      if (node instanceof StructNode struct) {
        struct.fields.forEach(field -> check(struct, field, paths, schema, unfit));
      }
    }
    unfit.forEach((given, addition) -> addition.given().remove(given));
    return !unfit.isEmpty();
  }

  private void check(
      StructNode owner,
      FieldNode field,
      ListPaths paths,
      Context schema,
      Map<Given, Addition> unfit) {
    Addition addition = additions.get(field);
    for (Annotation annotation : field.annotations) {
      Given given = given(addition, annotation);
      Fitness.Fault fault =
          addition == null
              ? null
              : Fitness.check(field, annotation, schema.byId(), schema.wording());
      if (fault == null) {
        fault =
            given != null || ListPaths.isPath(annotation)
                ? paths.check(owner, field, annotation)
                : null;
      }
      if (fault == null) {
        continue;
      }
      if (given == null) {
        String where = "; this overlay conflicts with that annotation, at " + annotation.place();
        source.error(offsetOf(field), fault.code(), fault.message() + where);
      } else if (lenient && addition != null) {
        unfit.put(given, addition);
      } else {
        source.error(given.at(), fault.code(), fault.message());
      }
    }
  }

  private static @Nullable Given given(@Nullable Addition addition, Annotation annotation) {
    for (Given given : addition == null ? List.<Given>of() : addition.given()) {
      if (given.annotation().equals(annotation)) {
        return given;
      }
    }
    return null;
  }

  /** The entry for an item; or, where there is none, the first. */
  private int offsetOf(Element element) {
    Addition addition = additions.get(element);
    return addition != null ? addition.at() : entries.isEmpty() ? 0 : entries.get(0).at();
  }
}
