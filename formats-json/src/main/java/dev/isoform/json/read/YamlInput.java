package dev.isoform.json.read;

import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * The characters that SnakeYAML Engine scans. Those that it would refuse or misread are masked, one
 * for one so that places stay true, and {@link YamlScanner} puts them back. They are the backslash
 * of an escape that it lacks, punctuation in an anchor's name, and YAML 1.1's extra line breaks.
 *
 * <p>A position is an index in code points, as in the library's marks. It may wrap around.
 */
final class YamlInput extends Reader {
  /** Ordinary content to the library. Where the input has it, it masks itself. */
  static final char MASK = '\ufdd0';

  private static final String NOT_IN_ANCHOR = "/.*&";
  private static final Pattern VERSION = Pattern.compile("%YAML[ \t]+1\\.([0-9]+)");
  private static final Pattern MARKER = Pattern.compile("(---|\\.\\.\\.)[\\s\u0085\u2028\u2029]");
  private static final int LOOK_AHEAD = 256;
  private static final int SMALLEST_READ = 1 << 13;

  /** A character that the library does not see, with the one that follows it. */
  record Masked(int index, char original, char next, YamlVersion version, int line, int column) {
    /** Whether it is a line break in YAML 1.1, in a document that may be of either version. */
    boolean doubtful() {
      return version == YamlVersion.UNSTATED && YamlText.oldBreak(original);
    }

    String name() {
      return String.format(Locale.ROOT, "U+%04X", (int) original);
    }
  }

  private final Reader in;
  private final char[] chunk = new char[SMALLEST_READ];
  private final Deque<Masked> masked = new ArrayDeque<>();
  private @Nullable Masked firstDoubt;
  private boolean ended;

  /** The input as it is. Each read drops what has been released. */
  private final StringBuilder text = new StringBuilder();

  /** The last position that was looked up, and its offset in the text. */
  private int known;

  private int knownOffset;

  /** The end of the last token. */
  private int released;

  /** The next character for the library: its offset in the text, its position and its place. */
  private int offset;

  private int index;
  private int line = 1;
  private int column = 1;

  private char previous = '\n';
  private boolean escaped;
  private boolean inAnchor;
  private YamlVersion version = YamlVersion.UNSTATED;
  private YamlVersion declared = YamlVersion.UNSTATED;

  YamlInput(Reader in) {
    this.in = in;
  }

  /**
   * The library copies all its look-ahead at each read, and looks ahead over a whole scalar. Reads
   * that grow with the look-ahead keep a long one from taking quadratic time.
   */
  @Override
  public int read(char[] into, int at, int length) throws IOException {
    int unused = offsetOf(released);
    text.delete(0, unused);
    offset -= unused;
    knownOffset = 0;
    int wanted = Math.min(length, Math.max(SMALLEST_READ, index - released));
    while (!ended && text.length() - offset < wanted + LOOK_AHEAD) {
      int count = in.read(chunk);
      ended = count < 0;
      text.append(chunk, 0, Math.max(count, 0));
    }
    int total = Math.min(wanted, text.length() - offset);
    for (int i = 0; i < total; i++) {
      into[at + i] = next();
    }
    return total == 0 ? -1 : total;
  }

  private char next() {
    char c = text.charAt(offset);
    if (column == 1 && (c == '%' || c == '.' || (c == '-' && following() == '-'))) {
      followVersion(c);
    }
    char shown = c;
    if (!Character.isSurrogate(c) && !StreamReader.isPrintable(c)) {
      throw Problem.SYNTAX.fault("YAML", SyntaxMessages.unprintable(c)).atLine(line, column);
    } else if (YamlText.oldBreak(c)) {
      shown = version == YamlVersion.V1_1 ? '\n' : MASK;
    } else if ((inAnchor && NOT_IN_ANCHOR.indexOf(c) >= 0)
        || (c == '\\' && !escaped && lacksEscape(following()))) {
      shown = MASK;
    }
    if (shown != c || c == MASK) {
      Masked one = new Masked(index, c, following(), version, line, column);
      masked.add(one);
      firstDoubt = firstDoubt == null && one.doubtful() ? one : firstDoubt;
    }
    inAnchor =
        inAnchor
            ? shown > ' ' && ",[]{}".indexOf(c) < 0
            : (c == '&' || c == '*') && (previous <= ' ' || ",[{:?".indexOf(previous) >= 0);
    escaped = c == '\\' && !escaped;
    previous = shown;
    if (!Character.isLowSurrogate(c)) {
      boolean lineEnd = shown == '\n' || (c == '\r' && following() != '\n');
      line += lineEnd ? 1 : 0;
      column = lineEnd ? 1 : column + 1;
      index++;
    }
    offset++;
    return shown;
  }

  private char following() {
    return offset + 1 < text.length() ? text.charAt(offset + 1) : '\n';
  }

  private boolean lacksEscape(char c) {
    return c == 'L' || c == 'P' || c == '\t' || (inAnchor && c == '/');
  }

  /** The parser is too far behind to say which version a line is in. */
  private void followVersion(char first) {
    String ahead = text.substring(offset, Math.min(text.length(), offset + LOOK_AHEAD));
    Matcher directive = VERSION.matcher(ahead);
    if (directive.lookingAt()) {
      declared = directive.group(1).matches("0*[01]") ? YamlVersion.V1_1 : YamlVersion.V1_2;
      version = declared;
    } else if (MARKER.matcher(ahead).lookingAt()) {
      version = first == '-' ? declared : YamlVersion.UNSTATED;
      declared = YamlVersion.UNSTATED;
    }
  }

  /** What to add to a syntax error that a line break of YAML 1.1 may have caused. */
  String hint(int errorLine) {
    Masked doubt = firstDoubt;
    return doubt == null || doubt.line() > errorLine
        ? ""
        : "; "
            + doubt.name()
            + " on line "
            + doubt.line()
            + " is a line break only under %YAML 1.1";
  }

  /** Removes and returns the masked characters that come before a position. */
  List<Masked> takeBefore(int position) {
    if (masked.isEmpty()) {
      return List.of();
    }
    List<Masked> taken = new ArrayList<>();
    while (!masked.isEmpty() && masked.element().index() - position < 0) {
      taken.add(masked.remove());
    }
    return taken;
  }

  /** A token as the input has it. Tokens must be asked for in order. */
  String original(int from, int to) {
    return text.substring(offsetOf(from), offsetOf(to));
  }

  /** Says that the text before a position will not be asked for. */
  void release(int position) {
    released = position - released > 0 ? position : released;
  }

  private int offsetOf(int position) {
    knownOffset = text.offsetByCodePoints(knownOffset, position - known);
    known = position;
    return knownOffset;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
