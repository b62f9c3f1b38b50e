package dev.isoform.json.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.io.TextOutput;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.TextTraits;
import dev.isoform.core.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Spells objects, arrays and strings as JSON, which is also YAML's flow style. */
class Emitter {
  private static final byte[] HEX = "0123456789abcdef".getBytes(UTF_8);

  /** The length of the comma and space that start a spelt key. */
  static final int COMMA = 2;

  final TextOutput out;
  int level;

  /** The escapes that it and its forks have written. */
  Set<String> escapes = ConcurrentHashMap.newKeySet();

  /**
   * A key between all that can stand around it, {@code , "key": "}, ready to be copied in part. The
   * array is longer, since a {@link TextOutput} likes to copy more than it is asked to.
   */
  static final class Key {
    final byte[] bytes;
    final int length;

    private Key(byte[] spelt) {
      bytes = Arrays.copyOf(spelt, spelt.length + TextOutput.PIECE);
      length = spelt.length;
    }
  }

  /** Whether the open object or array is still empty. */
  boolean first;

  /** How many of the open objects and arrays are on one line. */
  private int inline;

  private boolean wraps = true;

  Emitter(TextOutput out) {
    this.out = out;
  }

  /** An emitter that goes on from here, just after an element of an array. */
  Emitter fork(TextOutput other) {
    return resume(new Emitter(other));
  }

  final <T extends Emitter> T resume(T fork) {
    fork.level = level;
    fork.escapes = escapes;
    ((Emitter) fork).inline = inline;
    ((Emitter) fork).wraps = wraps;
    return fork;
  }

  /** Has each document stay on one line, however long. */
  final void keepToOneLine() {
    inline = 1;
    wraps = false;
  }

  void beginDocument(boolean several) throws IOException {}

  void endDocument() throws IOException {
    out.put('\n');
  }

  void begin(char bracket, boolean oneLine) throws IOException {
    out.put(bracket);
    level++;
    first = true;
    if (oneLine || inline > 0) {
      inline++;
    }
  }

  void end(char bracket) throws IOException {
    level--;
    if (inline > 0) {
      inline--;
    } else if (!first) {
      out.line(level);
    }
    out.put(bracket);
    first = false;
  }

  /**
   * Whether an array of one object may share that object's lines, which halves a chain's indent.
   */
  boolean hugs() {
    return true;
  }

  /** Goes before each element of an array; {@code wrap} breaks a long line. */
  void item(boolean wrap) throws IOException {
    if (inline == 0 || (wrap && wraps)) {
      nextLine();
    } else if (!first) {
      out.put(',');
      out.put(' ');
    }
    first = false;
  }

  void key(Key key) throws IOException {
    open(key, key.length - 1);
  }

  /** Writes a key and a scalar. */
  void field(Key key, Bytes text, int traits, ScalarForm.Quotes quotes) throws IOException {
    boolean quoted = quotes != ScalarForm.Quotes.NEVER;
    open(key, quoted ? key.length : key.length - 1);
    content(text, quotes == ScalarForm.Quotes.WHERE_NEEDED ? traits : 0, quoted);
  }

  /** Writes a scalar. Only one that is quoted where needed has traits. */
  void scalar(Bytes text, int traits, ScalarForm.Quotes quotes) throws IOException {
    boolean string = quotes == ScalarForm.Quotes.WHERE_NEEDED;
    boolean quoted = string ? !bare(text, traits) : quotes == ScalarForm.Quotes.ALWAYS;
    if (quoted) {
      out.put('"');
    }
    content(text, string ? traits : 0, quoted);
  }

  private void content(Bytes text, int traits, boolean quoted) throws IOException {
    if ((traits & TextTraits.SPECIAL) == 0) {
      out.put(text);
    } else {
      escaped(text);
    }
    if (quoted) {
      out.put('"');
    }
  }

  private void open(Key key, int end) throws IOException {
    int start = inline == 0 || first ? COMMA : 0;
    if (inline == 0) {
      nextLine();
    }
    first = false;
    out.put(key.bytes, start, end - start);
  }

  private void nextLine() throws IOException {
    if (!first) {
      out.put(',');
    }
    out.line(level);
  }

  Key spell(String key) {
    Bytes text = new Bytes();
    text.point(key.getBytes(UTF_8));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Emitter emitter = new Emitter(new TextOutput(bytes, new byte[128]));
    int traits = TextTraits.of(text);
    try {
      emitter.out.put(", ");
      emitter.scalar(
          text,
          traits,
          bare(text, traits) ? ScalarForm.Quotes.NEVER : ScalarForm.Quotes.WHERE_NEEDED);
      emitter.out.put(": \"");
      emitter.out.drain();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Key(bytes.toByteArray());
  }

  /** A number, a boolean or null. */
  void literal(byte[] bytes, int length) throws IOException {
    out.put(bytes, 0, length);
  }

  /** Whether a string needs no quotes. */
  boolean bare(Bytes text, int traits) {
    return false;
  }

  /** Valid UTF-8. */
  final void string(Bytes text, int traits) throws IOException {
    scalar(text, traits, ScalarForm.Quotes.WHERE_NEEDED);
  }

  private void escaped(Bytes text) throws IOException {
    int end = text.offset + text.length;
    for (int i = text.offset; i < end; ) {
      int c = Utf8.decode(text.array, i, end);
      int length = Utf8.length(c);
      int brief = "\"\\\n\r\t".indexOf(c);
      if (brief >= 0) {
        out.put('\\');
        out.put("\"\\nrt".charAt(brief));
      } else if (TextTraits.invisible(c)) {
        out.put('\\');
        out.put('u');
        for (int shift = 12; shift >= 0; shift -= 4) {
          out.put(HEX[c >>> shift & 15]);
        }
      } else {
        out.put(text.array, i, length);
      }
      i += length;
    }
  }
}
