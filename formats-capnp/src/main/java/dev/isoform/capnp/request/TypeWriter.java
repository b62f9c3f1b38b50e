package dev.isoform.capnp.request;

import dev.isoform.core.constants.Segment;
import dev.isoform.core.constants.ValueWriter;
import dev.isoform.schema.Brand;
import dev.isoform.schema.Type;
import dev.isoform.schema.Value;
import dev.isoform.schema.layout.ElementSize;
import java.util.List;

/** Writes the {@code Type}, {@code Brand} and {@code Value} structs of {@code schema.capnp}. */
final class TypeWriter {
  // Type and Value number their union members alike, and start with the primitives in our order.
  private static final int LIST = 14;
  private static final int ENUM = 15;
  private static final int STRUCT = 16;
  private static final int INTERFACE = 17;
  private static final int ANY_POINTER = 18;

  private static final int PARAMETER = 1;
  private static final int METHOD_PARAMETER = 2;

  private final Segment out;
  private final ValueWriter values;

  TypeWriter(Segment out, ValueWriter values) {
    this.out = out;
    this.values = values;
  }

  void type(int pointer, Type type) {
    Segment.Struct target = out.struct(pointer, 3, 1);
    target.set(16, 0, member(type));
    if (type instanceof Type.ListOf list) {
      type(target.pointer(0), list.element());
    } else if (type instanceof Type.EnumRef ref) {
      reference(target, ref.id(), ref.brand());
    } else if (type instanceof Type.StructRef ref) {
      reference(target, ref.id(), ref.brand());
    } else if (type instanceof Type.InterfaceRef ref) {
      reference(target, ref.id(), ref.brand());
    } else if (type instanceof Type.Any any) {
      target.set(16, 5, any.ordinal());
    } else if (type instanceof Type.Parameter parameter) {
      target.set(16, 4, PARAMETER);
      target.set(16, 5, parameter.index());
      target.set(64, 2, parameter.scopeId());
    } else if (type instanceof Type.MethodParameter parameter) {
      target.set(16, 4, METHOD_PARAMETER);
      target.set(16, 5, parameter.index());
    }
  }

  /** A brand without scopes is left null. */
  void brand(int pointer, Brand brand) {
    List<Brand.Scope> scopes = brand.scopes();
    if (scopes.isEmpty()) {
      return;
    }
    Segment.Struct[] targets =
        out.structs(out.struct(pointer, 0, 1).pointer(0), scopes.size(), 2, 1);
    for (int i = 0; i < targets.length; i++) {
      Brand.Scope scope = scopes.get(i);
      targets[i].set(64, 0, scope.id());
      if (scope.inherited()) {
        targets[i].set(16, 4, 1);
      } else {
        bindings(targets[i].pointer(0), scope.arguments());
      }
    }
  }

  void value(int pointer, Type type, Value value) {
    Segment.Struct target = out.struct(pointer, 2, 1);
    target.set(16, 0, member(type));
    ElementSize size = ElementSize.of(type);
    if (size == ElementSize.POINTER) {
      values.write(target.pointer(0), type, value);
    } else if (size != ElementSize.VOID) {
      // Each number lies at the first aligned offset after the 16-bit discriminant.
      target.set(size.bits(), Math.max(1, 16 / size.bits()), ValueWriter.bits(type, value));
    }
  }

  private void reference(Segment.Struct target, long id, Brand brand) {
    target.set(64, 1, id);
    brand(target.pointer(0), brand);
  }

  private void bindings(int pointer, List<Type> arguments) {
    Segment.Struct[] targets = out.structs(pointer, arguments.size(), 1, 1);
    for (int i = 0; i < targets.length; i++) {
      targets[i].set(16, 0, 1);
      type(targets[i].pointer(0), arguments.get(i));
    }
  }

  private static int member(Type type) {
    if (type instanceof Type.Primitive primitive) {
      return primitive.ordinal();
    }
    if (type instanceof Type.ListOf) {
      return LIST;
    }
    if (type instanceof Type.EnumRef) {
      return ENUM;
    }
    if (type instanceof Type.StructRef) {
      return STRUCT;
    }
    return type instanceof Type.InterfaceRef ? INTERFACE : ANY_POINTER;
  }
}
