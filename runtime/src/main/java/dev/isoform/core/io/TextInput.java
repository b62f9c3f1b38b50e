package dev.isoform.core.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads text as editors save it: UTF-8, UTF-16 or UTF-32, with a byte-order mark or without. */
public final class TextInput {
  private TextInput() {}

  /** The bytes of an input in UTF-8, after any byte-order mark. */
  public static InputStream openUtf8(Source source) throws IOException {
    byte[] head = source.head();
    InputStream in = source.open();
    if (head.length >= 3
        && head[0] == (byte) 0xef
        && head[1] == (byte) 0xbb
        && head[2] == (byte) 0xbf) {
      in.skipNBytes(3);
    }
    return in;
  }

  /** The encoding that a mark shows or, since the first character is ASCII, the zeros around it. */
  public static Charset charset(byte[] head) {
    if (head.length >= 2 && head[0] > 0 && head[1] != 0) {
      return UTF_8;
    }
    String start = HexFormat.of().formatHex(Arrays.copyOf(head, 4));
    if (start.equals("0000feff") || (start.startsWith("000000") && head.length >= 4)) {
      return Charset.forName("UTF-32BE");
    } else if (start.equals("fffe0000") || (start.endsWith("000000") && head.length >= 4)) {
      return Charset.forName("UTF-32LE");
    } else if (start.startsWith("feff") || start.startsWith("00")) {
      return UTF_16BE;
    }
    return start.startsWith("fffe") || (head.length >= 2 && head[1] == 0) ? UTF_16LE : UTF_8;
  }

  /**
   * The first characters from the first that is not white space; null where they are not text.
   * Bytes that do not decode count as text, since XML may declare a legacy encoding.
   */
  public static @Nullable String start(byte[] head) {
    String text = new String(head, charset(head));
    for (int i = 0; i < Math.min(text.length(), 64); i++) {
      if (text.charAt(i) < ' ' && "\t\n\r".indexOf(text.charAt(i)) < 0) {
        return null;
      }
    }
    return text.substring(text.startsWith("\ufeff") ? 1 : 0).stripLeading();
  }

  /** The characters after any mark. Bytes that do not decode are a fault at their line. */
  public static Reader open(Source source, Charset charset) throws IOException {
    return new Decoding(source, charset);
  }

  /**
   * An {@link InputStreamReader} would lose the good characters before a bad one, and its place.
   */
  private static final class Decoding extends Reader {
    /** More bytes than any encoding needs for one character. */
    private static final int LONGEST_SEQUENCE = 16;

    private final Source source;
    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes;
    private final CharBuffer chars = CharBuffer.allocate(1 << 8).flip();
    private boolean started;
    private boolean ended;
    private long decoded;

    Decoding(Source source, Charset charset) throws IOException {
      this.source = source;
      in = source.open();
      bytes = ByteBuffer.allocate(source.bufferSize(1 << 16)).flip();
      decoder = charset.newDecoder();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      while (!chars.hasRemaining()) {
        // The first characters may be a mark, and a surrogate pair needs room for two.
        boolean direct = started && length > 1;
        int count = decode(direct ? CharBuffer.wrap(into, offset, length) : chars.clear());
        if (!direct) {
          chars.flip().position(!started && count > 0 && chars.get(0) == '\ufeff' ? 1 : 0);
          started |= count > 0;
        }
        if (count < 0 || (direct && count > 0)) {
          return count;
        }
      }
      int count = Math.min(length, chars.remaining());
      chars.get(into, offset, count);
      return count;
    }

    /** Returns how many characters it added, or -1 at the end. */
    private int decode(CharBuffer into) throws IOException {
      if (!ended && bytes.remaining() < LONGEST_SEQUENCE) {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
      }
      int start = into.position();
      boolean faulty = decoder.decode(bytes, into, ended).isError();
      int size = into.position() - start;
      if (faulty && size == 0) {
        throw badBytes();
      }
      decoded += size;
      return size > 0 || !ended ? size : -1;
    }

    /** Counts lines in a second pass, which spares the first the work. */
    private Fault badBytes() throws IOException {
      Fault fault = Problem.BAD_CHARACTER.fault("bytes that are not " + decoder.charset());
      if (!source.replayable()) {
        return fault.atByte(source.size() - bytes.remaining());
      }
      Reader again = new BufferedReader(new InputStreamReader(source.open(), decoder.charset()));
      long line = 1;
      long column = 1;
      for (long i = 0; i < decoded; i++) {
        boolean lineFeed = again.read() == '\n';
        line += lineFeed ? 1 : 0;
        column = lineFeed ? 1 : column + 1;
      }
      return fault.atLine(line, column);
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
