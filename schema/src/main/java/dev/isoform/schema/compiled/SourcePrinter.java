package dev.isoform.schema.compiled;

import dev.isoform.schema.AnnotationDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.layout.ElementSize;
import dev.isoform.schema.link.Brands;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints one file of a request as schema source, with every id written out. */
final class SourcePrinter {
  private final NodeTree tree;
  private final TypeNames names;
  private final ValuePrinter values;
  private final Budget budget;
  private final StringBuilder out = new StringBuilder();
  private final Set<Node> groups = new HashSet<>();
  private int depth;

  /** The declaration that is being printed, for errors. */
  private Node current;

  SourcePrinter(NodeTree tree, Node file, TypeNames names, ValuePrinter values, Budget budget) {
    this.tree = tree;
    this.names = names;
    this.values = values;
    this.budget = budget;
    current = file;
  }

  Node current() {
    return current;
  }

  String print() {
    Node file = current;
    statement(file.idText() + ";", file.doc);
    uses(file.annotations, file).forEach(use -> line(use + ";"));
    nested(file);
    return out.toString();
  }

  private void nested(Node scope) {
    for (Node child : scope.children.values()) {
      current = child;
      declaration(child);
    }
    names.aliases(scope).forEach(this::line);
  }

  private void declaration(Node node) {
    String head = node.kind.name().toLowerCase(Locale.ROOT) + " " + node.name + " " + node.idText();
    if (node.kind == Node.Kind.CONST || node.kind == Node.Kind.ANNOTATION) {
      // Neither says how data is read, so one that the request gives only in part is left out.
      String rest = tree.has(node.type) ? typeAndValue(node) : null;
      if (rest != null) {
        statement(head + rest + annotations(node.annotations, node) + ";", node.doc);
      }
      return;
    }
    head += list(" (", node.parameters, ")");
    head +=
        list(
            " extends(",
            node.superclasses.stream().map(base -> names.type(base, node)).toList(),
            ")");
    open(head + annotations(node.annotations, node), node.doc);
    fields(node, node, false);
    for (int ordinal : inCodeOrder(node.enumerants)) {
      Node.Member enumerant = node.enumerants.get(ordinal);
      member(enumerant, " @" + ordinal, node);
    }
    for (int ordinal : inCodeOrder(node.methods.stream().map(Node.Method::member).toList())) {
      Node.Method method = node.methods.get(ordinal);
      member(
          method.member(),
          " @"
              + ordinal
              + list(" [", method.parameters(), "]")
              + " "
              + signature(node, method, method.arguments())
              + " -> "
              + signature(node, method, method.results()),
          node);
    }
    nested(node);
    close();
  }

  private @Nullable String typeAndValue(Node node) {
    String type = " :" + names.type(node.type, node);
    if (node.kind == Node.Kind.ANNOTATION) {
      return node.targets.stream()
              .map(target -> target.name().toLowerCase(Locale.ROOT))
              .collect(Collectors.joining(", ", " (", ")"))
          + type;
    }
    String value = values.literal(node.type, node.value);
    return value == null ? null : type + " = " + value;
  }

  /** The fields of a struct or group. The scope is the struct, even in a group. */
  private void fields(Node owner, Node scope, boolean namedUnion) {
    List<Node.Slot> fields =
        owner.fields.stream()
            .sorted(Comparator.comparingInt(field -> field.member().codeOrder()))
            .toList();
    boolean unionPrinted = false;
    for (Node.Slot field : fields) {
      if (namedUnion || field.discriminant() < 0) {
        field(field, scope);
      } else if (!unionPrinted) {
        unionPrinted = true;
        open("union", "");
        fields.stream()
            .filter(each -> each.discriminant() >= 0)
            .forEach(each -> field(each, scope));
        close();
      }
    }
  }

