package dev.isoform.schema.compiled;

import dev.isoform.schema.AnnotationDecl;
import dev.isoform.schema.Brand;
import dev.isoform.schema.Type;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@code Node} of {@code schema.capnp}. What its kind does not have stays empty. */
final class Node {
  /** In the order of the union in {@code Node}. */
  enum Kind {
    FILE,
    STRUCT,
    ENUM,
    INTERFACE,
    CONST,
    ANNOTATION
  }

  /** A {@code Value}: the member of its union that is set, and that member's bits or pointer. */
  record Literal(int member, long bits, @Nullable WireObject pointer) {
    static final Literal NONE = new Literal(0, 0, null);
  }

  /** An annotation on something. */
  record Use(long id, Brand brand, Literal value) {}

  /** What fields, enumerants and methods share. */
  record Member(String name, int codeOrder, List<Use> annotations, String doc) {}

  /** A field or a group. The discriminant and the ordinal are -1 where it has none. */
  record Slot(
      Member member,
      int discriminant,
      int ordinal,
      boolean group,
      Type type,
      long offset,
      Literal defaultValue,
      boolean explicitDefault) {}

  record Method(
      Member member, List<String> parameters, Type.StructRef arguments, Type.StructRef results) {}

  final long id;
  final Kind kind;
  final String displayName;
  final long scopeId;
  String doc = "";
  List<String> parameters = List.of();
  List<Use> annotations = List.of();

  /** The names of the nested nodes by id, in source order. The request may lack those nodes. */
  final Map<Long, String> nestedNames = new LinkedHashMap<>();

  boolean group;
  int dataWords;
  int pointers;
  long discriminantOffset;
  List<Slot> fields = List.of();
  List<Member> enumerants = List.of();
  List<Method> methods = List.of();
  List<Type> superclasses = List.of();
  Type type = Type.Primitive.VOID;
  Literal value = Literal.NONE;
  final Set<AnnotationDecl.Target> targets = EnumSet.noneOf(AnnotationDecl.Target.class);

  // NodeTree sets the rest.

  /** A file's path, or a declaration's own name. */
  String name = "";

  @Nullable Node parent;
  final Map<String, Node> children = new LinkedHashMap<>();

  /** Whether the request lacks this node, which is only there to hold others. */
  boolean standIn;

  Node(long id, Kind kind, String displayName, long scopeId) {
    this.id = id;
    this.kind = kind;
    this.displayName = displayName;
    this.scopeId = scopeId;
  }

  /** Its file, then each scope down to itself. */
  List<Node> path() {
    List<Node> path = new ArrayList<>();
    for (Node node = this; node != null; node = node.parent) {
      InvalidRequest.checkDepth(path.size());
      path.add(0, node);
    }
    return path;
  }

  String idText() {
    return "@0x" + Long.toHexString(id);
  }

  /** A name that is safe to print as source. */
  static String identifier(String name) {
    boolean valid = !name.isEmpty() && !Character.isDigit(name.charAt(0));
    for (int i = 0; valid && i < name.length(); i++) {
      char c = name.charAt(i);
      valid = c < 0x80 && (Character.isLetterOrDigit(c) || c == '_');
    }
    if (!valid) {
      String shown = name.substring(0, Math.min(name.length(), 80));
      throw new InvalidRequest("the name \"" + shown + "\"", "letters and digits");
    }
    return name;
  }
}
