package dev.isoform.ops.convert;

import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Codec;
import dev.isoform.core.io.Source;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.envelope.Envelope;
import dev.isoform.ops.envelope.HeaderEdit;
import java.io.IOException;
import java.io.OutputStream;

/** The {@link Transform}s that leave the data as it is. */
public final class Conversions {
  private Conversions() {}

  /** Converts. The header is left alone, unless tidying changes the data. */
  public static void convert(Source source, Options options, OutputStream out) throws IOException {
    Recognition.readAllUnlessStreamed(source, options);
    InputReader input = InputReader.open(source, options);
    OutputWriter.write(
        input,
        () -> {
          Envelope old = input.envelope();
          return old == null || !options.tidy()
              ? old
              : tidied(old, input.type(), digest(source, options));
        },
        options,
        source.name,
        out);
  }

  /** Converts, with a new or refreshed header. That comes first, so the input is read twice. */
  public static void wrap(Source source, Options options, HeaderEdit edit, OutputStream out)
      throws IOException {
    Codec to = requireNonNull(options.to());
    if (Codecs.namesFields(to) && !to.capabilities().contains(Codec.Capability.HEADER)) {
      throw Problem.NO_ROOM.fault(to.id());
    }
    InputReader input = InputReader.open(source, options).unchecked();
    OutputWriter.write(
        input,
        () -> edit.apply(input.envelope(), input::type, digest(source, options)),
        options,
        source.name,
        out);
  }

  public static void unwrap(Source source, Options options, OutputStream out) throws IOException {
    OutputWriter.write(InputReader.open(source, options), () -> null, options, source.name, out);
  }

  private static String digest(Source source, Options options) throws IOException {
    return OutputWriter.digest(InputReader.open(source, options.quiet()).unchecked(), options);
  }

  static Envelope tidied(Envelope old, RootType type, String digest) throws IOException {
    return old.bare() || digest.equals(old.digest())
        ? old
        : HeaderEdit.of("convert", "--tidy").apply(old, () -> type, digest);
  }
}
