package dev.isoform.runtime;

import dev.isoform.core.edit.Handles;
import dev.isoform.core.edit.StructNode;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads and sets the fields of a struct or group by name. Values have these Java types:
 *
 * <ul>
 *   <li>Bool is {@code Boolean}; an integer is {@code Long}, or {@code BigInteger} for UInt64;
 *       Float32 is {@code Float} and Float64 {@code Double}. Any number that fits can be set.
 *   <li>Text, interned or not, and an enumerant are {@code String}. Data is {@code byte[]}.
 *   <li>A struct or group is a {@code Struct}; a reference is the {@code Struct} that it points to.
 *   <li>A list is a {@code List} that can be changed in place. Void and a null pointer are null.
 * </ul>
 *
 * <p>Other values are given as they are stored: text that is not UTF-8 is {@code byte[]}, an
 * unknown enumerant or an index past its list is {@code Long}, and an AnyPointer is the {@code
 * byte[]} of a flat message. An unknown name, or a value that does not fit, throws an {@link
 * IllegalArgumentException}.
 */
public final class Struct {
  private static final Handles HANDLES =
      new Handles() {
        @Override
        public Object wrap(StructNode node) {
          return of(node);
        }

        @Override
        public Object unwrap(Object value) {
          return value instanceof Struct struct ? struct.node : value;
        }
      };

  private final StructNode node;

  private Struct(StructNode node) {
    this.node = node;
  }

  /** A node has one struct, so that programs can compare them by identity. */
  static Struct of(StructNode node) {
    Struct struct = node.handle instanceof Struct known ? known : new Struct(node);
    node.handle = struct;
    return struct;
  }

  /** Returns the names of the fields, in the schema's order. */
  public List<String> fields() {
    return node.fields();
  }

  /**
   * Returns the name of the union member that is set. The result is empty if there is no union, or
   * if the member comes from a newer schema.
   */
  public Optional<String> which() {
    return node.which();
  }

  /**
   * Returns whether a field has a value. The result is false for a null pointer, and for a union
   * member that is not set.
   */
  public boolean has(String field) {
    return node.has(field);
  }

  /**
   * Returns a field's value, or its default. The result is null for a union member that is not set.
   * A default struct or list is a copy: to keep changes to it, pass it to {@link #set}.
   */
  public @Nullable Object get(String field) {
    return node.get(field, HANDLES);
  }

  /**
   * Returns the value of a text field, or the name of an enumerant. A null pointer with no default
   * gives the empty string.
   */
  public String getText(String field) {
    return node.getText(field);
  }

  /**
   * Returns the value of an integer field.
   *
   * @throws ArithmeticException if the value does not fit in a {@code long}
   */
  public long getLong(String field) {
    return node.getLong(field);
  }

  /** Returns the value of an integer or float field as a {@code double}. */
  public double getDouble(String field) {
    return node.getDouble(field);
  }

  /** Returns the value of a Bool field. */
  public boolean getBoolean(String field) {
    return node.getBoolean(field);
  }

  /** Returns the value of an {@code Iso.Quantity} field, which must not be null. */
  public Quantity getQuantity(String field) {
    Struct struct = getStruct(field);
    return new Quantity(
        struct.getDouble("value"), struct.getText("unit"), struct.getDouble("uncertainty"));
  }

  /**
   * Returns the value of a struct field or group, or the entry that a reference points to. The
   * value must not be null.
   */
  public Struct getStruct(String field) {
    return node.get(field, Struct.class, HANDLES);
  }

  /**
   * Returns the value of a list field, as a list that you can change in place. A null pointer gives
   * the field's default or an empty list, which becomes the field's value when you first change it.
   *
   * @param element the Java class of the elements, like {@code Struct.class} or {@code
   *     String.class}
   */
  public <T> List<T> getList(String field, Class<T> element) {
    return node.getList(field, element, HANDLES);
  }

  /**
   * Sets a field, and returns this struct. Null resets the field. If the field is a union member,
   * it becomes the member that is set.
   */
  public Struct set(String field, @Nullable Object value) {
    TypePlan type = node.field(field).type;
    if (value instanceof Quantity quantity && type.kind == Kind.STRUCT && type.struct().quantity) {
      init(field)
          .set("value", quantity.value())
          .set("unit", quantity.unit().isEmpty() ? null : quantity.unit())
          .set("uncertainty", quantity.uncertainty());
      return this;
    }
    node.set(field, value, HANDLES);
    return this;
  }

  /**
   * Sets a struct field or group to a new value with every field at its default, and returns that
   * value.
   */
  public Struct init(String field) {
    return of(node.init(field));
  }

  /** Appends a new struct to a list of structs, and returns the new struct. */
  public Struct add(String field) {
    return of(node.add(field));
  }

  /** Returns the name of the struct's type. */
  @Override
  public String toString() {
    return node.toString();
  }
}