  private void field(Node.Slot field, Node scope) {
    Node.Member member = field.member();
    if (!field.group()) {
      if (field.ordinal() < 0) {
        throw new InvalidRequest("the field \"" + member.name() + "\"", "it to have an ordinal");
      }
      member(member, " @" + field.ordinal() + typeAndDefault(field, scope), scope);
      return;
    }
    Node group = tree.get(Brands.id(field.type()), Node.Kind.STRUCT);
    if (!group.group || !groups.add(group)) {
      throw new InvalidRequest(
          group.displayName + " as \"" + member.name() + "\"", "a group of its own");
    }
    // A named union and a group that holds only a union differ in what may annotate them.
    boolean union =
        group.fields.stream().allMatch(each -> each.discriminant() >= 0)
            && member.annotations().stream()
                .map(use -> tree.find(use.id()))
                .allMatch(
                    node -> node == null || node.targets.contains(AnnotationDecl.Target.UNION));
    open(
        member.name()
            + (field.ordinal() < 0 ? "" : " @" + field.ordinal() + "!")
            + (union ? " :union" : " :group")
            + annotations(member.annotations(), scope),
        member.doc().isEmpty() ? group.doc : member.doc());
    fields(group, scope, union);
    close();
  }

  private String typeAndDefault(Node.Slot field, Node scope) {
    String type = " :" + names.type(field.type(), scope);
    Node.Literal given = field.defaultValue();
    boolean pointer = ElementSize.of(field.type()) == ElementSize.POINTER;
    if (pointer && given.pointer() == null) {
      return field.explicitDefault() && scope.scopeId == 0 ? type + " = null" : type;
    } else if (!pointer && given.bits() == 0 && !field.explicitDefault()) {
      return type;
    }
    String value = values.literal(field.type(), given);
    if (value == null
        && Request.valueMember(field.type()) != Request.valueMember(Type.Any.POINTER)) {
      throw new InvalidRequest(
          "the default of \"" + field.member().name() + "\"", "one that a schema can state");
    }
    return value == null ? type : type + " = " + value;
  }

  private String signature(Node owner, Node.Method method, Type.StructRef type) {
    Node struct = tree.get(type.id(), Node.Kind.STRUCT);
    boolean named = struct.scopeId != 0;
    Node scope = new Node(named ? 0 : struct.id, Node.Kind.STRUCT, struct.displayName, 0);
    scope.parent = owner;
    scope.parameters = method.parameters();
    if (named) {
      return names.type(type, scope);
    }
    return struct.fields.stream()
        .map(
            field ->
                field.member().name()
                    + typeAndDefault(field, scope)
                    + annotations(field.member().annotations(), scope))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private String annotations(List<Node.Use> uses, Node scope) {
    return uses(uses, scope).stream().map(use -> " " + use).collect(Collectors.joining());
  }

  /** An annotation that the request does not declare has no name, and is left out. */
  private List<String> uses(List<Node.Use> uses, Node scope) {
    List<String> printed = new ArrayList<>();
    for (Node.Use use : uses) {
      Node declared = tree.find(use.id());
      if (declared != null && tree.has(declared.type) && tree.has(use.brand())) {
        String value = values.literal(Brands.bind(declared.type, use.brand()), use.value());
        if (value != null) {
          printed.add("$" + names.name(declared, use.brand(), scope) + "(" + value + ")");
        }
      }
    }
    return printed;
  }

  private static List<Integer> inCodeOrder(List<Node.Member> members) {
    return IntStream.range(0, members.size())
        .boxed()
        .sorted(Comparator.comparingInt(index -> members.get(index).codeOrder()))
        .toList();
  }

  private static String list(String before, List<String> items, String after) {
    return items.isEmpty() ? "" : before + String.join(", ", items) + after;
  }

  private void member(Node.Member member, String middle, Node scope) {
    statement(
        member.name() + middle + annotations(member.annotations(), scope) + ";", member.doc());
  }

  private void open(String head, String doc) {
    line(head + " {");
    InvalidRequest.checkDepth(++depth);
    comment(doc);
  }

  private void close() {
    depth--;
    line("}");
  }

  private void statement(String text, String doc) {
    line(text);
    comment(doc);
  }

  private void comment(String doc) {
    if (!doc.isEmpty()) {
      for (String text :
          doc.substring(0, doc.length() - (doc.endsWith("\n") ? 1 : 0)).split("\n", -1)) {
        line(text.isEmpty() ? "#" : "# " + text);
      }
    }
  }

  private void line(String text) {
    budget.spend(text.length() + 2L * depth);
    out.append("  ".repeat(depth)).append(text).append('\n');
  }
}
