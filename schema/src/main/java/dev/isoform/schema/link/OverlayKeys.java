package dev.isoform.schema.link;

import dev.isoform.schema.AnnotationDecl.Target;
import dev.isoform.schema.spelling.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the item that a key of an overlay names. */
final class OverlayKeys {
  /** Something that can be annotated. The scope is the item itself, or what it is a member of. */
  record Item(Node scope, Element element, Target target) {}

  private final Map<String, List<Item>> byKey = new TreeMap<>();
  private final List<FileNode> requested;

  OverlayKeys(List<Node> nodes, List<FileNode> requested) {
    this.requested = requested;
    for (Node node : nodes) {
      if (requested.contains(node.file()) || !OverlayImports.builtIn(node.file())) {
        addWithMembers(node);
      }
    }
  }

  private void addWithMembers(Node node) {
    if (node instanceof StructNode struct) {
      for (FieldNode field : struct.fields) {
        addMember(node, field, Annotator.target(struct, field));
      }
      if (struct.role != StructNode.Role.STRUCT) {
        return;
      }
    } else if (node instanceof EnumNode enumeration) {
      enumeration.enumerants.forEach(enumerant -> addMember(node, enumerant, Target.ENUMERANT));
    } else if (node instanceof InterfaceNode anInterface) {
      anInterface.methods.forEach(method -> addMember(node, method, Target.METHOD));
    }
    add(node.qualifiedName(), new Item(node, node, node.target()));
  }

  private void addMember(Node owner, Element member, Target target) {
    add(owner.qualify(member.name()), new Item(owner, member, target));
  }

  /** A file goes by its name with no folder, which is the same on disk and in a bundle. */
  private void add(String name, Item item) {
    FileNode file = item.scope().file();
    String inside = name.isEmpty() ? "" : ":" + name;
    for (String key : List.of(name, fileName(file) + inside, Ids.spell(file.id()) + inside)) {
      if (!key.isEmpty()) {
        byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(item);
      }
    }
  }

  private static String fileName(FileNode file) {
    return file.name().substring(file.name().lastIndexOf('/') + 1);
  }

  /**
   * All that a key may mean. A requested file goes before its imports. Several requested files do
   * not, since each may later be compiled alone, and the key must then mean the same.
   */
  List<Item> find(String key) {
    List<Item> all = byKey.getOrDefault(key, List.of());
    List<Item> own = all.stream().filter(item -> requested.contains(item.scope().file())).toList();
    return own.isEmpty() || requested.size() > 1 ? all : own;
  }

  /** The message for a key that names nothing. */
  String unknown(String key) {
    String hint = Spelling.hint(key, byKey.keySet());
    for (String known : byKey.keySet()) {
      if (hint.isEmpty() && known.endsWith("." + key) && !known.contains(":")) {
        hint = "; did you mean \"" + known + "\"?";
      }
    }
    return "found \""
        + key
        + "\", expected the full name of something in the schema, or the name of one of its files"
        + hint;
  }

  /** The message for a key that names several items. */
  String ambiguous(String key) {
    List<Item> items = find(key);
    FileNode first = items.get(0).scope().file();
    boolean sameName =
        items.stream().filter(item -> fileName(item.scope().file()).equals(fileName(first))).count()
            > 1;
    String file = sameName ? Ids.spell(first.id()) : fileName(first);
    String inside =
        items.get(0).element() instanceof FileNode ? "" : ":" + key.substring(key.indexOf(':') + 1);
    return "found \""
        + key
        + "\", which "
        + items.size()
        + " files have, expected a key that says which, like \""
        + file
        + inside
        + '"';
  }
}
