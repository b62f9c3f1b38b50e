package dev.isoform.ops.eval;

import static dev.isoform.ops.query.PathFollower.failed;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.constants.Constants;
import dev.isoform.core.constants.Generics;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.values.TypeCheck;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.Options;
import dev.isoform.schema.Field;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.Value;
import dev.isoform.schema.link.ValueHolder;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * A value that a schema spells out, or a part of one.
 *
 * @param framed the message that holds it, in binary
 * @param root the type of that message
 * @param cursor where in the message it is
 * @param type its own type, with generic arguments put in
 */
@SuppressWarnings(
    "ArrayRecordComponent") // Parts are never compared, and nothing changes the bytes.
record ConstantPart(byte[] framed, RootType root, Cursor cursor, Type type) {
  /** A whole value. One that is no struct is put in a {@link ValueHolder}. */
  static ConstantPart of(SchemaCatalog catalog, Type type, Value value, Options options)
      throws IOException {
    Schema schema = catalog.schema;
    RootType root;
    byte[] framed;
    if (type instanceof Type.StructRef struct) {
      root = rootOf(catalog, struct);
      framed = Constants.encode(schema, type, value);
    } else {
      root = catalog.root(ValueHolder.of(schema.requested().get(0), type));
      framed = Constants.encodeAsField(schema, type, value);
    }
    Options reading = reading(options, root);
    try (Source source = Source.of(framed, "", options.limits())) {
      Message message = InputReader.open(source, reading).next();
      TypeCheck.run(message, root.raw(), options.limits());
      Cursor top = message.root(root.raw());
      return new ConstantPart(framed, root, type instanceof Type.StructRef ? top : top.at(0), type);
    }
  }

  /** The options with which {@link #framed} is read. */
  static Options reading(Options options, RootType root) {
    return options.with(
        own -> {
          own.type = root;
          own.from = Codecs.of("binary");
          own.expected = "";
        });
  }

  static RootType rootOf(SchemaCatalog catalog, Type.StructRef struct) {
    return catalog.root((StructDecl) catalog.schema.declaration(struct.id()), struct.brand());
  }

  /** What a null pointer of a type reads as. */
  static Value empty(Type type) {
    if (type instanceof Type.StructRef struct) {
      return new Value.Fields(struct, Map.of());
    } else if (type instanceof Type.ListOf list) {
      return new Value.Items(list, List.of());
    }
    return type instanceof Type.Primitive ? new Value.Bytes(new byte[0]) : Value.None.NONE;
  }

  /** A field or an entry. A null pointer gives its default, as it does to a program. */
  ConstantPart then(DataPath.Step step, Options options) throws IOException {
    ConstantPart next = step instanceof DataPath.Name name ? field(name) : entry(step);
    if (next.cursor.exists()) {
      return next;
    }
    FieldPlan field = next.cursor.field();
    Field declared = field == null ? null : field.declaration;
    Value value =
        declared == null ? Value.None.NONE : declared.defaultValue().orElse(Value.None.NONE);
    return of(
        root.catalog, next.type, value == Value.None.NONE ? empty(next.type) : value, options);
  }

  private ConstantPart field(DataPath.Name step) {
    if (!(type instanceof Type.StructRef struct)) {
      throw failed(step, "found " + cursor.type + ", which has no fields");
    }
    StructPlan plan = cursor.plan();
    FieldPlan field = plan.field(step.name());
    if (field == null) {
      throw failed(
          step, Problem.UNKNOWN_KEY.unknown(step.name(), plan.name, plan.names()).getMessage());
    } else if (!cursor.has(field.index)) {
      throw failed(step, "the union holds another member");
    }
    Type declared = requireNonNull(field.declaration).type();
    return new ConstantPart(
        framed,
        root,
        cursor.at(field.index),
        field.type.kind == Kind.GROUP
            ? new Type.StructRef(((Type.StructRef) declared).id(), struct.brand())
            : Generics.bind(declared, struct.brand()));
  }

  private ConstantPart entry(DataPath.Step step) {
    if (!(type instanceof Type.ListOf list)) {
      throw failed(step, "found " + cursor.type + ", expected a list");
    } else if (!(step instanceof DataPath.Position position)) {
      throw failed(step, "expected a position, like [0]");
    } else if (!cursor.contains(position.index())) {
      int size = cursor.size();
      throw failed(
          step, size == 0 ? "the list is empty" : "the last entry is [" + (size - 1) + "]");
    } else {
      return new ConstantPart(framed, root, cursor.entry((int) position.index()), list.element());
    }
  }
}
