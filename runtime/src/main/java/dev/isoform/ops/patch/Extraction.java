package dev.isoform.ops.patch;

import dev.isoform.core.io.Source;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.RootType;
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
import java.util.ArrayList;
import java.util.List;

/** Writes the value at a path as a record that stands alone. */
public record Extraction(String path) implements Transform {
  @Override
  public void run(Source source, Options options, OutputStream out) throws IOException {
    FilePath wanted = FilePath.parse(path);
    InputReader input = InputReader.open(source, options);
    Message chosen = null;
    // What follows a message that is asked for by its number is not read, and may be damaged.
    for (long number = 0; chosen == null; number++) {
      Message message = input.next();
      chosen =
          number == wanted.message() || wanted.chooses(number, !input.hasNext()) ? message : null;
    }
    RootType type = input.type();
    ResourceLimits limits = options.limits();
    Cursor value = PathFollower.existing(Records.root(chosen, type, limits), wanted);
    int depth = Records.depth(chosen, type, source);
    List<String> arguments = new ArrayList<>(List.of("get", path));
    MessageSource record;
    if (Codecs.namesFields(options.to())) {
      Message shown =
          DeepStack.call(
              depth, limits, () -> RecordCursor.message(value, options.rawOutput(), depth));
      record = MessageSource.of(shown, type, raw -> Records.plan(value, raw, true));
      if (options.rawOutput()) {
        arguments.add("--raw");
      }
    } else {
      BinaryRecord copier = DeepStack.call(depth, limits, () -> new BinaryRecord(value, limits));
      record =
          MessageSource.of(
              DeepStack.call(depth, limits, () -> copier.copy(value.root)), type, type::plan);
      arguments.add(copier.path());
    }
    Envelope header =
        HeaderEdit.of(arguments.toArray(new String[0]))
            .record(input.envelope(), type, Records.typeName(value.type));
    OutputWriter.write(
        record,
        // Cap'n Proto text has no room for a header that nobody asked for.
        () -> Codecs.isCapnpText(options.to()) ? null : header,
        options.with(untidy -> untidy.tidy = false),
        source.name,
        out);
  }
}
