package dev.isoform.schema;

/** The type of a field, constant or annotation. Declared types are named by id. */
public sealed interface Type {

  /** The built-in types that take no parameter. */
  enum Primitive implements Type {
    /** A type with one value, which takes no space. */
    VOID("Void"),
    /** True or false. */
    BOOL("Bool"),
    /** A signed integer of 8 bits. */
    INT8("Int8"),
    /** A signed integer of 16 bits. */
    INT16("Int16"),
    /** A signed integer of 32 bits. */
    INT32("Int32"),
    /** A signed integer of 64 bits. */
    INT64("Int64"),
    /** An unsigned integer of 8 bits. */
    UINT8("UInt8"),
    /** An unsigned integer of 16 bits. */
    UINT16("UInt16"),
    /** An unsigned integer of 32 bits. */
    UINT32("UInt32"),
    /** An unsigned integer of 64 bits. */
    UINT64("UInt64"),
    /** An IEEE 754 number of 32 bits. */
    FLOAT32("Float32"),
    /** An IEEE 754 number of 64 bits. */
    FLOAT64("Float64"),
    /** A string, in UTF-8. */
    TEXT("Text"),
    /** A sequence of bytes. */
    DATA("Data");

    private final String spelling;

    Primitive(String spelling) {
      this.spelling = spelling;
    }

    /** Returns the name in the schema language. */
    @Override
    public String toString() {
      return spelling;
    }
  }

  /** {@code AnyPointer}, {@code AnyStruct}, {@code AnyList} and {@code Capability}. */
  enum Any implements Type {
    /** A pointer to anything. */
    POINTER,
    /** A struct of any type. */
    STRUCT,
    /** A list of any type. */
    LIST,
    /** A capability of any interface. */
    CAPABILITY
  }

  /** {@code List(element)}. */
  record ListOf(Type element) implements Type {}

  /** A use of a {@link StructDecl}, a group's included. */
  record StructRef(long id, Brand brand) implements Type {}

  /** A use of an {@link EnumDecl}. */
  record EnumRef(long id, Brand brand) implements Type {}

  /** A use of an {@link InterfaceDecl}. */
  record InterfaceRef(long id, Brand brand) implements Type {}

  /** A generic parameter of the declaration {@code scopeId}. */
  record Parameter(long scopeId, int index) implements Type {}

  /** A generic parameter of the method whose signature uses this type. */
  record MethodParameter(int index) implements Type {}
}
