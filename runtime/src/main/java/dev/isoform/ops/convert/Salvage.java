package dev.isoform.ops.convert;

import dev.isoform.codec.Codec;
import dev.isoform.core.io.Source;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.schema.Place;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;

/** What is said of damage that follows whole messages, with the option to salvage and without. */
final class Salvage {
  /**
   * What a cut, or bytes that were overwritten, can look like. Mistakes in values are not damage.
   */
  private static final Set<Problem> DAMAGE =
      EnumSet.of(
          Problem.BAD_ARCHIVE,
          Problem.BAD_CHARACTER,
          Problem.BAD_FRAMING,
          Problem.BAD_POINTER,
          Problem.CYCLE,
          Problem.SYNTAX,
          Problem.TRUNCATED);

  private Salvage() {}

  /** In binary, bytes that make no sense may also claim a huge size, or seem of another type. */
  static boolean isDamage(Fault fault, Codec codec) {
    return DAMAGE.contains(fault.problem)
        || (!Codecs.namesFields(codec)
            && (fault.problem == Problem.SCHEMA_MISMATCH || fault.problem == Problem.EXPANDS));
  }

  static Fault advise(Fault damage, long whole) {
    return damage.advise("--salvage keeps the " + messages(whole) + " before it");
  }

  /**
   * The warning for an input that ends early.
   *
   * @param end the offset after the last whole message; -1 where that is not known
   */
  static Fault warning(Fault damage, long whole, long end, Source source) throws IOException {
    String dropped =
        end < 0
            ? "the rest"
            : (source.plainSize() - end)
                + " bytes from offset "
                + end
                + (source.compressed() ? " of the unpacked data" : "");
    Fault warning =
        Problem.SALVAGED.fault(messages(whole), dropped, damage.getMessage()).asWarning();
    Place place = damage.finding(source.name).place();
    return place.line() > 0
        ? warning.atLine(place.line(), place.column())
        : warning.atByte(end < 0 ? place.offset() : end);
  }

  private static String messages(long count) {
    return count + (count == 1 ? " whole message" : " whole messages");
  }
}
