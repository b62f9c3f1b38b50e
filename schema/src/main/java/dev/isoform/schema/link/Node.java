package dev.isoform.schema.link;

import static java.util.Objects.requireNonNull;

import dev.isoform.schema.AnnotationDecl.Target;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.syntax.Head;
import dev.isoform.schema.syntax.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declaration, and the scope of the names inside it. */
abstract non-sealed class Node extends Element implements Declaration, Part {
  final @Nullable Node parent;
  final Map<String, Node> children = new HashMap<>();
  final Map<String, Alias> aliases = new HashMap<>();

  /** Names whose statements have syntax errors. A use of one is not a further error. */
  final Set<String> broken = new HashSet<>();

  List<Declaration> nested = List.of();
  private final long id;

  Node(Source source, Head head, long id) {
    super(source, head);
    this.parent = null;
    this.id = id;
  }

  Node(Node parent, Head head, long id) {
    this(parent.source, parent, head, id);
  }

  Node(Source source, Node parent, Head head, long id) {
    super(source, head);
    this.parent = parent;
    this.id = id;
  }

  /** The kind of declaration that this is to an annotation. */
  abstract Target target();

  FileNode file() {
    return requireNonNull(parent).file();
  }

  /** The qualified name of something directly inside this. */
  String qualify(String name) {
    return parent == null ? name : qualifiedName() + "." + name;
  }

  @Override
  public long id() {
    return id;
  }

  @Override
  public long scopeId() {
    return parent == null ? 0 : parent.id;
  }

  @Override
  public long fileId() {
    return file().id();
  }

  @Override
  public String qualifiedName() {
    return parent == null ? "" : parent.qualify(name());
  }

  @Override
  public List<String> parameters() {
    return head.parameters();
  }

  @Override
  public boolean generic() {
    return !parameters().isEmpty() || (parent != null && parent.generic());
  }

  @Override
  public List<Declaration> nested() {
    return nested;
  }
}
