package dev.isoform.xml;

import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.schema.Declaration;
import java.util.HexFormat;

/** The names that the XML mapping fixes. */
public final class Vocabulary {
  /** The namespace of labels and escapes. */
  public static final String ISO = "urn:isoform:1";

  /** An element of a list that is not a list of structs. */
  public static final String ITEM = "item";

  private Vocabulary() {}

  /** The namespace of a document: the id of the file that declares its root type. */
  public static String namespace(Declaration root) {
    return "urn:isoform:capnp:" + HexFormat.of().toHexDigits(root.fileId());
  }

  /** The name of a list's elements. */
  public static String item(TypePlan element) {
    return element.kind == Kind.STRUCT ? element.struct().name : ITEM;
  }

  /** Whether a list's elements can be written as words with spaces between. */
  public static boolean words(TypePlan element) {
    return element.kind.bits > 0 && !element.interned;
  }
}
