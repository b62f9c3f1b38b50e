package dev.isoform.xml.xsd;

import dev.isoform.core.text.TextTraits;
import dev.isoform.schema.Annotated;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An element of an XML Schema document. Nodes with equal content are equal. */
record Node(String tag, Map<String, String> attributes, List<Node> children, String text) {
  private static final Set<String> IDENTITIES = Set.of("key", "unique");

  /** An element, with attribute names and values in turn. A tag's prefix is xs unless given. */
  static Node of(String tag, String... attributes) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (int i = 0; i < attributes.length; i += 2) {
      pairs.put(attributes[i], attributes[i + 1]);
    }
    return new Node(tag, pairs, List.of(), "");
  }

  static Node facet(String tag, Object value) {
    return of(tag, "value", value.toString());
  }

  static Node restriction(String base, List<Node> facets) {
    return of("simpleType").with(of("restriction", "base", base).with(facets));
  }

  /**
   * An identity constraint. Its field may find one node at most for each that is selected, and for
   * a {@code key} must find one.
   */
  static Node identity(String tag, String selector, List<String> field) {
    return of(tag)
        .with(of("selector", "xpath", selector), of("field", "xpath", String.join("|", field)));
  }

  Node with(Node... more) {
    return with(List.of(more));
  }

  Node with(List<Node> more) {
    List<Node> all = new ArrayList<>(children);
    all.addAll(more);
    return new Node(tag, attributes, all, text);
  }

  Node set(String name, Object value) {
    Map<String, String> all = new LinkedHashMap<>(attributes);
    all.put(name, value.toString());
    return new Node(tag, all, children, text);
  }

  Node map(UnaryOperator<Node> change) {
    return new Node(tag, attributes, children.stream().map(change).toList(), text);
  }

  /** With a hint for other tools, after any doc comment. */
  Node hint(Node hint) {
    Node info = of("appinfo").with(hint);
    return !children.isEmpty() && children.get(0).tag.equals("annotation")
        ? map(child -> child.tag.equals("annotation") ? child.with(info) : child)
        : new Node(tag, attributes, List.of(of("annotation").with(info)), text).with(children);
  }

  Node optional() {
    return set("minOccurs", 0);
  }

  Node repeated() {
    return optional().set("maxOccurs", "unbounded");
  }

  /** With the doc comment, if there is one, as its first child. */
  Node documented(@Nullable Annotated item) {
    if (item == null || item.doc().isBlank()) {
      return this;
    }
    // XJC copies this into Java comments, where one backslash before a u starts an escape.
    String doc = item.doc().strip().replaceAll("(?<!\\\\)((?:\\\\\\\\)*+\\\\)u", "$1\\\\u");
    Node words = new Node("documentation", Map.of(), List.of(), doc);
    return new Node(tag, attributes, List.of(of("annotation").with(words)), text).with(children);
  }

  /** This node as a file. Identity constraints need names of their own, and get them here. */
  String document() {
    StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    print(out, "", "", new HashMap<>());
    return out.toString();
  }

  private void print(StringBuilder out, String indent, String owner, Map<String, Integer> uses) {
    String qualified = tag.contains(":") ? tag : "xs:" + tag;
    out.append(indent).append('<').append(qualified);
    if (IDENTITIES.contains(tag)) {
      out.append(" name=\"" + owner + "-" + uses.merge(owner, 1, Integer::sum) + "\"");
    }
    attributes.forEach((name, value) -> out.append(" " + name + "=\"" + escape(value) + "\""));
    if (children.isEmpty()) {
      out.append(text.isEmpty() ? "/>\n" : ">" + escape(text) + "</" + qualified + ">\n");
      return;
    }
    out.append(">\n");
    for (Node child : children) {
      child.print(out, indent + "  ", attributes.getOrDefault("name", owner), uses);
    }
    out.append(indent).append("</").append(qualified).append(">\n");
  }

  private String escape(String plain) {
    StringBuilder out = new StringBuilder();
    for (int c : plain.codePoints().toArray()) {
      if ((TextTraits.of(c) & TextTraits.CONTROL) != 0) {
        out.appendCodePoint(0xfffd);
      } else if (c == '<' || c == '>' || c == '&') {
        out.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;");
      } else if (text.isEmpty() && (c == '"' || TextTraits.invisible(c))) {
        out.append("&#").append(c).append(';');
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }
}
