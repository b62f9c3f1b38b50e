package dev.isoform.schema.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import java.util.Map;

/** Makes the struct in which a value that is no struct can be a message. */
public final class ValueHolder {
  /** The name of its only field. */
  public static final String FIELD = "value";

  private ValueHolder() {}

  /** A struct with one field of a type. It has the file's id as its own file's. */
  public static StructDecl of(FileDecl file, Type type) {
    // Layouts are kept by id, so each type needs its own, and no declared name has a space.
    long id = Ids.child(file.id(), "holder of " + type);
    String text =
        "%s; struct Constant %s { %s @0 :Void; }"
            .formatted(Ids.spell(file.id()), Ids.spell(id), FIELD);
    Schema own = Schema.parse(Map.of("constant.capnp", text.getBytes(UTF_8)));
    StructNode holder = (StructNode) own.requested().get(0).nested().get(0);
    holder.fields.get(0).type = type;
    return holder;
  }
}
