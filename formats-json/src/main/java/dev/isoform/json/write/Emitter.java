package dev.isoform.json.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.io.TextOutput;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.TextTraits;
import dev.isoform.core.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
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

  /** Whether the open object or array is still empty. */
  boolean first;

  /** How many of the open objects and arrays are on one line. */
  private int inline;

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
    return fork;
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
    if (!first) {
      out.put(',');
    }
    if (inline == 0 || wrap) {
      out.line(level);
    } else if (!first) {
      out.put(' ');
    }
    first = false;
  }

  /** Writes a key that {@link #spell} gave. */
  void key(byte[] key) throws IOException {
    open(key, key.length - 1);
  }

  /** Writes a key, and a string that needs no escape. */
  void field(byte[] key, Bytes text, int traits) throws IOException {
    open(key, key.length);
    out.put(text);
    out.put('"');
  }

  private void open(byte[] key, int end) throws IOException {
    int start = inline == 0 || first ? COMMA : 0;
    if (inline == 0) {
      item(false);
    }
    first = false;
    out.put(key, start, end - start);
  }

  /** A key between all that can stand around it, {@code , "key": "}, ready to be copied in part. */
  byte[] spell(String key) throws IOException {
    Bytes text = new Bytes();
    text.point(key.getBytes(UTF_8));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Emitter emitter = new Emitter(new TextOutput(bytes, new byte[64]));
    emitter.out.put(", ");
    if (bare(text, TextTraits.of(text))) {
      emitter.out.put(text);
    } else {
      emitter.string(text, TextTraits.of(text));
    }
    emitter.out.put(": \"");
    emitter.out.drain();
    return bytes.toByteArray();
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
  void string(Bytes text, int traits) throws IOException {
    out.put('"');
    if ((traits & TextTraits.SPECIAL) == 0) {
      out.put(text);
    } else {
      escaped(text);
    }
    out.put('"');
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
