package dev.isoform.jaxb.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What the schema says of the field of a model class. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface SchemaField {
  /** For {@link #climb}: the nearest struct that has the list. */
  int NEAREST = -1;

  /** For {@link #climb}: the root. */
  int ROOT = -2;

  /** {@return the position among the members of its class} */
  int index();

  /** {@return the name in the schema} */
  String name();

  /** {@return the kind of its innermost values} */
  ValueKind kind();

  /** {@return how many lists lie around values of the kind} */
  int lists() default 0;

  /** {@return its number in the union; -1 outside it} */
  int discriminant() default -1;

  /** {@return whether it is written even at its default} */
  boolean always() default false;

  /** {@return whether it names its struct in a list} */
  boolean key() default false;

  /** {@return whether references may point into it} */
  boolean targeted() default false;

  /** {@return the path of the list that a reference points into} */
  String target() default "";

  /** {@return the overlay that makes it a reference, as XML names it; empty for none} */
  String overlay() default "";

  /** {@return the position that a reference has where it is left out, if it may be} */
  long defaultIndex() default 0;

  /** {@return the path of the list that a parallel list belongs to} */
  String parallel() default "";

  /** {@return how many structs lie between a reference's owner and its list's} */
  int climb() default NEAREST;

  /** {@return the class of its XML element, where that is not a struct} */
  Class<? extends ElementContent> content() default ElementContent.class;
}
