package dev.isoform.runtime;

import dev.isoform.core.edit.Handles;
import dev.isoform.core.edit.StructNode;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A struct or group, whose fields are read and set by name. Values are concepts:
 *
 * <ul>
 *   <li>Bool is {@code Boolean}; an integer is {@code Long}, or {@code BigInteger} for UInt64;
 *       Float32 is {@code Float} and Float64 {@code Double}. Any number that fits can be set.
 *   <li>Text, interned or not, and an enumerant are {@code String}. Data is {@code byte[]}.
 *   <li>A struct or group is a {@code Struct}; a reference is the {@code Struct} that it points to.
 *   <li>A list is a {@code List} that can be changed in place. Void and a null pointer are null.
 * </ul>
 *
 * <p>What has no concept keeps its representation: text that is not UTF-8 is {@code byte[]}, an
 * unknown enumerant or an index past its list is {@code Long}, and an AnyPointer is the {@code
 * byte[]} of a flat message. An unknown name, or a value that does not fit, raises an {@link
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

  /** The names of the fields, in the schema's order. */
  public List<String> fields() {
    return node.fields();
  }

  /** The member that the union holds; empty without a union, or for a member of a newer schema. */
  public Optional<String> which() {
    return node.which();
  }

  /** Whether a field has a value: its union holds it and, if it is a pointer, it is not null. */
  public boolean has(String field) {
    return node.has(field);
  }

  /**
   * A field's value, or its default; null for a member that its union does not hold. A default
   * struct or list is a copy, which changes this struct only if it is then {@link #set}.
   */
  public @Nullable Object get(String field) {
    return node.get(field, HANDLES);
  }

  /** Text or an enumerant; a null pointer with no default is the empty string. */
  public String getText(String field) {
    return node.getText(field);
  }

  /** An integer. One that a {@code long} cannot hold raises an {@link ArithmeticException}. */
  public long getLong(String field) {
    return node.getLong(field);
  }

  /** Any number. */
  public double getDouble(String field) {
    return node.getDouble(field);
  }

  /** A Bool. */
  public boolean getBoolean(String field) {
    return node.getBoolean(field);
  }

  /** An {@code Iso.Quantity}, which must be there. */
  public Quantity getQuantity(String field) {
    Struct struct = getStruct(field);
    return new Quantity(
        struct.getDouble("value"), struct.getText("unit"), struct.getDouble("uncertainty"));
  }

  /** A struct, a group or the target of a reference, which must be there. */
  public Struct getStruct(String field) {
    return node.get(field, Struct.class, HANDLES);
  }

  /**
   * A list whose elements are of one class, to be changed in place. A null pointer gives its
   * default or an empty list, which becomes the field's value when it is first changed.
   */
  public <T> List<T> getList(String field, Class<T> element) {
    return node.getList(field, element, HANDLES);
  }

  /** Sets a field, and makes its union hold it. Null resets it. Returns this struct. */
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

  /** Gives a struct field or a group a new value, all defaults, and returns that. */
  public Struct init(String field) {
    return of(node.init(field));
  }

  /** Appends a new struct to a list of structs, and returns it. */
  public Struct add(String field) {
    return of(node.add(field));
  }

  /** The name of the type. */
  @Override
  public String toString() {
    return node.toString();
  }
}
