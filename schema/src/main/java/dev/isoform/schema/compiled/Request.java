package dev.isoform.schema.compiled;

import dev.isoform.schema.AnnotationDecl;
import dev.isoform.schema.Brand;
import dev.isoform.schema.Type;
import dev.isoform.schema.layout.ElementSize;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The content of a {@code CodeGeneratorRequest}. The numbers are offsets in schema.capnp. */
final class Request {
  // Type and Value number their union members alike, and start with the primitives in our order.
  private static final int LIST = 14;
  private static final int ENUM = 15;
  private static final int STRUCT = 16;
  private static final int INTERFACE = 17;
  private static final int ANY_POINTER = 18;

  private static final int NO_DISCRIMINANT = 0xffff;
  private static final int FIRST_TARGET_FLAG = 112;

  /** A requested file, with the names of its imports by id. */
  record File(long id, String name, List<Map.Entry<Long, String>> imports) {}

  final List<Node> nodes;
  final List<File> files;

  /** The ids of the annotations that are used. */
  final Set<Long> annotations = new LinkedHashSet<>();

  /** By id, how many generic parameters a declaration must have, to judge by its uses. */
  final Map<Long, Integer> parameterCounts = new HashMap<>();

  private final Map<Long, WireObject> sourceInfo = new HashMap<>();

  Request(Message message) {
    if (message.statedSize() > message.size()) {
      throw new InvalidRequest(
          "the end after " + message.size() + " bytes", message.statedSize() + " bytes");
    }
    WireObject root = message.root().asStruct();
    root.list(3, info -> info).forEach(info -> sourceInfo.put(info.bits(64, 0), info));
    nodes = root.list(0, this::node);
    files =
        root.list(
            1, file -> new File(file.bits(64, 0), file.text(0), file.list(1, Request::named)));
  }

  private static Map.Entry<Long, String> named(WireObject entry) {
    return Map.entry(entry.bits(64, 0), entry.text(0));
  }

  private Node node(WireObject in) {
    long id = in.bits(64, 0);
    if (id >= 0) {
      throw new InvalidRequest("the id @0x" + Long.toHexString(id), "one with its top bit set");
    }
    Node node =
        new Node(id, pick(Node.Kind.values(), in.uint16(6), "node"), in.text(0), in.bits(64, 2));
    WireObject info = sourceInfo.getOrDefault(id, WireObject.nothing(in.message()));
    node.doc = info.text(0);
    Iterator<String> docs = info.list(1, member -> member.text(0)).iterator();
    node.parameters = in.list(5, Request::name);
    node.annotations = in.list(2, this::use);
    in.list(1, Request::named)
        .forEach(nested -> node.nestedNames.put(nested.getKey(), nested.getValue()));
    switch (node.kind) {
      case FILE -> {}
      case STRUCT -> {
        node.dataWords = in.uint16(7);
        node.pointers = in.uint16(12);
        node.group = in.bits(1, 224) != 0;
        node.discriminantOffset = in.bits(32, 8);
        node.fields = in.list(3, field -> field(field, member(field, docs)));
      }
      case ENUM -> node.enumerants = in.list(3, enumerant -> member(enumerant, docs));
      case INTERFACE -> {
        node.methods = in.list(3, method -> method(method, member(method, docs)));
        node.superclasses =
            in.list(4, base -> new Type.InterfaceRef(base.bits(64, 0), brand(base.struct(0), 0)));
      }
      case CONST -> {
        node.type = type(in.struct(3), 0);
        node.value = literal(in.struct(4));
      }
      case ANNOTATION -> {
        node.type = type(in.struct(3), 0);
        for (AnnotationDecl.Target target : AnnotationDecl.Target.values()) {
          if (in.bits(1, FIRST_TARGET_FLAG + (long) target.ordinal()) != 0) {
            node.targets.add(target);
          }
        }
      }
    }
    return node;
  }

  private static String name(WireObject in) {
    return Node.identifier(in.text(0));
  }

  private Node.Member member(WireObject in, Iterator<String> docs) {
    return new Node.Member(
        name(in), in.uint16(0), in.list(1, this::use), docs.hasNext() ? docs.next() : "");
  }

