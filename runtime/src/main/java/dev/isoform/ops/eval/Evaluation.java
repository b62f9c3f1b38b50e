package dev.isoform.ops.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Codec;
import dev.isoform.core.constants.Generics;
import dev.isoform.core.io.CompressedOutput;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.values.Copier;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.convert.MessageSource;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.convert.OutputWriter;
import dev.isoform.ops.patch.Extraction;
import dev.isoform.ops.query.FilePath;
import dev.isoform.ops.query.PathFollower;
import dev.isoform.schema.ConstDecl;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.link.TypeNames;
import dev.isoform.schema.spelling.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes a constant of a schema, a field's default, or a part of either. */
public final class Evaluation {
  private final SchemaCatalog catalog;
  private final Options options;
  private final String file;

  /** The options are those that {@link Options#forOutput} gave. */
  public Evaluation(SchemaCatalog catalog, Options options) {
    this.catalog = catalog;
    this.options = options;
    file = catalog.schema.requested().get(0).name();
  }

  /** Writes the value with a name like {@code Outer.constant.field[2]}. */
  public void write(String name, OutputStream out) throws IOException {
    ConstantPart part = find(name);
    Codec codec = requireNonNull(options.to());
    if (part.cursor().type.kind == Kind.STRUCT) {
      writeStruct(part, out);
    } else if (Codecs.isCapnpText(codec)) {
      writeText(part.cursor(), out);
    } else if (Codecs.namesFields(codec)) {
      try (Source source = Source.of(part.framed(), file, options.limits())) {
        new Extraction(part.cursor().path().toString())
            .run(source, ConstantPart.reading(options, part.root()), out);
      }
    } else {
      throw Problem.WRONG_TYPE.fault(
          part.cursor().type.kind == Kind.GROUP ? "a group" : part.cursor().type,
          "a struct, since " + codec.id() + " holds nothing else; write text, XML, JSON or YAML");
    }
  }

  /** The first names lead to a declaration, and the other steps go into its value. */
  private ConstantPart find(String name) throws IOException {
    FilePath path = FilePath.parse(name);
    List<DataPath.Step> steps = path.steps();
    if (path.message() >= 0 || steps.isEmpty()) {
      throw Problem.BAD_PATH.fault(Problem.quote(name), 1, "the name of a constant");
    }
    TypeNames.Result found = catalog.names().find(steps.get(0).toString());
    if (found.declaration() == null) {
      throw PathFollower.failed(
          steps.get(0), undeclared(steps.get(0), catalog.schema.requested().get(0), found));
    }
    int used = 1;
    for (; used < steps.size() && steps.get(used) instanceof DataPath.Name step; used++) {
      Declaration scope = requireNonNull(found.declaration());
      if (scope instanceof ConstDecl) {
        break;
      }
      TypeNames.Result inner =
          catalog.names().find(DataPath.of(steps.subList(0, used + 1)).toString());
      if (inner.declaration() != null) {
        found = inner;
      } else if (scope instanceof StructDecl struct && struct.field(step.name()).isPresent()) {
        break;
      } else {
        throw PathFollower.failed(step, undeclared(step, scope, inner));
      }
    }
    ConstantPart part = start(found, steps.get(used - 1), used < steps.size());
    for (DataPath.Step step : steps.subList(used, steps.size())) {
      part = part.then(step, options);
    }
    return part;
  }

  private ConstantPart start(TypeNames.Result found, DataPath.Step name, boolean moreSteps)
      throws IOException {
    if (found.declaration() instanceof ConstDecl constant) {
      Type type = Generics.bind(constant.type(), found.brand());
      return ConstantPart.of(catalog, type, constant.value(), options);
    } else if (found.declaration() instanceof StructDecl struct && moreSteps) {
      Type type = new Type.StructRef(struct.id(), found.brand());
      return ConstantPart.of(catalog, type, ConstantPart.empty(type), options);
    }
    throw PathFollower.failed(name, "it has no value; name a constant, or a field for its default");
  }

  private static String undeclared(DataPath.Step step, Declaration scope, TypeNames.Result result) {
    List<String> known = new ArrayList<>();
    for (Declaration nested : scope.nested()) {
      // Letter case tells a constant from a type, and the two often share a name.
      if ((nested instanceof ConstDecl) == Character.isLowerCase(step.toString().charAt(0))) {
        known.add(nested.name());
      }
    }
    if (scope instanceof StructDecl struct) {
      struct.fields().forEach(field -> known.add(field.name()));
    }
    String hint = Spelling.hint(step.toString(), known);
    return hint.isEmpty() && result.fault().endsWith("?")
        ? Problem.line(result.fault())
        : "there is no constant of that name" + hint;
  }

  private void writeStruct(ConstantPart part, OutputStream out) throws IOException {
    RootType type = ConstantPart.rootOf(catalog, (Type.StructRef) part.type());
    Copier copier =
        new Copier(type.raw(), options.limits(), null) {
          @Override
          protected long index(Cursor parent, int slot, TypePlan indexed) {
            return parent.scalar(slot);
          }
        };
    Message message = copier.copy(part.cursor());
    OutputWriter.write(MessageSource.of(message, type, type::plan), () -> null, options, file, out);
  }

  private void writeText(Cursor value, OutputStream out) throws IOException {
    try (CompressedOutput compressed =
        new CompressedOutput(out, requireNonNull(options.compression()), options.limits())) {
      compressed.write((BareText.of(value) + "\n").getBytes(UTF_8));
      compressed.finish();
    }
  }
}
