package dev.isoform.domains.xdi.format;

import dev.isoform.core.text.Syntaxes;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The families that XDI defines, and the formats of their values. */
final class Dictionary {
  private static final Set<String> FAMILIES =
      Set.of("facility", "beamline", "mono", "detector", "sample", "scan", "element", "column");

  /** The dictionary is older than the names of these four elements. */
  private static final Set<String> PROVISIONAL = Set.of("uut", "uup", "uus", "uuo");

  private static final Pattern EDGE = Pattern.compile("(?i)K|L[1-3]?|M[1-5]?|[NO][1-7]?");
  private static final Pattern TIME =
      Pattern.compile("(\\d{4})-(\\d\\d?)-(\\d\\d?)[Tt ](\\d\\d?):(\\d\\d):(\\d\\d)");
  private static final Pattern TEMPERATURE = quantity("[CFK]");
  private static final Pattern CURRENT = quantity("m?A");
  private static final Pattern RING_ENERGY = quantity("[GM]eV");
  private static final Pattern EDGE_ENERGY = Pattern.compile(Numerals.DECIMAL + "(?:\\s|$)");

  /** How a value fails. The code is libxdifile's, or 0 where that does not check it. */
  record Failure(int code, String expected) {}

  private Dictionary() {}

  static boolean defines(String family) {
    return FAMILIES.contains(family.toLowerCase(Locale.ROOT));
  }

  static @Nullable Failure check(String name, String value) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "element.symbol" -> symbol(value, 100);
      case "element.edge" -> edge(value, 101);
      case "element.reference" -> symbol(value, 102);
      case "element.ref_edge" -> edge(value, 103);
      case "column.1" -> abscissa(value);
      case "scan.start_time", "scan.end_time" -> time(value);
      case "scan.edge_energy" -> starts(EDGE_ENERGY, value, 0, "an energy, like 8979 eV");
      case "mono.d_spacing" ->
          unless(spacing(value), 108, "a number of angstroms with no unit, like 3.13553");
      case "sample.temperature" -> starts(TEMPERATURE, value, 109, "a number, a space, and K or C");
      case "sample.stoichiometry" -> formula(value);
      case "facility.current" -> starts(CURRENT, value, 110, "a number, a space, and mA or A");
      case "facility.energy" ->
          starts(RING_ENERGY, value, 110, "a number, a space, and GeV or MeV");
      default -> null;
    };
  }

  static boolean spacing(String value) {
    double spacing = Numerals.usable(value) ? Numerals.parse(value).orElseThrow() : -1;
    return spacing >= 0 && Double.isFinite(spacing);
  }

  private static @Nullable Failure symbol(String value, int code) {
    return unless(
        Syntaxes.element(value) || PROVISIONAL.contains(value.toLowerCase(Locale.ROOT)),
        code,
        "an element's symbol, like Cu");
  }

  private static @Nullable Failure edge(String value, int code) {
    return unless(EDGE.matcher(value).matches(), code, "an edge, like K or L3");
  }

  private static @Nullable Failure abscissa(String value) {
    return value.contains("energy") || value.contains("angle")
        ? unless(Scan.words(value).size() > 1, 0, "units too, like energy eV")
        : new Failure(105, "energy or angle, in small letters, and its units");
  }

  private static @Nullable Failure formula(String value) {
    String expected = Syntaxes.expected("formula", value);
    return expected == null ? null : new Failure(0, expected);
  }

  private static @Nullable Failure time(String value) {
    Matcher parts = TIME.matcher(value);
    if (!parts.lookingAt()) {
      return new Failure(106, "a date and time, like 2024-05-17T09:30:00");
    }
    int[] part = new int[6];
    Arrays.setAll(part, i -> Integer.parseInt(parts.group(i + 1)));
    boolean real;
    try {
      real =
          LocalDateTime.of(part[0], part[1], part[2], part[3], part[4], part[5]).getYear() >= 1900;
    } catch (DateTimeException e) {
      real = false;
    }
    return unless(real, 107, "a date and time that exist, from 1900 on");
  }

  private static Pattern quantity(String units) {
    return Pattern.compile("(?i)" + Numerals.DECIMAL + "\\s++" + units);
  }

  private static @Nullable Failure starts(Pattern format, String value, int code, String expected) {
    return unless(format.matcher(value).lookingAt(), code, expected);
  }

  private static @Nullable Failure unless(boolean valid, int code, String expected) {
    return valid ? null : new Failure(code, expected);
  }
}
