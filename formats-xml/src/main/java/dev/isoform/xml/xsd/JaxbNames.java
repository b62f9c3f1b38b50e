package dev.isoform.xml.xsd;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Adds the hints with which JAXB's compiler, XJC, gives each class and property a name of its own.
 * XJC drops punctuation and changes letter case, so two names clash if they differ only in those.
 * The two documents of a schema share one instance, since they may be compiled into one package.
 */
final class JaxbNames {
  static final String NAMESPACE = "https://jakarta.ee/xml/ns/jaxb";

  /** XJC's own limit on the constants of a Java enum. */
  private static final int MOST_CONSTANTS = 256;

  /** A class's name is also a file's. */
  private static final int LONGEST_CLASS = 100;

  private final Set<String> classes = new HashSet<>(Set.of("objectfactory"));

  /** The global definitions of a document, with hints. Their classes' names take the prefix. */
  List<Node> bind(List<Node> definitions, String prefix) {
    // Roots come first, and then a struct keeps its name against one that is made up of parts.
    Map<Integer, Node> bound = new HashMap<>();
    for (boolean plain : new boolean[] {true, false}) {
      for (int i = 0; i < definitions.size(); i++) {
        Node node = definitions.get(i);
        if (plain == (node.tag().equals("element") || name(node).equals(letters(name(node))))) {
          bound.put(i, definition(node, prefix));
        }
      }
    }
    List<Node> all = new ArrayList<>();
    for (int i = 0; i < definitions.size(); i++) {
      all.add(requireNonNull(bound.get(i)));
    }
    return all;
  }

  private Node definition(Node node, String prefix) {
    if (node.tag().equals("complexType")) {
      return named(properties(node), "jaxb:class", prefix);
    } else if (node.tag().equals("element") && !node.attributes().containsKey("type")) {
      Node bound = node.map(child -> child.tag().equals("complexType") ? properties(child) : child);
      return named(bound, "jaxb:class", prefix);
    }
    List<String> constants =
        node.children().stream()
            .flatMap(restriction -> restriction.children().stream())
            .filter(facet -> facet.tag().equals("enumeration"))
            .map(facet -> requireNonNull(facet.attributes().get("value")))
            .toList();
    if (constants.isEmpty()) {
      return node;
    }
    return constants.size() <= MOST_CONSTANTS
            && constants.stream().allMatch(it -> it.matches("[A-Za-z][A-Za-z0-9]*"))
            && constants.stream().map(JaxbNames::key).distinct().count() == constants.size()
        ? named(node, "jaxb:typesafeEnumClass", prefix)
        : node.hint(Node.of("jaxb:typesafeEnumClass", "map", "false"));
  }

  private Node named(Node node, String hint, String prefix) {
    StringBuilder words = new StringBuilder(prefix);
    for (String word : name(node).split("[^A-Za-z0-9]+", -1)) {
      words.append(capital(word));
    }
    String usual = words.substring(0, Math.min(words.length(), LONGEST_CLASS));
    String name = claim(classes, usual, "Type");
    return name.equals(words.toString()) && prefix.isEmpty()
        ? node
        : node.hint(Node.of(hint, "name", name));
  }

  /** A field that is both keeps its name as an attribute, which is its usual place. */
  private static Node properties(Node type) {
    Set<String> taken = new HashSet<>();
    Node bound = type.map(it -> it.tag().equals("attribute") ? property(it, taken) : it);
    // XJC puts all the children of a mixed type in one list, and refuses hints for them.
    return "true".equals(type.attributes().get("mixed"))
        ? bound
        : bound.map(child -> particles(child, taken));
  }

  private static Node particles(Node node, Set<String> taken) {
    return switch (node.tag()) {
      case "sequence", "choice" -> node.map(child -> particles(child, taken));
      case "element", "group" -> property(node, taken);
      default -> node;
    };
  }

  private static Node property(Node node, Set<String> taken) {
    String reference = node.attributes().get("ref");
    // A reference is like iso:id, iso:fields-2 or iso:Root.strings.
    String usual =
        reference == null ? name(node) : "iso" + capital(reference.replaceAll(".*[:.]|-\\d+", ""));
    String name = claim(taken, usual, capital(node.tag()));
    return reference == null && name.equals(usual)
        ? node
        : node.hint(Node.of("jaxb:property", "name", name));
  }

  /** The first that is free of the name, the name with the suffix, and that with a number. */
  private static String claim(Set<String> taken, String usual, String suffix) {
    String name = usual;
    for (int i = 1; !taken.add(key(name)); i++) {
      name = usual + suffix + (i == 1 ? "" : i);
    }
    return name;
  }

  /** Equal for names that may clash. XJC renames {@code class}, since Object has getClass. */
  private static String key(String name) {
    String key = letters(name).toLowerCase(Locale.ROOT);
    return key.equals("class") ? "clazz" : key;
  }

  private static String letters(String name) {
    return name.replaceAll("[^A-Za-z0-9]", "");
  }

  private static String name(Node node) {
    return node.attributes().getOrDefault("name", "");
  }

  private static String capital(String word) {
    return word.isEmpty() ? "" : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
