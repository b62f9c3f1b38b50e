package dev.isoform.schema.compiled;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.schema.Annotated;
import dev.isoform.schema.AnnotationDecl;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.Field;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Value;
import dev.isoform.schema.layout.Layouts;
import dev.isoform.schema.layout.StructLayout;
import dev.isoform.schema.link.Brands;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Supplies the built-in annotations that a request uses but does not declare. Programs that write a
 * request from their compiled-in types leave out all annotation nodes, and {@code $Json.name} or
 * {@code $Iso.ref} must still have its effect.
 */
final class BuiltInNodes {
  private static final String IMPORTER =
      """
      @0xf3b1a4c2d5e60718;
      using Iso = import "/isoform.capnp";
      using Cxx = import "/capnp/c++.capnp";
      using Java = import "/capnp/java.capnp";
      using Json = import "/capnp/compat/json.capnp";
      """;

  private final Schema schema = Schema.parse(Map.of("imports.capnp", IMPORTER.getBytes(UTF_8)));
  private final Layouts layouts = new Layouts(schema);
  private final Map<Long, Node> nodes;

  private BuiltInNodes(Map<Long, Node> nodes) {
    this.nodes = nodes;
  }

  static void addMissing(Set<Long> used, Map<Long, Node> nodes) {
    if (nodes.keySet().containsAll(used)) {
      return;
    }
    BuiltInNodes builtIn = new BuiltInNodes(nodes);
    for (FileDecl file : builtIn.schema.files()) {
      for (Declaration nested : file.nested()) {
        if (nested instanceof AnnotationDecl && used.contains(nested.id())) {
          builtIn.add(nested.id());
        }
      }
    }
  }

  /** The types of the built-in annotations have no groups, unions or generic parameters. */
  private void add(long id) {
    if (id == 0 || nodes.containsKey(id)) {
      return;
    }
    Declaration declaration = schema.declaration(id);
    if (declaration instanceof AnnotationDecl annotation) {
      Node node = add(declaration, Node.Kind.ANNOTATION);
      node.type = annotation.type();
      node.targets.addAll(annotation.targets());
      add(Brands.id(node.type));
    } else if (declaration instanceof EnumDecl enumeration) {
      add(declaration, Node.Kind.ENUM).enumerants =
          enumeration.enumerants().stream().map(each -> member(each, each.codeOrder())).toList();
    } else if (declaration instanceof StructDecl struct) {
      Node node = add(declaration, Node.Kind.STRUCT);
      StructLayout layout = layouts.of(struct);
      node.dataWords = layout.dataWords();
      node.pointers = layout.pointerCount();
      node.fields = struct.fields().stream().map(field -> slot(field, layout)).toList();
    }
  }

  private Node add(Declaration declaration, Node.Kind kind) {
    String name =
        schema.declaration(declaration.fileId()).name() + ":" + declaration.qualifiedName();
    Node node = new Node(declaration.id(), kind, name, declaration.scopeId());
    nodes.put(node.id, node);
    return node;
  }

  private static Node.Slot slot(Field field, StructLayout layout) {
    Value value = field.defaultValue().orElse(Value.None.NONE);
    long bits =
        value instanceof Value.Real real
            ? Double.doubleToLongBits(real.value())
            : value instanceof Value.Int integer ? integer.value() : 0;
    return new Node.Slot(
        member(field, field.codeOrder()),
        -1,
        field.ordinal().orElseThrow(),
        false,
        field.type(),
        layout.offset(field),
        new Node.Literal(Request.valueMember(field.type()), bits, null),
        false);
  }

  private static Node.Member member(Annotated member, int codeOrder) {
    return new Node.Member(member.name(), codeOrder, List.of(), member.doc());
  }
}
