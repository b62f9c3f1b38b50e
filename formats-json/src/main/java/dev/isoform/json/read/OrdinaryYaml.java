package dev.isoform.json.read;

import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.ReadAhead;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.strings.Bytes;
import java.io.IOException;
import java.util.Arrays;

/**
 * The {@link FastPath} for YAML. It gives the same events as {@link YamlTokens}, at the same
 * places, for block and flow collections of one-line scalars. At anchors, tags, directives, longer
 * scalars and mistakes it throws {@link Unusual}. A batch ends only where nothing later can change
 * what it has.
 */
final class OrdinaryYaml implements ReadAhead.Parser {
  /** The library takes no longer key unless a question mark announces it. */
  private static final int LONGEST_KEY = 1000;

  private enum Open {
    MAPPING,
    SEQUENCE,
    /** A sequence whose dashes stand under its key. */
    FLUSH_SEQUENCE,
    FLOW_MAPPING,
    FLOW_SEQUENCE
  }

  /** What must come next in a flow collection. */
  private enum Next {
    ENTRY,
    VALUE,
    COMMA
  }

  private final YamlLines in;
  private EventBatch batch = new EventBatch();
  private Open[] open = new Open[16];
  private int[] indents = new int[16];
  private int depth;
  private int flowDepth;
  private Next next = Next.ENTRY;

  /** Whether a key, a dash or a document still lacks its value, and where an empty one would be. */
  private boolean awaiting = true;

  private long awaitedLine;
  private int awaitedIndent;

  OrdinaryYaml(YamlLines in) {
    this.in = in;
  }

  @Override
  public boolean fill(EventBatch into) throws IOException {
    batch = into;
    while (in.nextContent()) {
      long line = in.line();
      if (flowDepth == 0 && in.documentStart()) {
        endDocument(line, 1);
        Unusual.unless(in.endsLine());
        continue;
      } else if (flowDepth == 0) {
        align();
      }
      if (batch.full() && (flowDepth == 0 ? in.startsPlainly() : next == Next.ENTRY)) {
        return true;
      } else if (flowDepth == 0) {
        blockLine();
      } else {
        flowLine();
      }
    }
    Unusual.unless(flowDepth == 0);
    endDocument(in.endLine(), in.endColumn());
    batch.add(Token.END.ordinal(), in.endLine(), in.endColumn());
    return false;
  }

  private void endDocument(long line, long column) {
    if (awaiting && depth > 0) {
      empty();
    }
    while (depth > 0) {
      close(line, column);
    }
    awaiting = true;
  }

  /** Closes the blocks that a line's indentation leaves. A second call changes nothing. */
  private void align() {
    int indent = in.indent();
    boolean dash = in.atIndicator('-');
    if (awaiting) {
      if (depth == 0
          || indent > indents[depth]
          || (dash && indent == indents[depth] && open[depth] == Open.MAPPING)) {
        return;
      }
      empty();
    }
    while (depth > 0
        && (indent < indents[depth]
            || (indent == indents[depth] && !dash && open[depth] == Open.FLUSH_SEQUENCE))) {
      close(in.line(), indent + 1L);
    }
    Unusual.unless(depth > 0 && indent == indents[depth] && dash != (open[depth] == Open.MAPPING));
  }

  private void blockLine() {
    while (in.atIndicator('-')) {
      if (awaiting) {
        begin(
            depth > 0 && in.indent() == indents[depth] ? Open.FLUSH_SEQUENCE : Open.SEQUENCE,
            in.indent());
      }
      if (awaitValue()) {
        return;
      }
    }
    if (!atFlow()) {
      int indent = in.indent();
      in.scalar(false);
      if (!in.atIndicator(':')) {
        Unusual.unless(awaiting && depth > 0);
        lastValue(indent);
        return;
      } else if (awaiting) {
        begin(Open.MAPPING, indent);
      }
      key(indent);
      if (awaitValue()) {
        return;
      } else if (!atFlow()) {
        indent = in.indent();
        in.scalar(false);
        lastValue(indent);
        return;
      }
    }
    Unusual.unless(awaiting);
    awaiting = false;
    beginFlow();
    flowLine();
  }

