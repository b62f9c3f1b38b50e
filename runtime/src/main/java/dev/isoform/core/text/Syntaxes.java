package dev.isoform.core.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The standards that {@code $Iso.syntax} names. Each check takes linear time. */
public final class Syntaxes {
  private static final Pattern TIMESTAMP =
      Pattern.compile(
          "(\\d{4})(-?)(\\d\\d)\\2(\\d\\d)(?:T(?:[01]\\d|2[0-3])(:?)[0-5]\\d(?:\\5(?:[0-5]\\d|60)(?:[.,]\\d++)?)?(?:Z|[-+](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?)?)?");
  private static final String PLAIN = "[A-Za-z0-9._~!$&'()*+,;=%-]";
  private static final String PATH = "[A-Za-z0-9._~!$&'()*+,;=%:@/-]";
  private static final String QUERY = "[A-Za-z0-9._~!$&'()*+,;=%:@/?-]";
  private static final Pattern URI =
      Pattern.compile(
          "[A-Za-z][A-Za-z0-9+.-]*+:(?://(?:[A-Za-z0-9._~!$&'()*+,;=%:-]*+@)?(?:\\[[0-9A-Fa-fv:.]++]|"
              + PLAIN
              + "*+)(?::\\d*+)?(?:/"
              + PATH
              + "*+)?|(?!//)"
              + PATH
              + "*+)(?:\\?"
              + QUERY
              + "*+)?(?:#"
              + QUERY
              + "*+)?");
  private static final Pattern BAD_PERCENT = Pattern.compile("%(?![0-9A-Fa-f]{2})");
  private static final Pattern FORMULA_PART =
      Pattern.compile("\\G *+(?:(\\()|(\\)|[A-Z][a-z]?)(?:\\d++(?:\\.\\d++)?|\\.\\d++)?) *+");
  private static final Set<String> ELEMENTS =
      Set.of(
          """
      H D T He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As \
      Se Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb \
      Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk \
      Cf Es Fm Md No Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og"""
              .split(" "));

  private Syntaxes() {}

  /** What was expected, or null where the text is right. */
  public static @Nullable String expected(String syntax, String text) {
    return switch (syntax) {
      case "timestamp" ->
          timestamp(text) ? null : "an ISO 8601 date or time, like 2024-05-17T09:30:00Z";
      case "uri" ->
          URI.matcher(text).matches() && !BAD_PERCENT.matcher(text).find()
              ? null
              : "a URI, like https://example.org/a";
      default -> formula(text) ? null : "a chemical formula, like Ca (O H)2";
    };
  }

  /** Whether it is an element's symbol, in any letter case. Those of isotopes are not. */
  public static boolean element(String symbol) {
    return !symbol.matches("(?i)[DT]") && ELEMENTS.stream().anyMatch(symbol::equalsIgnoreCase);
  }

  private static boolean timestamp(String text) {
    Matcher parts = TIMESTAMP.matcher(text);
    try {
      return parts.matches()
          && LocalDate.of(
                      Integer.parseInt(parts.group(1)),
                      Integer.parseInt(parts.group(3)),
                      Integer.parseInt(parts.group(4)))
                  .getYear()
              >= 0;
    } catch (DateTimeException e) {
      return false;
    }
  }

  private static boolean formula(String text) {
    Matcher part = FORMULA_PART.matcher(text);
    int depth = 0;
    int end = 0;
    boolean empty = true;
    while (part.find()) {
      end = part.end();
      String symbol = part.group(2);
      if (symbol == null) {
        depth++;
      } else if (symbol.equals(")") ? empty || --depth < 0 : !ELEMENTS.contains(symbol)) {
        return false;
      }
      empty = symbol == null;
    }
    return end == text.length() && depth == 0 && !empty;
  }
}
