package dev.isoform.ops.patch;

import dev.isoform.codec.Codec;
import dev.isoform.core.edit.Node;
import dev.isoform.core.io.Source;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.problem.Failures;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.MessageSource;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.convert.OutputWriter;
import dev.isoform.ops.convert.Transform;
import dev.isoform.ops.envelope.Envelope;
import dev.isoform.ops.envelope.HeaderEdit;
import dev.isoform.ops.query.FilePath;
import dev.isoform.ops.query.PathFollower;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the value at a path.
 *
 * @param codec the fragment's, if it is given
 * @param file the fragment's file, if it has one, which is recorded in an envelope
 * @param rows what reads the fragment, if that is a table
 */
public record Patching(
    String path,
    Source fragment,
    @Nullable Codec codec,
    @Nullable Path file,
    @Nullable TableFragment rows)
    implements Transform {
  @Override
  public void run(Source source, Options options, OutputStream out) throws IOException {
    Patched messages = new Patched(source, options);
    OutputWriter.write(messages, () -> header(messages), options, source.name, out);
  }

  /** The header goes first, so a file of several messages is read twice. */
  private @Nullable Envelope header(Patched messages) throws IOException {
    Envelope old = messages.input.envelope();
    Options options = messages.options;
    if (old == null || (Codecs.format(options.to()) != null && old.bare())) {
      return old;
    }
    RootType type = messages.type();
    String digest =
        OutputWriter.digest(
            messages.only != null
                ? MessageSource.of(messages.only, type, type::plan)
                : new Patched(messages.source, options.quiet()),
            options);
    HeaderEdit edit = HeaderEdit.of("patch", path);
    edit.inputs = file == null ? List.of() : List.of(file);
    return digest.equals(old.digest()) ? old : edit.apply(old, () -> type, digest);
  }

  /** An input's messages, with the chosen one patched. */
  private final class Patched implements MessageSource {
    final Source source;
    final Options options;
    final InputReader input;

    /** The message, where the input has just one. */
    @Nullable Message only;

    private final FilePath wanted = FilePath.parse(path);
    private long number;

    Patched(Source source, Options options) throws IOException {
      this.source = source;
      this.options = options;
      input = InputReader.open(source, options);
    }

    @Override
    public boolean hasNext() throws IOException {
      return input.hasNext();
    }

    @Override
    public RootType type() {
      return input.type();
    }

    @Override
    public void check(Message message) {
      if (only == null) {
        input.check(message);
      }
    }

    @Override
    public Message next() throws IOException {
      Message message = input.next();
      boolean last = !input.hasNext();
      message = wanted.chooses(number, last) ? patch(message) : message;
      only = last && number == 0 ? message : null;
      number++;
      return message;
    }

    private Message patch(Message message) throws IOException {
      ResourceLimits limits = options.limits();
      Cursor old = PathFollower.place(Records.root(message, type(), limits), wanted);
      FragmentReader.Fragment read =
          Failures.report(
              fragment.name,
              limits,
              () ->
                  rows == null
                      ? FragmentReader.read(fragment, codec, options, old)
                      : FragmentReader.table(fragment, rows, options, old));
      boolean nullable = old.field() != null && old.type.kind == Kind.STRUCT;
      if (!Records.wraps(old.type) && !nullable && !(read.value() instanceof Node)) {
        throw Problem.WRONG_TYPE.fault("no struct", old.type).report(fragment.name);
      }
      int depth = Math.max(Records.depth(message, type(), source), read.depth());
      return DeepStack.call(depth, limits, () -> splice(old, Splice.replace(old, read.value())));
    }

    private Message splice(Cursor old, Cursor fresh) {
      ResourceLimits limits = options.limits();
      FragmentBinder binder =
          Failures.report(
              fragment.name, limits, () -> new FragmentBinder(old, fresh, rows != null));
      Message patched = new Splice(old, fresh, binder, limits).copy(fresh.root);
      Consumer<Fault> warnings = options.warningsFor(source.name);
      binder.added.forEach(
          (list, entries) ->
              warnings.accept(
                  list.locate(Problem.ADDED_ENTRIES.fault(entries.size())).asWarning()));
      if (binder.foreign && type().named().indexed()) {
        warnings.accept(old.locate(Problem.FOREIGN_DATA.fault()).asWarning());
      }
      return patched;
    }
  }
}
