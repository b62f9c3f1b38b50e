package dev.isoform.json.read;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.ReadAhead;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * YAML as the tokens of JSON: it marks keys, and applies merge keys. A mapping's own keys win
 * wherever they stand, so what it merges is held until its end.
 */
final class YamlTokens implements ReadAhead.Parser {
  private final Tokens nodes;

  /** Where the last token came from. */
  private Tokens source;

  private final Deque<Level> levels = new ArrayDeque<>();
  private final Deque<Tape.Cursor> merging = new ArrayDeque<>();

  /** The keys so far of every open mapping. */
  private final List<String> keys = new ArrayList<>();

  private static final class Level {
    final boolean mapping;
    final int firstKey;
    boolean wantsKey = true;
    @Nullable Deque<Tape.Cursor> merges;

    /** The keys that are taken, once merging has begun. */
    @Nullable Set<String> taken;

    Level(boolean mapping, int firstKey) {
      this.mapping = mapping;
      this.firstKey = firstKey;
    }
  }

  YamlTokens(Tokens nodes) {
    source = nodes;
    this.nodes = nodes;
  }

  @Override
  public boolean fill(EventBatch batch) throws IOException {
    Token token;
    do {
      token = next();
      String text = token.nesting() == 0 ? source.text() : "";
      boolean held = token != Token.KEY && batch.text(text.toCharArray(), 0, text.length());
      batch.add(token.ordinal(), source.line(), source.column());
      if (!held) {
        batch.name(text, "");
      }
    } while (token != Token.END && !batch.full());
    return token != Token.END;
  }

  private Token next() throws IOException {
    Level level = levels.peek();
    if (level != null && level.mapping && level.wantsKey) {
      return key(level);
    }
    Token token = node();
    if (level != null) {
      level.wantsKey = true;
    }
    if (token.nesting() > 0) {
      levels.push(new Level(token == Token.OBJECT, keys.size()));
    } else if (token.nesting() < 0) {
      levels.pop();
    }
    return token;
  }

  private Token key(Level level) throws IOException {
    while (true) {
      Token token = node();
      if (token == Token.END_OBJECT && (level.merges == null || level.merges.isEmpty())) {
        keys.subList(levels.pop().firstKey, keys.size()).clear();
        return token;
      } else if (token == Token.END_OBJECT) {
        if (level.taken == null) {
          level.taken = new HashSet<>(keys.subList(level.firstKey, keys.size()));
        }
        merging.push(requireNonNull(level.merges).pop());
        node();
      } else if (token.nesting() != 0 || token == Token.BINARY) {
        throw Problem.WRONG_TYPE
            .fault(token == Token.BINARY ? "!!binary data" : "a collection", "a key")
            .atLine(source.line(), source.column());
      } else if (token == Token.PLAIN && source.text().equals("<<")) {
        merge(level);
      } else if (level.taken != null && !level.taken.add(source.text())) {
        hold(node());
      } else {
        keys.add(source.text());
        level.wantsKey = false;
        return Token.KEY;
      }
    }
  }

  /**
   * Earlier mappings win over later ones, and what a mapping itself merges comes right after it.
   */
  private void merge(Level level) throws IOException {
    List<Tape.Cursor> mappings = new ArrayList<>();
    Token token = node();
    boolean several = token == Token.ARRAY;
    do {
      token = several ? node() : token;
      if (token == Token.OBJECT) {
        mappings.add(hold(token));
      } else if (token != Token.END_ARRAY) {
        throw Problem.WRONG_TYPE
            .fault("something else after <<", "a mapping or a list of them")
            .atLine(source.line(), source.column());
      }
    } while (several && token == Token.OBJECT);
    if (level.merges == null) {
      level.merges = new ArrayDeque<>();
    }
    for (int i = mappings.size() - 1; i >= 0; i--) {
      level.merges.push(mappings.get(i));
    }
  }

  private Tape.Cursor hold(Token first) throws IOException {
    return new Tape().record(first, source);
  }

  private Token node() throws IOException {
    while (!merging.isEmpty() && !merging.element().hasNext()) {
      merging.pop();
    }
    source = merging.isEmpty() ? nodes : merging.element();
    return source.next();
  }
}
