package dev.isoform.xml.xsd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.text.TextTraits;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes regular expressions as XML Schema spells them. Such a pattern matches the whole text. */
final class Patterns {
  private static final String SPECIAL = "\\|.-^?*+{}()[]";
  private static final String CHARACTER = "\\\\[\\p{Punct}tnr]|[^\\\\\\[\\]]";
  private static final Pattern MEMBER =
      Pattern.compile("\\\\([dws])|(" + CHARACTER + ")(?:-(" + CHARACTER + "))?");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<repeat>[*+?]|\\{(?:0|[1-9]\\d{0,2})(?:,(?:0|[1-9]\\d{0,2})?)?})\\??"
              + "|(?<open>\\((?:\\?:|\\?P?<\\w+>|(?!\\?)))"
              + "|\\[(?<not>\\^?+)(?<set>(?:\\\\.|[^\\\\\\[\\]])++)]"
              + "|\\\\(?<named>[dwsDWS])"
              + "|(?<single>\\\\[\\p{Punct}tnr]|[^\\\\\\[({^$])");

  private Patterns() {}

  /** The equal of an RE2 pattern; null where it uses something that has no sure equal. */
  static @Nullable String translate(String re2) {
    String source = re2.replaceFirst("\\A\\^", "").replaceFirst("(?<!\\\\)\\$\\z", "");
    StringBuilder out = new StringBuilder();
    Deque<Integer> groups = new ArrayDeque<>();
    // Where the last thing that can be repeated starts in the output; -1 if there is none.
    int atom = -1;
    Matcher token = TOKEN.matcher(source);
    for (int at = 0; at < source.length(); at = token.end()) {
      String piece = token.region(at, source.length()).lookingAt() ? piece(token) : null;
      if (piece == null || (piece.equals(")") && groups.isEmpty())) {
        return null;
      } else if (token.group("repeat") != null) {
        if (atom < 0) {
          return null;
        }
        out.replace(atom, out.length(), repeat(out.substring(atom), piece));
        atom = -1;
        continue;
      }
      if (piece.equals("(")) {
        groups.push(out.length());
      }
      atom =
          switch (piece) {
            case "(", "|" -> -1;
            case ")" -> groups.pop();
            default -> out.length();
          };
      out.append(piece);
    }
    return writable(out.toString()) && wellFormed(source) ? out.toString() : null;
  }

  /** A pattern for just this text. */
  static String literal(String text) {
    return text.codePoints().mapToObj(Patterns::spell).collect(Collectors.joining());
  }

  /** Whether XML allows every character. */
  private static boolean writable(String text) {
    return UTF_8.newEncoder().canEncode(text)
        && text.codePoints().allMatch(c -> (TextTraits.of(c) & TextTraits.CONTROL) == 0);
  }

  private static boolean wellFormed(String re2) {
    try {
      return Pattern.compile(re2.replaceAll("\\(\\?P?<\\w+>", "(")).flags() == 0;
    } catch (PatternSyntaxException e) {
      return false;
    }
  }

  /** libxml2 miscounts a repeat that has to backtrack, so a short one is written out. */
  private static String repeat(String atom, String count) {
    if (count.length() == 1) {
      return atom + count;
    }
    String[] ends = count.substring(1, count.length() - 1).split(",", -1);
    int min = Integer.parseInt(ends[0]);
    String last = ends[ends.length - 1];
    int optional = last.isEmpty() ? 1 : Integer.parseInt(last) - min;
    if (optional < 0 || optional > 8 || (min + optional) * atom.length() > 1000) {
      return atom + count;
    }
    return atom.repeat(min)
        + (last.isEmpty() ? atom + "*" : ("(" + atom).repeat(optional) + ")?".repeat(optional));
  }

  private static @Nullable String piece(Matcher token) {
    String named = token.group("named");
    String single = token.group("single");
    if (named != null) {
      return set(ascii(named), Character.isUpperCase(named.charAt(0)));
    } else if (single != null) {
      return switch (single) {
        case "." -> set("\n", true);
        case "|", ")" -> single;
        default -> spell(character(single));
      };
    } else if (token.group("set") != null) {
      return set(token.group("set"), !token.group("not").isEmpty());
    }
    return token.group("open") != null ? "(" : token.group("repeat");
  }

  /** libxml2 takes two negated sets to be disjoint, so each set lists what it does hold. */
  private static @Nullable String set(String members, boolean negated) {
    BitSet held = new BitSet();
    if (!gather(members, held)) {
      return null;
    } else if (negated) {
      held.flip(0, Character.MAX_CODE_POINT + 1);
    }
    StringBuilder out = new StringBuilder();
    "\t\n\r".chars().filter(held::get).forEach(out::appendCodePoint);
    int low = held.nextSetBit(' ');
    while (low >= 0) {
      int high = held.nextClearBit(low) - 1;
      // It also misreads a range that starts with an escape.
      while (low < high && SPECIAL.indexOf(low) >= 0) {
        out.append(spell(low++));
      }
      out.append(spell(low)).append(low == high ? "" : "-" + spell(high));
      low = held.nextSetBit(high + 1);
    }
    return out.isEmpty() ? null : "[" + out + "]";
  }

  private static boolean gather(String members, BitSet held) {
    Matcher member = MEMBER.matcher(members);
    for (int at = 0; at < members.length(); at = member.end()) {
      if (!member.region(at, members.length()).lookingAt()) {
        return false;
      } else if (member.group(1) != null) {
        gather(ascii(member.group(1)), held);
      } else {
        int low = character(member.group(2));
        int high = member.group(3) == null ? low : character(member.group(3));
        held.set(low, Math.max(low, high + 1));
      }
    }
    return true;
  }

  /** RE2's classes are of ASCII, and XML Schema's are of all Unicode. XML has no form feed. */
  private static String ascii(String letter) {
    return switch (letter) {
      case "d", "D" -> "0-9";
      case "w", "W" -> "0-9A-Za-z_";
      default -> "\\t\\n\\r ";
    };
  }

  private static int character(String spelt) {
    return switch (spelt) {
      case "\\t" -> '\t';
      case "\\n" -> '\n';
      case "\\r" -> '\r';
      default -> spelt.codePointBefore(spelt.length());
    };
  }

  private static String spell(int c) {
    return (SPECIAL.indexOf(c) >= 0 ? "\\" : "") + Character.toString(c);
  }
}