  private Node.Slot field(WireObject in, Node.Member member) {
    int discriminant = in.uint16(1) == 0 ? -1 : in.uint16(1) ^ NO_DISCRIMINANT;
    int ordinal = in.uint16(5) == 1 ? in.uint16(6) : -1;
    if (in.uint16(4) == 1) {
      Type type = new Type.StructRef(in.bits(64, 2), Brand.NONE);
      return new Node.Slot(member, discriminant, ordinal, true, type, 0, Node.Literal.NONE, false);
    } else if (in.uint16(4) != 0) {
      throw unknown("field", in.uint16(4));
    }
    return new Node.Slot(
        member,
        discriminant,
        ordinal,
        false,
        type(in.struct(2), 0),
        in.bits(32, 1),
        literal(in.struct(3)),
        in.bits(1, 128) != 0);
  }

  private Node.Method method(WireObject in, Node.Member member) {
    return new Node.Method(
        member,
        in.list(4, Request::name),
        new Type.StructRef(in.bits(64, 1), brand(in.struct(2), 0)),
        new Type.StructRef(in.bits(64, 2), brand(in.struct(3), 0)));
  }

  private Node.Use use(WireObject in) {
    annotations.add(in.bits(64, 0));
    return new Node.Use(in.bits(64, 0), brand(in.struct(1), 0), literal(in.struct(0)));
  }

  private static Node.Literal literal(WireObject in) {
    int member = in.uint16(0);
    Type.Primitive[] primitives = Type.Primitive.values();
    ElementSize size =
        member < primitives.length
            ? ElementSize.of(primitives[member])
            : member == ENUM ? ElementSize.TWO_BYTES : ElementSize.POINTER;
    if (size == ElementSize.POINTER) {
      WireObject pointer = in.pointer(0);
      return new Node.Literal(member, 0, pointer.isNull() ? null : pointer);
    }
    // Each number lies at the first aligned offset after the 16-bit discriminant.
    int width = size.bits();
    return new Node.Literal(member, width == 0 ? 0 : in.bits(width, Math.max(1, 16 / width)), null);
  }

  /** The member of {@code Value} that holds a value of this type. */
  static int valueMember(Type type) {
    if (type instanceof Type.Primitive primitive) {
      return primitive.ordinal();
    } else if (type instanceof Type.ListOf) {
      return LIST;
    } else if (type instanceof Type.EnumRef) {
      return ENUM;
    }
    return type instanceof Type.StructRef ? STRUCT : ANY_POINTER;
  }

  private Type type(WireObject in, int depth) {
    InvalidRequest.checkDepth(depth);
    return switch (in.uint16(0)) {
      case LIST -> new Type.ListOf(type(in.struct(0), depth + 1));
      case ENUM -> new Type.EnumRef(in.bits(64, 1), brand(in.struct(0), depth));
      case STRUCT -> new Type.StructRef(in.bits(64, 1), brand(in.struct(0), depth));
      case INTERFACE -> new Type.InterfaceRef(in.bits(64, 1), brand(in.struct(0), depth));
      case ANY_POINTER -> anyPointer(in);
      default -> pick(Type.Primitive.values(), in.uint16(0), "type");
    };
  }

  private Type anyPointer(WireObject in) {
    int index = in.uint16(5);
    return switch (in.uint16(4)) {
      case 0 -> pick(Type.Any.values(), index, "AnyPointer");
      case 1 -> {
        parameterCounts.merge(in.bits(64, 2), index + 1, Math::max);
        yield new Type.Parameter(in.bits(64, 2), index);
      }
      case 2 -> new Type.MethodParameter(index);
      default -> throw unknown("AnyPointer", in.uint16(4));
    };
  }

  private Brand brand(WireObject in, int depth) {
    return new Brand(in.list(0, scope -> scope(scope, depth)));
  }

  private Brand.Scope scope(WireObject in, int depth) {
    long id = in.bits(64, 0);
    if (in.uint16(4) == 1) {
      return new Brand.Scope(id, true, List.of());
    }
    List<Type> arguments =
        in.list(
            0, bound -> bound.uint16(0) == 1 ? type(bound.struct(0), depth + 1) : Type.Any.POINTER);
    parameterCounts.merge(id, arguments.size(), Math::max);
    return new Brand.Scope(id, false, arguments);
  }

  private static <T> T pick(T[] known, int number, String what) {
    if (number >= known.length) {
      throw unknown(what, number);
    }
    return known[number];
  }

  private static InvalidRequest unknown(String what, int number) {
    return new InvalidRequest("the kind " + number + " of " + what, "one that Cap'n Proto defines");
  }
}
