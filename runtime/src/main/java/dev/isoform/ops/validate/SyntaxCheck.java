package dev.isoform.ops.validate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Codec;
import dev.isoform.core.assemble.AssemblyListener;
import dev.isoform.core.io.Source;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.Options;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks for a syntax error behind the fault that ended the reading of text. */
final class SyntaxCheck {
  private static final RootType EMPTY =
      SchemaCatalog.of(
              Schema.parse(
                  Map.of("empty.capnp", "@0xd3c6f1a87b50e294; struct Empty {}".getBytes(UTF_8))))
          .root("Empty");

  private SyntaxCheck() {}

  /**
   * The syntax error that ended the reading, or that lies beyond the fault that did. The XML reader
   * looks for that itself. Other text is read again as a struct with no fields, so that all is
   * parsed and skipped.
   */
  static @Nullable Fault error(
      Fault last, Source source, @Nullable Codec codec, ResourceLimits limits) throws IOException {
    if (!Codecs.namesFields(codec) || Codecs.format(codec) != null) {
      return null;
    } else if (last.problem == Problem.SYNTAX) {
      return last;
    } else if (requireNonNull(codec).id().equals("xml")
        || last.problem == Problem.TOO_DEEP
        || last.problem == Problem.EXPANDS) {
      return null;
    }
    Options skipping =
        Options.DEFAULT.with(
            options -> {
              options.type = EMPTY;
              options.from = codec;
              options.limits = limits;
              options.skipHeaderChecks = true;
            });
    try {
      for (InputReader input =
              InputReader.open(source, skipping, fault -> {}, new AssemblyListener() {});
          input.hasNext(); ) {
        input.next();
      }
      return null;
    } catch (Fault fault) {
      return fault.problem == Problem.SYNTAX ? fault : null;
    }
  }
}
