package dev.isoform.json.read;

import dev.isoform.codec.Locator;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.EventCursor;
import dev.isoform.core.io.ParsedName;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Utf8;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * The tokens of an input, with one token of look-ahead. A key's text is its event's name, and so is
 * a scalar's that UTF-8 cannot hold.
 */
final class TokenCursor implements Locator {
  private static final Token[] KINDS = Token.values();

  /** The parser's events or, for a while, some that were kept. */
  EventCursor source;

  private boolean unread;

  /** Takes warnings about values, on the reader's thread. */
  final Consumer<Fault> warnings;

  TokenCursor(EventCursor source, Consumer<Fault> warnings) {
    this.warnings = warnings;
    this.source = source;
  }

  Token next() throws IOException {
    if (unread) {
      unread = false;
      return KINDS[source.batch.kind(source.at)];
    }
    return KINDS[source.next()];
  }

  /** Has the last token come again. */
  void unread() {
    unread = true;
  }

  /** A key or a scalar. */
  String text() {
    EventBatch batch = source.batch;
    return batch.named(source.at) ? batch.name(source.at).text() : batch.string(source.at);
  }

  ParsedName key() {
    return source.batch.name(source.at);
  }

  boolean empty() {
    return source.batch.length(source.at) == 0;
  }

  /** Pushes a scalar from where it lies. */
  void spell(Assembler assembler) {
    EventBatch batch = source.batch;
    int at = source.at;
    if (batch.named(at)) {
      assembler.spelling(text());
    } else {
      assembler.spelling(batch.bytes, batch.offset(at), batch.length(at));
    }
  }

  /** Gives a scalar to the open struct as its label. */
  void label(Assembler assembler) {
    EventBatch batch = source.batch;
    int at = source.at;
    if (batch.named(at)) {
      byte[] label = Utf8.encode(text());
      assembler.label(label, 0, label.length);
    } else {
      assembler.label(batch.bytes, batch.offset(at), batch.length(at));
    }
  }

  /** Keeps the next value in a batch, and returns the events that play it. */
  EventCursor keep(EventBatch tape) throws IOException {
    int start = tape.size();
    int depth = 0;
    do {
      depth += next().nesting();
      tape.copy(source.batch, source.at);
    } while (depth > 0);
    return new EventCursor(tape, start);
  }

  @Override
  public long line() {
    return source.line();
  }

  @Override
  public long column() {
    return source.column();
  }

  /** Whether the object just opened starts with this reserved key, which is left unread. */
  boolean startsWith(String reserved) throws IOException {
    Token token = next();
    unread();
    return token == Token.KEY && key().reserved() && text().equals(reserved);
  }

  /** The next value, which must be a scalar. */
  String scalar() throws IOException {
    Token token = next();
    if (token.nesting() != 0 || token == Token.BINARY) {
      throw wrong(token, "a string or a number");
    }
    return text();
  }

  /** Passes over the value that starts with a token. */
  void skip(Token first) throws IOException {
    for (int depth = first.nesting(); depth > 0; ) {
      depth += next().nesting();
    }
  }

  /** Ends an object that may have no more keys. */
  void close() throws IOException {
    if (next() != Token.END_OBJECT) {
      throw Problem.BAD_ESCAPE.fault(
          "nothing may stand beside it, but found " + Problem.quote(text()));
    }
  }

  void expect(Token wanted, Token found, Object what) {
    if (found != wanted) {
      throw wrong(found, what);
    }
  }

  Fault wrong(Token found, Object expected) {
    return Problem.WRONG_TYPE.fault(describe(found), expected);
  }

  String describe(Token token) {
    return switch (token) {
      case OBJECT -> "an object";
      case ARRAY -> "a list";
      case NULL -> "null";
      case BINARY -> "!!binary data";
      case BOOLEAN -> text();
      case NUMBER -> "the number " + Problem.line(text());
      default -> Problem.quote(text());
    };
  }
}
