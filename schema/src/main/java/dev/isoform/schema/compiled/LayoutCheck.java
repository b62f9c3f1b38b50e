package dev.isoform.schema.compiled;

import dev.isoform.schema.Declaration;
import dev.isoform.schema.Field;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.layout.ElementSize;
import dev.isoform.schema.layout.Layouts;
import dev.isoform.schema.layout.StructLayout;
import java.util.HashMap;
import java.util.Map;

/**
 * Holds the layout that follows from the printed source against the one in the request. They differ
 * only if the request is damaged or was not made by a compiler, and data would be misread.
 */
final class LayoutCheck {
  private final Map<Long, Declaration> declarations;
  private final Layouts layouts;

  LayoutCheck(Schema schema, Map<Long, Declaration> declarations) {
    this.declarations = declarations;
    layouts = new Layouts(schema);
  }

  void check(Request request) {
    for (Node node : request.nodes) {
      if (declarations.get(node.id) instanceof StructDecl struct) {
        check(node, struct);
      }
    }
  }

  private void check(Node node, StructDecl struct) {
    StructLayout layout;
    try {
      layout = layouts.of(struct);
    } catch (IsoformException noLayout) {
      // As with source, this is raised again by whatever would read the struct.
      return;
    }
    String name = node.displayName;
    same(node.fields.size(), struct.fields().size(), "the number of fields", name);
    if (!node.group) {
      same(node.dataWords, layout.dataWords(), "the number of data words", name);
      same(node.pointers, layout.pointerCount(), "the number of pointers", name);
    }
    if (layout.discriminantOffset() >= 0) {
      same(node.discriminantOffset, layout.discriminantOffset(), "the union's offset", name);
    }
    Map<String, Field> fields = new HashMap<>();
    struct.fields().forEach(field -> fields.put(field.name(), field));
    for (Node.Slot slot : node.fields) {
      String path = name + "." + slot.member().name();
      Field field = fields.get(slot.member().name());
      // Equal ids for a group mean that its own node is checked too.
      if (field == null
          || field.group() != slot.group()
          || (slot.group() && !field.type().equals(slot.type()))) {
        throw new InvalidRequest(path + " as no compiler gives it", "the same field or group id");
      }
      same(slot.discriminant(), field.discriminant().orElse(-1), "the discriminant", path);
      if (!slot.group() && ElementSize.of(slot.type()) != ElementSize.VOID) {
        same(slot.offset(), layout.offset(field), "the offset", path);
      }
    }
  }

  private static void same(long found, long expected, String what, String name) {
    if (found != expected) {
      throw new InvalidRequest(
          found + " as " + what + " of " + name, expected + ", which follows from the ordinals");
    }
  }
}
