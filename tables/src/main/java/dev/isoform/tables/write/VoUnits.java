package dev.isoform.tables.write;

import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spells a unit in the syntax of VOUnits: {@code m/s^2} is {@code m.s**-2}. */
final class VoUnits {
  private static final Pattern TERM =
      Pattern.compile("\\G\\s*([*/]?)\\s*([^\\s*/^]+)(?:(?:\\^|\\*\\*)(-?\\d{1,2}))?\\s*");

  private static final Pattern KNOWN =
      Pattern.compile(
          "(da|[yzafpnumcdhkMGTPEZY])?"
              + "(m|g|s|A|K|mol|cd|rad|sr|Hz|N|Pa|J|W|C|V|S|F|Wb|T|H|lm|lx|Ohm|eV|Jy|pc|yr|mag)"
              + "|([kMGTPE]|[KMGTPE]i)?(bit|byte)"
              + "|deg|arcmin|arcsec|mas|min|h|d|AU|au|count|ct|photon|pixel|pix|adu|chan|bin");

  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("degree", "deg"),
          Map.entry("degrees", "deg"),
          Map.entry("\u00b0", "deg"),
          Map.entry("\u00b0C", "degC"),
          Map.entry("radian", "rad"),
          Map.entry("radians", "rad"),
          Map.entry("counts", "count"),
          Map.entry("photons", "photon"),
          Map.entry("pixels", "pixel"),
          Map.entry("bits", "bit"),
          Map.entry("bytes", "byte"),
          Map.entry("sec", "s"),
          Map.entry("second", "s"),
          Map.entry("seconds", "s"));

  /** VOUnits deprecates the angstrom, and its readers do not all know the percent sign. */
  private static final Pattern ANGSTROM = Pattern.compile("[Aa]ngstroms?|\u00c5|\u212b");

  private static final Pattern PERCENT = Pattern.compile("%|percent");

  private VoUnits() {}

  /** Null where there is no unit, or no way to spell it. A name that VOUnits lacks is quoted. */
  static @Nullable String spell(String unit) {
    StringJoiner product = new StringJoiner(".");
    int powerOfTen = 0;
    int end = 0;
    for (Matcher term = TERM.matcher(unit); term.find(); end = term.end()) {
      String name = symbol(term.group(2));
      int power = term.group(3) == null ? 1 : Integer.parseInt(term.group(3));
      power = term.group(1).equals("/") ? -power : power;
      String exponent = power == 1 ? "" : "**" + power;
      if (PERCENT.matcher(name).matches()) {
        powerOfTen -= 2 * power;
      } else if (ANGSTROM.matcher(name).matches()) {
        powerOfTen -= 10 * power;
        product.add("m" + exponent);
      } else if (KNOWN.matcher(name).matches()) {
        product.add(name + exponent);
      } else if (name.matches("[A-Za-z]+") && !unit.contains(" ")) {
        product.add("'" + name + "'" + exponent);
      } else if (!name.equals("1")) {
        return null;
      }
    }
    if (end == 0 || end < unit.length()) {
      return null;
    }
    String spelt = (powerOfTen == 0 ? "" : "10**" + powerOfTen) + product;
    return spelt.isEmpty() ? "1" : spelt;
  }

  private static String symbol(String name) {
    return SYNONYMS
        .getOrDefault(name, name)
        .replaceFirst("^[\u00b5\u03bc]", "u")
        .replaceFirst("(ohm|\u03a9|\u2126)$", "Ohm");
  }
}
