package dev.isoform.json.read;

import dev.isoform.core.strings.Ints;
import java.io.IOException;

/** YAML's anchored and merged nodes, kept for later in flat arrays. */
final class Tape {
  private static final Token[] KINDS = Token.values();

  /** For each token: its kind, the end of its text, its line and its column. */
  private final Ints tokens = new Ints();

  private final StringBuilder text = new StringBuilder();
  private int size;

  int size() {
    return size;
  }

  void add(Token token, Tokens from) {
    if (token.nesting() == 0) {
      text.append(from.text());
    }
    tokens.set(4 * size, token.ordinal());
    tokens.set(4 * size + 1, text.length());
    tokens.set(4 * size + 2, (int) from.line());
    tokens.set(4 * size + 3, (int) from.column());
    size++;
  }

  /** Keeps the value that starts with a token just read. */
  Cursor record(Token first, Tokens from) throws IOException {
    int start = size;
    add(first, from);
    for (int depth = first.nesting(); depth > 0; ) {
      Token token = from.next();
      add(token, from);
      depth += token.nesting();
    }
    return new Cursor(start, size);
  }

  Cursor play(int start, int end) {
    return new Cursor(start, end);
  }

  /** Plays part of the tape. Until it starts, its place is that of its first token. */
  final class Cursor implements Tokens {
    private final int end;
    private int next;
    private int current;

    private Cursor(int start, int end) {
      this.end = end;
      next = start;
      current = start;
    }

    boolean hasNext() {
      return next < end;
    }

    @Override
    public Token next() {
      if (!hasNext()) {
        return Token.END;
      }
      current = next++;
      return KINDS[tokens.get(4 * current)];
    }

    @Override
    public String text() {
      return text.substring(start(), tokens.get(4 * current + 1));
    }

    @Override
    public long line() {
      return tokens.get(4 * current + 2);
    }

    @Override
    public long column() {
      return tokens.get(4 * current + 3);
    }

    private int start() {
      return current == 0 ? 0 : tokens.get(4 * current - 3);
    }
  }
}
