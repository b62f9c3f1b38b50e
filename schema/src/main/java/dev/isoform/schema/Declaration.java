package dev.isoform.schema;

import java.util.List;

/** Anything in a schema that has an id. Only the compiler implements these interfaces. */
public interface Declaration extends Annotated {
  /** Returns the 64-bit id, whether the source gives it or the compiler derives it. */
  long id();

  /**
   * Returns the id of the enclosing declaration; 0 for a file and for a method's parameter list.
   */
  long scopeId();

  /** Returns the id of the file that holds it. */
  long fileId();

  /** Returns the name inside its file, like {@code Netlist.Port}; empty for a file. */
  String qualifiedName();

  /** Returns the names of its own generic parameters. */
  List<String> parameters();

  /** Returns whether this declaration, or one that encloses it, has generic parameters. */
  boolean generic();

  /** Returns the declarations directly inside it, in source order. Groups are not among them. */
  List<Declaration> nested();
}
