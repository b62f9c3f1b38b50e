package dev.isoform.json.read;

import dev.isoform.core.plan.Kind;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The numbers and booleans that YAML 1.1 and 1.2 spell differently. The rules are those of 1.1's
 * type repository, as PyYAML applies them, and of 1.2's core schema.
 */
final class PlainScalars {
  private static final int LONGEST = 400;
  private static final String ADVICE =
      "spell it another way, or state the version with a %YAML line";

  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final Pattern OLD_TRUE = Pattern.compile("yes|Yes|YES|on|On|ON");
  private static final Pattern OLD_FALSE = Pattern.compile("no|No|NO|off|Off|OFF");
  private static final Pattern OLD_RADIX =
      Pattern.compile("0b_*[01][01_]*|0[0-7_]+|0x_*[0-9a-fA-F][0-9a-fA-F_]*");
  private static final Pattern OLD_DECIMAL =
      Pattern.compile("0|[1-9][0-9_]*|([0-9][0-9_]*\\.|\\.[0-9])[0-9_]*([eE][-+][0-9]+)?");
  private static final Pattern SEXAGESIMAL =
      Pattern.compile("[1-9][0-9_]*(:[0-5]?[0-9])+|[0-9][0-9_]*(:[0-5]?[0-9])+\\.[0-9_]*");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\.[0-9]+|[0-9]+(\\.[0-9]*)?)([eE][-+]?[0-9]+)?");
  private static final Pattern RADIX = Pattern.compile("0o[0-7]+|0x[0-9a-fA-F]+");

  private PlainScalars() {}

  /** The token of a plain scalar. Most are the same in both versions, and are told quickly. */
  static Token token(String text, YamlVersion version) {
    if (NULLS.contains(text)) {
      return Token.NULL;
    } else if (text.length() > LONGEST || !(unusualNumber(text) || oldBoolean(text) != null)) {
      return Token.PLAIN;
    }
    return switch (version) {
      case UNSTATED -> Token.PLAIN_EITHER;
      case V1_1 -> Token.PLAIN_1_1;
      case V1_2 -> Token.PLAIN_1_2;
    };
  }

  /** Whether a word of at most four bytes could be a null or a boolean of YAML 1.1. */
  static boolean mayBeKeyword(Bytes word) {
    int first = word.array[word.offset] | 0x20;
    int second = word.length < 2 ? 0 : word.array[word.offset + 1] | 0x20;
    return switch (first) {
      case '~' -> true;
      case 'y' -> second == 0 || second == 'e';
      case 'n' -> second == 0 || second == 'o' || second == 'u';
      case 'o' -> second == 'n' || second == 'f';
      default -> false;
    };
  }

  private static boolean unusualNumber(String text) {
    int start = signed(text) ? 1 : 0;
    boolean unusual = false;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean digit = c >= '0' && c <= '9';
      if (i == start && !digit && c != '.') {
        return false;
      }
      unusual |= c != '.' && (!digit || (i == start + 1 && text.charAt(start) == '0'));
    }
    return unusual;
  }

  /** A scalar as a field of a kind should take it: a number in decimal, a boolean as a word. */
  static String forField(Token token, String text, Kind kind, Consumer<Fault> warnings) {
    if (kind == Kind.BOOL) {
      String old = oldBoolean(text);
      if (old != null && token != Token.PLAIN_1_1) {
        throw Problem.WRONG_TYPE.fault(
            Problem.quote(text), "true or false; it is a boolean only under %YAML 1.1");
      }
      return old == null ? text : old;
    } else if (kind.bits == 0 || kind == Kind.ENUM) {
      return text;
    }
    String old = token == Token.PLAIN_1_2 ? null : oldNumber(text);
    String now = number(text);
    if (old == null || token == Token.PLAIN_1_1) {
      return old != null ? old : now != null ? now : text;
    } else if (now == null && !text.matches("[-+]0x[0-9a-fA-F]+")) {
      warnings.accept(Problem.YAML_VERSIONS.fault(text, "text", old, "it is read as " + old));
    } else if (now != null && !same(now, old)) {
      warnings.accept(differs(text, now, old));
    }
    return now == null ? old : now;
  }

  /** The number or boolean that a scalar is where no field gives it a type; null if it is text. */
  static @Nullable String untyped(Token token, String text, Consumer<Fault> warnings) {
    String now = number(text);
    String old = text.length() > 1 && oldBoolean(text) != null ? oldBoolean(text) : oldNumber(text);
    boolean agree = now == null ? old == null : old != null && same(now, old);
    if (token == Token.PLAIN_EITHER && !agree) {
      warnings.accept(differs(text, now == null ? "text" : now, old == null ? "text" : old));
    }
    return token == Token.PLAIN_1_1 ? old : now;
  }

  private static Fault differs(String text, String now, String old) {
    return Problem.YAML_VERSIONS.fault(text, now, old, "it is read as " + now + "; " + ADVICE);
  }

  private static boolean same(String one, String other) {
    try {
      return one.equals(other) || new BigDecimal(one).compareTo(new BigDecimal(other)) == 0;
    } catch (NumberFormatException e) {
      // An exponent too great for BigDecimal, which both versions take alike.
      return true;
    }
  }

  private static @Nullable String oldBoolean(String text) {
    if (text.isEmpty() || text.length() > 3 || text.charAt(0) < 'N') {
      return null;
    } else if (text.equalsIgnoreCase("y") || OLD_TRUE.matcher(text).matches()) {
      return "true";
    }
    return text.equalsIgnoreCase("n") || OLD_FALSE.matcher(text).matches() ? "false" : null;
  }

  private static @Nullable String number(String text) {
    if (RADIX.matcher(text).matches()) {
      return new BigInteger(text.substring(2), text.charAt(1) == 'o' ? 8 : 16).toString();
    }
    return DECIMAL.matcher(text).matches()
        ? text.replaceFirst("^([-+]?)0+(?=[0-9])", "$1")
        : notFinite(text);
  }

  private static @Nullable String oldNumber(String text) {
    String sign = text.startsWith("-") ? "-" : "";
    String rest = signed(text) ? text.substring(1) : text;
    String digits = rest.replace("_", "");
    if (OLD_RADIX.matcher(rest).matches()) {
      int radix = rest.charAt(1) == 'b' ? 2 : rest.charAt(1) == 'x' ? 16 : 8;
      return sign + new BigInteger(radix == 8 ? digits : digits.substring(2), radix);
    } else if (SEXAGESIMAL.matcher(rest).matches()) {
      BigDecimal sum = BigDecimal.ZERO;
      for (String part : digits.split(":", -1)) {
        sum = sum.multiply(BigDecimal.valueOf(60)).add(new BigDecimal(part));
      }
      return sign + sum.toPlainString();
    }
    return OLD_DECIMAL.matcher(rest).matches() ? sign + digits : notFinite(text);
  }

  private static @Nullable String notFinite(String text) {
    return text.matches("[-+]?\\.(inf|Inf|INF)|\\.(nan|NaN|NAN)")
        ? text.toLowerCase(Locale.ROOT)
        : null;
  }

  private static boolean signed(String text) {
    return text.startsWith("-") || text.startsWith("+");
  }
}
