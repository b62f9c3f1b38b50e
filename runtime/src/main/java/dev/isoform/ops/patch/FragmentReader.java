package dev.isoform.ops.patch;

import dev.isoform.codec.Codec;
import dev.isoform.codec.Locator;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.assemble.PendingIndices;
import dev.isoform.core.codec.RootResolver;
import dev.isoform.core.edit.Node;
import dev.isoform.core.io.Source;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.values.TypeCheck;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.envelope.Envelope;
import dev.isoform.ops.envelope.Formats;
import dev.isoform.ops.envelope.HeaderCheck;
import dev.isoform.ops.query.FilePath;
import dev.isoform.ops.query.PathFollower;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the value that a patch puts at a place. */
final class FragmentReader {
  /**
   * What was read.
   *
   * @param value as a node's slot holds it
   * @param depth see {@link Records#depth}
   */
  record Fragment(Object value, int depth) {}

  private FragmentReader() {}

  /** The host's options are those of the file that is patched. */
  static Fragment read(Source source, @Nullable Codec from, Options host, Cursor place)
      throws IOException {
    RootType type = place.root.plan().schemaPlan.rootType;
    Options options =
        Options.DEFAULT.with(
            own -> {
              own.type = type;
              own.limits = host.limits();
              own.from = from;
              own.raw = host.raw();
              own.skipHeaderChecks = true;
              own.warnings = host.warnings();
            });
    InputReader peeked = InputReader.peek(source, options);
    Envelope envelope = peeked.envelope();
    List<String> origin = Records.origin(envelope);
    boolean named = Codecs.namesFields(peeked.codec);
    if (envelope != null && !origin.isEmpty()) {
      checkType(envelope.type(), place);
      if (!envelope.format("name").isEmpty() && !Formats.part(type.declaration, "name").isEmpty()) {
        HeaderCheck.judge(envelope, type, host.understood(), host.warningsFor(source.name));
      }
    }
    // A whole file, and a record in binary, are messages of the root type.
    boolean whole = origin.isEmpty() ? place.parent == null : !named;
    InputReader input =
        InputReader.open(
                source,
                options,
                root -> whole ? root : new ValueResolver(root, place, origin, host.limits()))
            .unchecked();
    Message message = input.next();
    if (input.hasNext()) {
      throw Problem.SEVERAL_MESSAGES.fault("a fragment");
    }
    int depth = Records.depth(message, type, source);
    if (whole) {
      Cursor root = Records.root(message, type, host.limits());
      Cursor value =
          origin.isEmpty()
              ? root
              : PathFollower.existing(root, FilePath.parse(origin.get(origin.size() - 1)));
      checkType(Records.typeName(value.type), place);
      return new Fragment(StoredFragment.lift(value), depth);
    } else if (message instanceof FragmentSink text) {
      return new Fragment(text.value(Records.wraps(place.type)), depth);
    }
    SchemaPlan raw = Records.plan(place, true, false);
    TypeCheck.run(message, raw, host.limits());
    Cursor root = message.root(raw);
    return new Fragment(
        Records.wraps(place.type) ? StoredFragment.raw(root, 0) : Node.over(root), depth);
  }

  /** The list that a table's rows make. */
  static Fragment table(Source source, TableFragment rows, Options host, Cursor list)
      throws IOException {
    Object value = rows.read(source, list, host.warningsFor(source.name));
    // Rows may refer to each other, in a chain of any length.
    return new Fragment(value, list.root.plan().referring ? Integer.MAX_VALUE : 0);
  }

  private static void checkType(String found, Cursor place) {
    if (!found.equals(Records.typeName(place.type))) {
      throw Problem.WRONG_ROOT.fault(Problem.line(found), Records.typeName(place.type));
    }
  }

  /** Has a codec read a message of the synthetic type that holds a place's value. */
  private record ValueResolver(
      RootResolver whole, Cursor place, List<String> origin, ResourceLimits limits)
      implements RootResolver {
    @Override
    public void header(Message header) {
      whole.header(header);
    }

    @Override
    public void declare(String name) {
      FieldPlan field = place.field();
      if (!Records.wraps(place.type)
          && !name.equals(place.plan().name)
          && (field == null || !name.equals(field.name))) {
        checkType(name, place);
      }
    }

    @Override
    public SchemaPlan plan(boolean raw) {
      return Records.plan(place, raw || origin.contains("--raw"), !origin.isEmpty());
    }

    @Override
    public Assembler assembler(SchemaPlan plan, Locator locator) {
      PendingIndices codes = new PendingIndices(null);
      return new Assembler(
          plan, new FragmentSink(plan, !origin.isEmpty(), codes, locator), codes, limits, locator);
    }
  }
}
