package dev.isoform.cli;

import dev.isoform.runtime.Limits;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that raise or lower the limits on input. */
final class LimitOptions {
  @Option(
      names = "--max-depth",
      paramLabel = "LEVELS",
      order = 20,
      converter = Amount.class,
      description = "Refuse data that is nested deeper than this (default 10000).")
  private long depth;

  @Option(
      names = "--max-expansion",
      paramLabel = "BYTES",
      order = 21,
      converter = Amount.class,
      description =
          "Refuse input that expands to more than this size, like 4G (default 128M or 200"
              + " times its size, whichever is more).")
  private long expansion;

  Limits limits() {
    Limits limits =
        depth == 0
            ? Limits.DEFAULT
            : Limits.DEFAULT.withDepth((int) Math.min(depth, Integer.MAX_VALUE));
    return expansion == 0 ? limits : limits.withExpansion(expansion);
  }

  /** A positive number, with K, M, G or T for a power of 1,024. */
  static final class Amount implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      Matcher parts =
          Pattern.compile("([1-9][0-9]{0,17})(?:([KMGT])I?B?)?")
              .matcher(text.toUpperCase(Locale.ROOT));
      if (!parts.matches()) {
        throw new TypeConversionException(
            "'" + text + "' is not a positive number, like 500 or 4G");
      }
      int shift = parts.group(2) == null ? 0 : 10 * (1 + "KMGT".indexOf(parts.group(2)));
      return Math.min(Long.parseLong(parts.group(1)), Long.MAX_VALUE >> (shift + 1)) << shift;
    }
  }
}
