package dev.isoform.codegen.capnp;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.isoform.core.constants.Constants;
import dev.isoform.schema.Schema;
import dev.isoform.schema.Type;
import dev.isoform.schema.Value;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The private class at the end of a generated file. It holds the file's pointer defaults and
 * constants in one segment, and each enum's values, which {@code values()} would copy on each read.
 */
final class Tables {
  /** The nesting limit of data that the program made itself. */
  static final String ANY_DEPTH = "0x7fffffff";

  private record Entry(Type type, Value value) {}

  private final Schema schema;
  private final ClassName name;
  private final ByteArrayOutputStream segment = new ByteArrayOutputStream();
  private final Map<Entry, Integer> offsets = new HashMap<>();
  private final Map<ClassName, String> enums = new LinkedHashMap<>();

  Tables(Schema schema, ClassName name) {
    this.schema = schema;
    this.name = name;
  }

  /** An {@code AnyPointer.Reader} of the value. */
  CodeBlock value(Type type, Value value) {
    int offset = offsets.computeIfAbsent(new Entry(type, value), this::append);
    return CodeBlock.of("$T.value($L)", name, offset);
  }

  /** The constant that a {@code short} stands for. */
  CodeBlock enumerant(ClassName type, CodeBlock code) {
    String field = enums.computeIfAbsent(type, t -> "ENUM_" + enums.size());
    return CodeBlock.of("$1T.enumerant($1T.$2L, $3L)", name, field, code);
  }

  /** Adds the class, if anything has been asked of it. */
  void addTo(TypeSpec.Builder outer, Unit unit) {
    TypeSpec.Builder type = TypeSpec.classBuilder(name).addModifiers(PRIVATE, STATIC, FINAL);
    if (!offsets.isEmpty()) {
      type.addField(
          FieldSpec.builder(Side.READER.segment(), "values", STATIC, FINAL)
              .initializer(SegmentLiteral.of(segment.toByteArray()))
              .build());
      type.addMethod(valueMethod());
    }
    if (!enums.isEmpty()) {
      enums.forEach(
          (values, field) ->
              type.addField(
                  FieldSpec.builder(ArrayTypeName.of(values), field, STATIC, FINAL)
                      .initializer("$L.values()", unit.qualifier(values))
                      .build()));
      type.addMethod(enumerantMethod());
    }
    if (!offsets.isEmpty() || !enums.isEmpty()) {
      outer.addType(type.build());
    }
  }

  /** Pointers are relative, so a segment can be moved as it is, less its one word of framing. */
  private int append(Entry entry) {
    int offset = segment.size() / Long.BYTES;
    byte[] message = Constants.encode(schema, entry.type(), entry.value());
    segment.write(message, Long.BYTES, message.length - Long.BYTES);
    return offset;
  }

  private static MethodSpec valueMethod() {
    ClassName pointer = Side.READER.in(Library.ANY_POINTER);
    return MethodSpec.methodBuilder("value")
        .addModifiers(STATIC)
        .returns(pointer)
        .addParameter(int.class, "word")
        .addStatement("return new $T(values, word, $L)", pointer, ANY_DEPTH)
        .build();
  }

  /** The last constant is {@code _NOT_IN_SCHEMA}. */
  private static MethodSpec enumerantMethod() {
    TypeVariableName type = TypeVariableName.get("E");
    return MethodSpec.methodBuilder("enumerant")
        .addModifiers(STATIC)
        .addTypeVariable(type)
        .returns(type)
        .addParameter(ArrayTypeName.of(type), "all")
        .addParameter(short.class, "code")
        .addStatement("return all[$T.min(code & 0xffff, all.length - 1)]", Math.class)
        .build();
  }
}
