package dev.isoform.schema.syntax;

import dev.isoform.schema.syntax.Token.Kind;
import java.util.List;

/** The parsers' position among the tokens of a file. */
final class Tokens {
  private final Source source;
  private final List<Token> tokens;
  private int index;

  /** Unwinds to the start of the statement, once its error has been recorded. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  Tokens(Source source) {
    this(source, Lexer.scan(source));
  }

  Tokens(Source source, List<Token> tokens) {
    this.source = source;
    this.tokens = tokens;
  }

  Token peek() {
    return tokens.get(index);
  }

  Token peek(int ahead) {
    return tokens.get(Math.max(0, Math.min(index + ahead, tokens.size() - 1)));
  }

  Token next() {
    Token token = peek();
    if (token.kind() != Kind.END) {
      index++;
    }
    return token;
  }

  boolean atEnd() {
    return peek().kind() == Kind.END;
  }

  boolean atStartOfLine() {
    return source.line(peek().at()) > source.line(peek(-1).at());
  }

  /** Steps over the symbol or word, if it is next. */
  boolean take(String spelling) {
    if (!peek().is(spelling)) {
      return false;
    }
    index++;
    return true;
  }

  Token expect(String symbol) {
    if (!peek().is(symbol)) {
      throw unexpected('"' + symbol + '"');
    }
    return next();
  }

  Token expect(Kind kind, String expected) {
    if (peek().kind() != kind) {
      throw unexpected(expected);
    }
    return next();
  }

  /** Steps over what follows an item of a list: a comma, or nothing before the closing symbol. */
  void endItem(String close) {
    if (!take(",") && !peek().is(close)) {
      throw unexpected("\",\" or \"" + close + '"');
    }
  }

  Abandoned unexpected(String expected) {
    Token found = peek();
    if (found.kind() == Kind.INVALID) {
      return new Abandoned();
    }
    String message = "found " + found.describe() + ", expected " + expected;
    if (found.kind() == Kind.SYMBOL && found.text().length() > 1 && !found.is("->")) {
      message +=
          found.text().startsWith("/")
              ? "; a comment starts with \"#\""
              : "; symbols need a space between them";
    }
    return abandon(found.at(), "unexpected-token", message);
  }

  Abandoned abandon(int at, String code, String message) {
    source.error(at, code, message);
    return new Abandoned();
  }
}
