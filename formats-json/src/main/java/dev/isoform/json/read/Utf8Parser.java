package dev.isoform.json.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.UTF8StreamJsonParser;
import com.fasterxml.jackson.core.sym.ByteQuadsCanonicalizer;
import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.Source;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Jackson's parser for UTF-8, with two things that its public methods would allocate or decode for:
 * a key's place, and the bytes of a plain string. {@code ConversionBenchmark} shows the gain.
 */
final class Utf8Parser extends UTF8StreamJsonParser {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGHS = 0x8080808080808080L;
  private static final int BUFFER = 1 << 16;

  /** A longer string takes Jackson's way. */
  private static final int LONGEST = 512;

  /** Makes these parsers for streams, which must be UTF-8 with no byte-order mark. */
  static final class Factory extends JsonFactory {
    private static final long serialVersionUID = 1;

    Factory(JsonFactoryBuilder settings) {
      super(settings);
    }

    Utf8Parser open(InputStream in, Source source) {
      IOContext context = _createContext(_createContentReference(in), false);
      return new Utf8Parser(
          context,
          _parserFeatures,
          in,
          _byteSymbolCanonicalizer.makeChild(_factoryFeatures),
          source.bufferSize(BUFFER));
    }
  }

  private Utf8Parser(
      IOContext context, int features, InputStream in, ByteQuadsCanonicalizer names, int buffer) {
    super(context, features, in, null, names, new byte[buffer], 0, 0, 0, false);
  }

  int keyLine() {
    return _nameStartRow;
  }

  int keyColumn() {
    return _nameStartCol;
  }

  /** Moves the present string to a batch if it is printable ASCII with no escape, and says so. */
  boolean plainString(EventBatch batch) {
    byte[] from = _inputBuffer;
    byte[] to = batch.reserve(LONGEST);
    int start = _inputPtr;
    int end = batch.end();
    int most = _tokenIncomplete ? Math.min(LONGEST, _inputEnd - start - 8) : 0;
    for (int i = 0; i < most; i += 8) {
      long word = (long) LONGS.get(from, start + i);
      LONGS.set(to, end + i, word);
      // A borrow can mark a byte wrongly, but only after one that is rightly marked.
      long stops =
          (word
                  | (word - ' ' * ONES)
                  | ((word ^ '"' * ONES) - ONES)
                  | ((word ^ '\\' * ONES) - ONES))
              & HIGHS;
      if (stops != 0) {
        int count = i + (Long.numberOfTrailingZeros(stops) >>> 3);
        if (from[start + count] != '"') {
          return false;
        }
        batch.extend(count);
        _inputPtr = start + count + 1;
        _tokenIncomplete = false;
        return true;
      }
    }
    return false;
  }
}
