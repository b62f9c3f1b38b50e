package dev.isoform.schema;

import java.util.Set;

/** The declaration of an annotation. */
public interface AnnotationDecl extends Declaration {
  /** Returns the type of the annotation's argument. */
  Type type();

  /** Returns what the annotation may be applied to. */
  Set<Target> targets();

  /** The kinds of thing that can be annotated. */
  enum Target {
    /** A schema file. */
    FILE,
    /** A constant. */
    CONST,
    /** An enum. */
    ENUM,
    /** One value of an enum. */
    ENUMERANT,
    /** A struct. */
    STRUCT,
    /** A field that is not a group or a union. */
    FIELD,
    /** A named union. */
    UNION,
    /** A group. */
    GROUP,
    /** An interface. */
    INTERFACE,
    /** A method of an interface. */
    METHOD,
    /** A parameter or result of a method. */
    PARAM,
    /** The declaration of an annotation. */
    ANNOTATION
  }
}