  /** Passes over a dash or a colon, and returns whether the line ends there. */
  private boolean awaitValue() {
    in.skip();
    awaiting = true;
    awaitedLine = in.line();
    awaitedIndent = in.indent();
    return in.endsLine();
  }

  private void lastValue(int indent) {
    value(indent);
    awaiting = false;
    Unusual.unless(in.endsLine());
  }

  private void flowLine() {
    while (!in.endsLine()) {
      byte c = in.peek();
      int indent = in.indent();
      if (c == ',') {
        Unusual.unless(next == Next.COMMA);
        next = Next.ENTRY;
        in.skip();
      } else if (c == '}' || c == ']') {
        Unusual.unless(next != Next.VALUE && (c == '}') == (open[depth] == Open.FLOW_MAPPING));
        close(in.line(), indent + 1L);
        next = Next.COMMA;
        in.skip();
        if (--flowDepth == 0) {
          Unusual.unless(in.endsLine());
          return;
        }
      } else if (next == Next.ENTRY && open[depth] == Open.FLOW_MAPPING) {
        in.scalar(true);
        Unusual.unless(in.quoted ? in.peek() == ':' : in.atIndicator(':'));
        key(indent);
        next = Next.VALUE;
        in.skip();
      } else if (atFlow()) {
        Unusual.unless(next != Next.COMMA);
        beginFlow();
      } else {
        Unusual.unless(next != Next.COMMA);
        in.scalar(true);
        value(indent);
        next = Next.COMMA;
      }
    }
  }

  private boolean atFlow() {
    return in.peek() == '{' || in.peek() == '[';
  }

  private void beginFlow() {
    begin(in.peek() == '{' ? Open.FLOW_MAPPING : Open.FLOW_SEQUENCE, in.indent());
    flowDepth++;
    next = Next.ENTRY;
    in.skip();
  }

  private void begin(Open kind, int indent) {
    if (++depth == open.length) {
      open = Arrays.copyOf(open, 2 * depth);
      indents = Arrays.copyOf(indents, 2 * depth);
    }
    open[depth] = kind;
    indents[depth] = indent;
    batch.add((isMapping(kind) ? Token.OBJECT : Token.ARRAY).ordinal(), in.line(), indent + 1L);
  }

  private void close(long line, long column) {
    batch.add(
        (isMapping(open[depth--]) ? Token.END_OBJECT : Token.END_ARRAY).ordinal(), line, column);
  }

  private static boolean isMapping(Open kind) {
    return kind == Open.MAPPING || kind == Open.FLOW_MAPPING;
  }

  private void empty() {
    batch.add(Token.NULL.ordinal(), awaitedLine, awaitedIndent + 1L);
    awaiting = false;
  }

  private void key(int indent) {
    Unusual.unless(in.indent() - indent <= LONGEST_KEY);
    batch.add(Token.KEY.ordinal(), in.line(), indent + 1L);
    batch.name(in.text.array, in.text.offset, in.text.length);
  }

  private void value(int indent) {
    Bytes text = in.text;
    batch.text(text.array, text.offset, text.length);
    Token token =
        in.quoted
            ? Token.STRING
            : surelyPlain(text)
                ? Token.PLAIN
                : PlainScalars.token(text.toString(), YamlVersion.UNSTATED);
    batch.add(token.ordinal(), in.line(), indent + 1L);
  }

  /**
   * Whether a scalar is a simple number, or cannot be a number, a null or a Boolean of YAML 1.1.
   */
  private static boolean surelyPlain(Bytes text) {
    byte first = text.array[text.offset];
    if (first > '9') {
      return first != '~' && (text.length > 4 || "nyo".indexOf(first | 0x20) < 0);
    }
    boolean simple = first > '0' || text.length == 1;
    for (int i = 1; simple && i < text.length; i++) {
      byte c = text.array[text.offset + i];
      simple = c == '.' || (c >= '0' && c <= '9');
    }
    return simple;
  }
}
