package dev.isoform.schema;

import java.util.List;

/** An RPC interface. Isoform compiles interfaces, but makes no calls. */
public interface InterfaceDecl extends Declaration {
  /** Returns the interfaces that it extends. */
  List<Type.InterfaceRef> superclasses();

  /** Returns the methods, by ordinal. */
  List<Method> methods();

  /** One method of an interface. */
  interface Method extends Annotated {
    /** Returns the position among its siblings in the source. */
    int codeOrder();

    /** Returns the names of the method's own generic parameters. */
    List<String> parameters();

    /** Returns the struct of its arguments. */
    Type.StructRef arguments();

    /** Returns the struct of its results. */
    Type.StructRef results();
  }
}
