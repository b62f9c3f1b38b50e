package dev.isoform.core.constants;

import dev.isoform.schema.Brand;
import dev.isoform.schema.Field;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.Value;
import dev.isoform.schema.layout.ElementSize;
import dev.isoform.schema.layout.Layouts;
import dev.isoform.schema.layout.StructLayout;
import java.util.List;
import java.util.Map;

/** Encodes the values that a schema spells out. */
public final class ValueWriter {
  private final Schema schema;
  private final Layouts layouts;
  private final Segment out;

  public ValueWriter(Schema schema, Layouts layouts, Segment out) {
    this.schema = schema;
    this.layouts = layouts;
    this.out = out;
  }

  /** The bits of a value that is not a pointer, before any default is applied. */
  public static long bits(Type type, Value value) {
    if (value instanceof Value.Int integer) {
      return integer.value();
    }
    if (value instanceof Value.Real real) {
      return type == Type.Primitive.FLOAT32
          ? Float.floatToRawIntBits((float) real.value())
          : Double.doubleToRawLongBits(real.value());
    }
    if (value instanceof Value.Enumerant enumerant) {
      return enumerant.ordinal();
    }
    return value instanceof Value.Bool bool && bool.value() ? 1 : 0;
  }

  /** Writes a value of a pointer type. Bytes are text unless the type says {@code Data}. */
  public void write(int pointer, Type type, Value value) {
    if (value instanceof Value.Bytes bytes) {
      out.bytes(pointer, bytes.bytes(), type != Type.Primitive.DATA);
    } else if (value instanceof Value.Items items) {
      Type.ListOf list = type instanceof Type.ListOf declared ? declared : items.type();
      writeList(pointer, list.element(), items.items());
    } else if (value instanceof Value.Fields fields) {
      StructLayout layout = layouts.of(declaration(fields.type()));
      fill(out.struct(pointer, layout.dataWords(), layout.pointerCount()), type, fields);
    } else if (value instanceof Value.Embedded embedded) {
      open(embedded).copyTo(pointer);
    } else {
      out.setWord(pointer, 0);
    }
  }

  private void writeList(int pointer, Type element, List<Value> items) {
    if (element instanceof Type.StructRef struct) {
      StructLayout layout = layouts.of(declaration(struct));
      Segment.Struct[] targets =
          out.structs(pointer, items.size(), layout.dataWords(), layout.pointerCount());
      for (int i = 0; i < targets.length; i++) {
        if (items.get(i) instanceof Value.Fields fields) {
          fill(targets[i], struct, fields);
        } else if (items.get(i) instanceof Value.Embedded embedded) {
          open(embedded).copyInto(targets[i]);
        }
      }
      return;
    }
    ElementSize size = ElementSize.of(element);
    int start = out.list(pointer, size, items.size());
    for (int i = 0; i < items.size(); i++) {
      if (size == ElementSize.POINTER) {
        write(start + i, element, items.get(i));
      } else {
        out.set(start, size.bits(), i, bits(element, items.get(i)));
      }
    }
  }

  private void fill(Segment.Struct target, Type declared, Value.Fields value) {
    // Where the place gives no arguments, as an AnyPointer does not, the value's own type may.
    Brand brand =
        declared instanceof Type.StructRef ref && !ref.brand().scopes().isEmpty()
            ? ref.brand()
            : value.type().brand();
    fill(target, declaration(value.type()), brand, value);
  }

  private void fill(Segment.Struct target, StructDecl struct, Brand brand, Value.Fields value) {
    StructLayout layout = layouts.of(struct);
    for (Map.Entry<String, Value> entry : value.fields().entrySet()) {
      Field field = struct.field(entry.getKey()).orElseThrow();
      select(target, layout, field);
      if (field.group()) {
        StructDecl group = declaration(field.type());
        clear(target, group);
        if (entry.getValue() instanceof Value.Fields members) {
          fill(target, group, brand, members);
        }
        continue;
      }
      Type type = Generics.bind(field.type(), brand);
      ElementSize size = ElementSize.of(type);
      if (size == ElementSize.POINTER) {
        write(target.pointer(layout.offset(field)), type, entry.getValue());
      } else {
        long mask = bits(type, field.defaultValue().orElse(Value.None.NONE));
        target.set(size.bits(), layout.offset(field), bits(type, entry.getValue()) ^ mask);
      }
    }
  }

  /** A value may set several members of one union, so a group can start on another's bits. */
  private void clear(Segment.Struct target, StructDecl group) {
    StructLayout layout = layouts.of(group);
    for (Field field : group.fields()) {
      if (field.discriminant().orElse(0) != 0) {
        continue;
      }
      select(target, layout, field);
      ElementSize size = ElementSize.of(field.type());
      if (field.group()) {
        clear(target, declaration(field.type()));
      } else if (size == ElementSize.POINTER) {
        out.setWord(target.pointer(layout.offset(field)), 0);
      } else {
        target.set(size.bits(), layout.offset(field), 0);
      }
    }
  }

  private static void select(Segment.Struct target, StructLayout layout, Field field) {
    if (field.discriminant().isPresent()) {
      target.set(16, layout.discriminantOffset(), field.discriminant().getAsInt());
    }
  }

  private EmbeddedMessage open(Value.Embedded value) {
    return new EmbeddedMessage(out, declaration(value.type()), value.message().bytes());
  }

  private StructDecl declaration(Type struct) {
    return (StructDecl) schema.declaration(((Type.StructRef) struct).id());
  }
}
