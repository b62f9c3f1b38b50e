package dev.isoform.xml.xsd;

import dev.isoform.core.message.ListStorage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The schema document of the {@code iso} namespace. It belongs to one schema, since it knows which
 * fields of each struct can be escaped.
 */
final class Reserved {
  private final Map<List<String>, String> groups = new HashMap<>();
  private final List<Node> definitions = new ArrayList<>();
  private boolean overlaid;

  Reserved() {
    pattern("Label", "xs:token", "\\S+");
    pattern("Percent", "xs:string", "[^%]*(%[0-9A-Fa-f][0-9A-Fa-f][^%]*)*");
    pattern("Bits", "xs:token", "0x[0-9A-Fa-f]+");
    pattern("True", "xs:token", "true");
    SortedMap<String, String> escapes =
        new TreeMap<>(
            Map.of(
                "text", "iso:Percent",
                "nan", "iso:Bits",
                "enumerant", "xs:unsignedShort",
                "index", "xs:unsignedLong",
                "opaque", "xs:base64Binary",
                "null", "iso:True"));
    List<Node> parts = new ArrayList<>();
    escapes.forEach((name, type) -> parts.add(attribute(name, type)));
    definitions.add(Node.of("complexType", "name", "Escape").with(parts));
    definitions.addAll(parts);
    definitions.add(attribute("id", "iso:Label"));
    definitions.add(attribute("member", "xs:unsignedShort"));
    definitions.add(
        Node.of("attribute", "name", "stored")
            .with(words(Stream.of(ListStorage.values()).map(ListStorage::word).toList())));
    definitions.add(unknown());
    definitions.add(
        Node.of("complexType", "name", "Anything", "mixed", "true")
            .with(
                Node.of("sequence").with(Node.of("any", "processContents", "skip").repeated()),
                Node.of("anyAttribute", "processContents", "skip")));
    definitions.add(Node.of("element", "name", "header", "type", "iso:Anything"));
  }

  /** The particle for the {@code iso:field} elements of the members with these names. */
  Node fields(List<String> names) {
    String group = groups.get(names);
    if (group == null) {
      group = "fields-" + (groups.size() + 1);
      groups.put(names, group);
      Node name = Node.of("attribute", "name", "name", "use", "required").with(words(names));
      Node type = extension("complexContent", "iso:Escape", name);
      // XJC would nest an anonymous type's class in another, whose name may be the same.
      String typeName = "Field-" + groups.size();
      definitions.add(type.set("name", typeName));
      group(group, Node.of("element", "name", "field", "type", "iso:" + typeName).repeated());
    }
    return Node.of("group", "ref", "iso:" + group);
  }

  /** An attribute of a list's entry. {@code iso:for} is declared only where it is used. */
  Node mark(String name) {
    Node declaration = attribute(name, "iso:Label");
    if (!definitions.contains(declaration)) {
      definitions.add(declaration);
    }
    return Node.of("attribute", "ref", "iso:" + name);
  }

  /** The particle for a root's carried string table, which has the given type. */
  Node strings(String root, String type) {
    group(root + ".strings", Node.of("element", "name", "strings", "type", type).optional());
    return Node.of("group", "ref", "iso:" + root + ".strings");
  }

  /** The attribute by which a root names its overlays. */
  Node overlay() {
    if (!overlaid) {
      overlaid = true;
      definitions.add(attribute("overlay", "xs:string"));
    }
    return Node.of("attribute", "ref", "iso:overlay");
  }

  /** All its definitions, for documents whose roots are in this namespace. */
  List<Node> definitions(String namespace) {
    Node content =
        Node.of("sequence")
            .with(
                Node.of("element", "ref", "iso:header").optional(),
                Node.of("any", "namespace", namespace).repeated());
    List<Node> all = new ArrayList<>(definitions);
    all.add(0, Node.of("element", "name", "messages").with(Node.of("complexType").with(content)));
    return all;
  }

  private static Node unknown() {
    Node index = attribute("index", "xs:unsignedShort").set("use", "required");
    Node pointer =
        Node.of("element", "name", "pointer")
            .repeated()
            .with(extension("simpleContent", "xs:base64Binary", index));
    return Node.of("element", "name", "unknown")
        .with(
            Node.of("complexType")
                .with(Node.of("sequence").with(pointer), attribute("data", "xs:hexBinary")));
  }

  private void group(String name, Node element) {
    definitions.add(Node.of("group", "name", name).with(Node.of("sequence").with(element)));
  }

  private void pattern(String name, String base, String pattern) {
    definitions.add(
        Node.restriction(base, List.of(Node.facet("pattern", pattern))).set("name", name));
  }

  static Node extension(String content, String base, Node attribute) {
    return Node.of("complexType")
        .with(Node.of(content).with(Node.of("extension", "base", base).with(attribute)));
  }

  private static Node words(List<String> choices) {
    return Node.restriction("xs:token", SimpleTypes.enumerations(choices));
  }

  private static Node attribute(String name, String type) {
    return Node.of("attribute", "name", name, "type", type);
  }
}
