package dev.isoform.json.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.json.read.YamlInput.Masked;
import java.net.URLDecoder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.tokens.AliasToken;
import org.snakeyaml.engine.v2.tokens.AnchorToken;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;

/**
 * The library's tokens, with what {@link YamlInput} masked put back. It warns where the line breaks
 * of YAML 1.1 would give another value.
 */
final class YamlScanner implements Scanner {
  private static final String ADVICE =
      "write it as an escape in double quotes, or state the version with a %YAML line";

  private final Scanner scanner;
  private final YamlInput input;
  private final ParserWarnings warnings;
  private @Nullable Token head;

  YamlScanner(Scanner scanner, YamlInput input, ParserWarnings warnings) {
    this.scanner = scanner;
    this.input = input;
    this.warnings = warnings;
  }

  /** An anchor's name as the input has it. */
  static String name(Anchor anchor) {
    return URLDecoder.decode(anchor.getValue().replace("+", "%2B"), UTF_8);
  }

  /** The library's class refuses two characters that a name may have. */
  private static Anchor anchor(String name) {
    return new Anchor(name.replace("%", "%25").replace("*", "%2A").replace("&", "%26"));
  }

  @Override
  public boolean checkToken(Token.ID choice) {
    return scanner.checkToken(choice);
  }

  @Override
  public boolean checkToken(Token.ID... choices) {
    return scanner.checkToken(choices);
  }

  @Override
  public boolean hasNext() {
    return scanner.hasNext();
  }

  @Override
  public Token peekToken() {
    if (head == null) {
      head = restore(scanner.peekToken());
    }
    return head;
  }

  @Override
  public Token next() {
    Token token = peekToken();
    head = null;
    scanner.next();
    return token;
  }

  @Override
  public void resetDocumentIndex() {
    scanner.resetDocumentIndex();
  }

  private Token restore(Token token) {
    int start = token.getStartMark().orElseThrow().getIndex();
    int end = token.getEndMark().orElseThrow().getIndex();
    input.takeBefore(start).forEach(this::inComment);
    List<Masked> masked = input.takeBefore(end);
    Token restored = token;
    if (token instanceof ScalarToken scalar && !masked.isEmpty()) {
      ScalarStyle style = scalar.getStyle();
      String value =
          style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED
              ? block(scalar, input.original(start, end), masked)
              : flow(style, input.original(start, end), masked);
      restored =
          new ScalarToken(value, scalar.isPlain(), style, token.getStartMark(), token.getEndMark());
    } else if (token instanceof AnchorToken || token instanceof AliasToken) {
      Anchor name = anchor(input.original(start + 1, end));
      restored =
          token instanceof AnchorToken
              ? new AnchorToken(name, token.getStartMark(), token.getEndMark())
              : new AliasToken(name, token.getStartMark(), token.getEndMark());
    }
    input.release(end);
    return restored;
  }

  private void inComment(Masked masked) {
    if (masked.doubtful() && "\r\n#".indexOf(masked.next()) < 0) {
      warn(masked, "part of a comment", "the end of the comment", "remove it");
    }
  }

  private String flow(ScalarStyle style, String source, List<Masked> masked) {
    Masked first = masked.get(0);
    String value;
    try {
      value = YamlText.decode(source, style, first.version() == YamlVersion.V1_1);
    } catch (Fault fault) {
      throw fault.atLine(first.line(), first.column());
    }
    Masked doubt = masked.stream().filter(Masked::doubtful).findFirst().orElse(null);
    if (doubt != null
        && (style == ScalarStyle.PLAIN || !YamlText.decode(source, style, true).equals(value))) {
      warn(doubt, "a character", "a line break", ADVICE);
    }
    return value;
  }

  /** Masks are matched from the end, since a comment in the header may have some too. */
  private String block(ScalarToken scalar, String source, List<Masked> masked) {
    StringBuilder value = new StringBuilder(scalar.getValue());
    int at = value.length();
    for (int i = masked.size() - 1; i >= 0 && at >= 0; i--) {
      Masked one = masked.get(i);
      if (one.version() != YamlVersion.V1_1 || !YamlText.oldBreak(one.original())) {
        at = value.lastIndexOf(String.valueOf(YamlInput.MASK), at - 1);
        if (at >= 0) {
          value.setCharAt(at, one.original());
        }
      }
    }
    for (Masked one : masked) {
      if (one.doubtful()) {
        warn(one, "a character", "a line break", ADVICE);
        break;
      } else if (one.version() == YamlVersion.V1_1 && separator(one.original())) {
        if (scalar.getStyle() == ScalarStyle.FOLDED) {
          warn(one, "a character", "a line break", "after > it is read as a line feed");
        } else {
          keepSeparators(source, value);
        }
        break;
      }
    }
    return value.toString();
  }

  /** After its header, each line break of a literal block is one line feed of its value. */
  private static void keepSeparators(String source, StringBuilder value) {
    String breaks = source.replace("\r\n", "\n").replaceAll("[^\r\n\u0085\u2028\u2029]", "");
    int at = value.indexOf("\n");
    for (int i = 1; i < breaks.length() && at >= 0; i++) {
      if (separator(breaks.charAt(i))) {
        value.setCharAt(at, breaks.charAt(i));
      }
      at = value.indexOf("\n", at + 1);
    }
  }

  private static boolean separator(char c) {
    return c == '\u2028' || c == '\u2029';
  }

  private void warn(Masked at, String now, String old, String advice) {
    warnings.add(Problem.YAML_VERSIONS.fault(at.name(), now, old, advice), at.line(), at.column());
  }
}
