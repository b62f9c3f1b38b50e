package dev.isoform.schema;

import java.util.List;

/** The declaration of an enum. */
public interface EnumDecl extends Declaration {
  /** Returns the enumerants, by ordinal. */
  List<Enumerant> enumerants();

  /** One value of an enum. */
  interface Enumerant extends Annotated {
    /** Returns the position among its siblings in the source. */
    int codeOrder();
  }
}
