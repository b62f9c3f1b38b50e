package dev.isoform.json.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.io.TextOutput;
import dev.isoform.core.strings.Bytes;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Spells YAML that means the same in versions 1.1 and 1.2. It uses block style, but flow style for
 * small records and where indentation has run out.
 */
final class YamlEmitter extends Emitter {
  /** Each as a number whose bytes are its letters, in order. */
  private static final long[] KEYWORDS =
      numbers("n", "y", "no", "on", "off", "yes", "null", "true", "false");

  /** How many of the open objects and arrays are in flow style. */
  private int flow;

  /** Whether the line so far is empty or ends in a dash, so that a block can start on it. */
  private boolean fresh;

  /** Whether a space must come before a value on this line. */
  private boolean gap;

  YamlEmitter(TextOutput out) {
    super(out);
  }

  private static long[] numbers(String... words) {
    long[] numbers = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      numbers[i] = new BigInteger(words[i].getBytes(UTF_8)).longValue();
    }
    return numbers;
  }

  @Override
  Emitter fork(TextOutput other) {
    YamlEmitter fork = resume(new YamlEmitter(other));
    fork.flow = flow;
    return fork;
  }

  @Override
  void beginDocument(boolean several) throws IOException {
    if (several) {
      out.put("---\n");
    }
    level = -1;
    fresh = true;
  }

  @Override
  void begin(char bracket, boolean oneLine) throws IOException {
    if (flow > 0 || oneLine || level >= TextOutput.DEEPEST_INDENT - 2) {
      space();
      flow++;
      super.begin(bracket, oneLine);
    } else {
      level++;
      first = true;
    }
  }

  @Override
  void end(char bracket) throws IOException {
    if (flow > 0) {
      flow--;
      // A closing bracket must be further in than the block around it.
      level += flow == 0 ? 1 : 0;
      super.end(bracket);
      level -= flow == 0 ? 1 : 0;
      return;
    }
    if (first) {
      space();
      out.put(bracket == '}' ? "{}" : "[]");
    }
    level--;
    first = false;
  }

  @Override
  boolean hugs() {
    return flow > 0;
  }

  @Override
  void item(boolean wrap) throws IOException {
    if (flow > 0) {
      super.item(wrap);
    } else {
      blockLine();
      out.put('-');
      fresh = true;
    }
  }

  @Override
  void key(Key key) throws IOException {
    if (flow > 0) {
      super.key(key);
    } else {
      blockLine();
      out.put(key.bytes, COMMA, key.length - COMMA - 2);
    }
  }

  @Override
  void field(Key key, Bytes text, int traits, ScalarForm.Quotes quotes) throws IOException {
    key(key);
    scalar(text, traits, quotes);
  }

  @Override
  void literal(byte[] bytes, int length) throws IOException {
    space();
    super.literal(bytes, length);
  }

  @Override
  void scalar(Bytes text, int traits, ScalarForm.Quotes quotes) throws IOException {
    space();
    super.scalar(text, traits, quotes);
  }

  /** Numbers and dates start with a digit, a sign or a point; that leaves only the keywords. */
  @Override
  boolean bare(Bytes text, int traits) {
    if (traits != 0 || text.length == 0) {
      return false;
    }
    int c = text.array[text.offset];
    if (c < 'A' || c == '~') {
      return c == '$' || c == '/';
    }
    return text.length > 5 || !isKeyword(text);
  }

  private static boolean isKeyword(Bytes text) {
    long word = 0;
    for (int i = 0; i < text.length; i++) {
      word = word << 8 | text.array[text.offset + i] | 0x20;
    }
    return Arrays.binarySearch(KEYWORDS, word) >= 0;
  }

  private void blockLine() throws IOException {
    if (fresh) {
      space();
    } else {
      out.line(level);
    }
    first = false;
    gap = true;
  }

  private void space() throws IOException {
    if (gap) {
      out.put(' ');
    }
    gap = false;
    fresh = false;
  }
}
