package dev.isoform.domains.xdi.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.io.Source;
import dev.isoform.core.io.TextInput;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The lines of a file that are not blank, as bytes, whichever of LF, CR and CRLF ends each. */
final class Lines {
  /** What DOS programs put at the end of a file. */
  private static final byte END_MARK = 0x1a;

  private final InputStream in;
  private final byte[] block = new byte[1 << 16];
  private int at;
  private int filled;
  private boolean afterReturn;
  private int linesRead;
  private final Deque<Saved> ahead = new ArrayDeque<>();

  /** The present line, without its end. */
  byte[] bytes = new byte[256];

  int length;

  /** Where its first character that is not a space is. */
  int start;

  /** Counted from 1, blank lines included. */
  int number;

  /** A line that {@link #peek} has read, and that is still to come. */
  private final class Saved {
    private final byte[] content = Arrays.copyOf(bytes, length);
    private final int line = number;

    void restore() {
      // The buffer never shrinks, so the line still fits.
      System.arraycopy(content, 0, bytes, 0, content.length);
      length = content.length;
      start = afterSpace(0);
      number = line;
    }
  }

  Lines(Source source, Consumer<Fault> warnings) throws IOException {
    Charset charset = TextInput.charset(source.head());
    if (charset.equals(UTF_8)) {
      in = source.open();
      if (Arrays.equals(Arrays.copyOf(source.head(), 3), "\ufeff".getBytes(UTF_8))) {
        in.skipNBytes(3);
        warnings.accept(Problem.XDI_ENCODING.fault("a byte-order mark").atLine(1, 1).asWarning());
      }
    } else {
      StringWriter text = new StringWriter();
      TextInput.open(source, charset).transferTo(text);
      in = new ByteArrayInputStream(text.toString().getBytes(UTF_8));
      warnings.accept(Problem.XDI_ENCODING.fault(charset.name()).atLine(1, 1).asWarning());
    }
  }

  /** Moves to the next line, and returns whether there is one. */
  boolean next() throws IOException {
    if (!ahead.isEmpty()) {
      ahead.remove().restore();
      return true;
    }
    while (read()) {
      number = ++linesRead;
      start = afterSpace(0);
      if (start < length && !(bytes[start] == END_MARK && start == length - 1)) {
        return true;
      }
    }
    length = 0;
    start = 0;
    number = linesRead;
    return false;
  }

  /** The lines after the present one, up to the first that meets a test. It does not move. */
  List<HeaderLine> peek(int limit, Predicate<HeaderLine> last) throws IOException {
    Saved present = new Saved();
    Deque<Saved> passed = new ArrayDeque<>();
    List<HeaderLine> found = new ArrayList<>();
    while (found.size() < limit && next()) {
      passed.push(new Saved());
      HeaderLine line = new HeaderLine(text(), number);
      found.add(line);
      if (last.test(line)) {
        break;
      }
    }
    passed.forEach(ahead::push);
    present.restore();
    return found;
  }

  boolean ended() {
    return length == 0;
  }

  boolean commented() {
    return bytes[start] == '#';
  }

  int afterSpace(int from) {
    int end = from;
    for (int width; end < length && (width = space(end)) > 0; ) {
      end += width;
    }
    return end;
  }

  int afterWord(int from) {
    int end = from;
    while (end < length && (bytes[end] > ' ' || space(end) == 0)) {
      end++;
    }
    return end;
  }

  /** The bytes in the space at a position. Text pasted from a page may have no-break spaces. */
  private int space(int position) {
    byte b = bytes[position];
    if (b == ' ' || b == '\t' || b == '\f') {
      return 1;
    }
    return b == (byte) 0xc2 && position + 1 < length && bytes[position + 1] == (byte) 0xa0 ? 2 : 0;
  }

  /** The line from its {@link #start}. */
  String text() {
    return decode(bytes, start, length - start);
  }

  /** Whether the line has bytes that are not UTF-8. */
  boolean legacy() {
    return UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes, 0, length), CharBuffer.allocate(length), true)
        .isError();
  }

  /** UTF-8, in which each byte that does not fit is Latin-1 with what Windows adds to that. */
  static String decode(byte[] bytes, int offset, int length) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer from = ByteBuffer.wrap(bytes, offset, length);
    CharBuffer text = CharBuffer.allocate(length);
    while (decoder.decode(from, text, true).isError()) {
      byte stray = from.get();
      char windows = new String(new byte[] {stray}, Charset.forName("windows-1252")).charAt(0);
      text.put(windows == '\ufffd' ? (char) (stray & 0xff) : windows);
    }
    return text.flip().toString();
  }

  private boolean read() throws IOException {
    length = 0;
    while (true) {
      if (at == filled) {
        at = 0;
        filled = in.readNBytes(block, 0, block.length);
        if (filled == 0) {
          return length > 0;
        }
      }
      at += afterReturn && block[at] == '\n' ? 1 : 0;
      afterReturn = false;
      int end = at;
      while (end < filled && block[end] != '\n' && block[end] != '\r') {
        end++;
      }
      if (length + end - at > bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(Integer.MAX_VALUE, 2L * (length + end - at)));
      }
      System.arraycopy(block, at, bytes, length, end - at);
      length += end - at;
      at = end;
      if (end < filled) {
        afterReturn = block[at++] == '\r';
        return true;
      }
    }
  }
}
