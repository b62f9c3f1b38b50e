package dev.isoform.json.read;

import dev.isoform.core.assemble.PushQueue;
import dev.isoform.core.io.KnownName;
import dev.isoform.core.io.ScanBuffer;
import dev.isoform.core.io.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Splits the ordinary subset of JSON or YAML into values and keys, for a {@link TreeScanner}. At
 * anything else it throws {@link Unusual}.
 *
 * <p>It keeps no stack. Each open object or array has a <em>style</em>, which the caller keeps and
 * gives back: {@link #FLOW} for one in brackets, and else the indentation of a YAML block.
 */
abstract class Lexer extends ScanBuffer {
  static final int FLOW = -2;

  /** The style of the object or array that has just been opened. */
  int opened = FLOW;

  Lexer(Source source) throws IOException {
    super(source);
  }

  /** Opens the next document's root; {@link Token#END} if there is none. */
  abstract Token root() throws IOException;

  /** Makes sure that nothing else belongs to the root that has been closed. */
  abstract void endRoot() throws IOException;

  /**
   * Does the work of {@link #nextEntry}, {@link #key(KnownName)} and {@link #value} at once, where
   * the text is as plain as Isoform's own, and stores each scalar that can be spelt. It stops at
   * any other value and gives its token, with its key noted in the level; or gives {@link
   * Token#END} where the level closes. It gives null before an entry that is not plain, and where
   * the window is not {@link #ready}.
   */
  abstract @Nullable Token plainEntries(Level level, PushQueue out) throws IOException;

  /** Moves to an object's next key or an array's next value, or closes it and returns false. */
  abstract boolean nextEntry(int style, boolean object, boolean first) throws IOException;

  /**
   * Passes over a key that is in a name's ring, and gives its index; else it stays, and gives -1.
   */
  abstract int key(KnownName expected) throws IOException;

  /** Scans any key. */
  abstract String key(int style) throws IOException;

  /**
   * Opens an object or array, or scans a scalar into {@link #text}. It may give any number in
   * JSON's syntax as {@link Token#NUMBER}.
   */
  abstract Token value(int style, boolean afterKey) throws IOException;

  /** The token that the library would give for the last value. */
  Token exact(Token token) {
    return token;
  }

  /** The end of the number in JSON's syntax that starts at a position; -1 if none does. */
  final int numberEnd(int position) {
    int start = bytes[position] == '-' ? position + 1 : position;
    int end = bytes[start] == '0' ? start + 1 : digitsEnd(start);
    end = end >= 0 && bytes[end] == '.' ? digitsEnd(end + 1) : end;
    if (end < 0 || (bytes[end] | 0x20) != 'e') {
      return end;
    }
    return digitsEnd(bytes[end + 1] == '+' || bytes[end + 1] == '-' ? end + 2 : end + 1);
  }

  private int digitsEnd(int start) {
    int end = start;
    while (bytes[end] >= '0' && bytes[end] <= '9') {
      end++;
    }
    return end > start ? end : -1;
  }
}
