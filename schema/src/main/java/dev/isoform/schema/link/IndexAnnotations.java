package dev.isoform.schema.link;

import dev.isoform.schema.Annotation;
import dev.isoform.schema.Type;
import dev.isoform.schema.Value;
import dev.isoform.schema.mark.Mark;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads which list a field points into, from Isoform's annotations or FPGA Interchange's. */
final class IndexAnnotations {
  /**
   * @param path empty for an interned string
   * @param start where an FPGA Interchange annotation looks first; empty for Isoform's
   */
  record Index(String path, String start) {}

  private final Map<Long, Node> byId;

  IndexAnnotations(Map<Long, Node> byId) {
    this.byId = byId;
  }

  /** A field with no annotation takes the one that all the uses of its alias agree on. */
  @Nullable Index of(StructNode owner, FieldNode field) {
    Index own = annotated(field);
    if (own != null || field.alias == null) {
      return own;
    }
    Set<Index> others = new HashSet<>();
    for (Node node : byId.values()) {
      if (node instanceof StructNode struct && struct.fileId() == owner.fileId()) {
        for (FieldNode other : struct.fields) {
          Index index = field.alias.equals(other.alias) ? annotated(other) : null;
          if (index != null) {
            others.add(index);
          }
        }
      }
    }
    return others.size() == 1 ? others.iterator().next() : null;
  }

  private @Nullable Index annotated(FieldNode field) {
    for (Annotation annotation : field.annotations) {
      if (annotation.id() == Mark.INTERNED.id) {
        return new Index("", "");
      } else if (annotation.id() == Mark.REF.id) {
        return new Index(annotation.value().toString(), "");
      } else if (annotation.value() instanceof Value.Fields fields
          && argument(fields, "type") instanceof Value.Enumerant type
          && argument(fields, "field") instanceof Value.Bytes list) {
        if (type.name().equals("root") || type.name().equals("rootValue")) {
          return new Index(list.text(), "root");
        } else if (type.name().equals("parent")) {
          long depth = argument(fields, "depth") instanceof Value.Int given ? given.value() : 1;
          return new Index(list.text(), "parent " + depth);
        }
      }
    }
    return null;
  }

  private @Nullable Value argument(Value.Fields value, String name) {
    Value given = value.fields().get(name);
    FieldNode field =
        byId.get(value.type().id()) instanceof StructNode struct
            ? struct.fieldsByName.get(name)
            : null;
    if (given != null || field == null) {
      return given;
    } else if (field.defaultValue == null
        && field.type instanceof Type.EnumRef type
        && byId.get(type.id()) instanceof EnumNode all
        && !all.enumerants.isEmpty()) {
      return new Value.Enumerant(0, all.enumerants.get(0).name());
    }
    return field.defaultValue;
  }
}
