package dev.isoform.tables.write;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import dev.isoform.runtime.ColumnType;
import dev.isoform.tables.source.TableSource;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;

/**
 * Writes rows in VOTable's BINARY2 form: a bit for each cell that is null, and then every cell,
 * big-endian. An array has its length before it.
 */
final class VoRows {
  /** A VOTable datatype, with the bytes of one value. */
  private record Datatype(String name, int width, boolean array) {
    /** VOTable has no signed byte and no wider unsigned number, so those take the next size. */
    static Datatype of(ColumnType type) {
      return switch (type) {
        case BOOL -> new Datatype("boolean", 1, false);
        case UINT8 -> new Datatype("unsignedByte", 1, false);
        case INT8, INT16 -> new Datatype("short", 2, false);
        case UINT16, INT32 -> new Datatype("int", 4, false);
        case UINT32, INT64, UINT64 -> new Datatype("long", 8, false);
        case FLOAT32 -> new Datatype("float", 4, false);
        case FLOAT64 -> new Datatype("double", 8, false);
        case DATA -> new Datatype("unsignedByte", 1, true);
        case TEXT, LIST, STRUCT -> new Datatype("unicodeChar", 2, true);
      };
    }
  }

  private final TableSource source;
  private final Losses losses;
  private final ColumnType[] types;
  private final Datatype[] datatypes;
  private final byte[] nulls;

  /** The UInt64 columns in which {@link #write} has met a number that no {@code long} holds. */
  private final BitSet asDigits = new BitSet();

  private long count;

  VoRows(TableSource source, Losses losses) {
    this.source = source;
    this.losses = losses;
    types = losses.types();
    datatypes = Stream.of(types).map(Datatype::of).toArray(Datatype[]::new);
    nulls = new byte[(types.length + 7) / 8];
  }

  String datatype(int column) {
    return asDigits.get(column) ? "char" : datatypes[column].name();
  }

  boolean isArray(int column) {
    return asDigits.get(column) || datatypes[column].array();
  }

  /** Writes all rows, with each UInt64 as a {@code long}. */
  void write(OutputStream to) throws IOException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(to));
    for (; source.next(); count++) {
      Arrays.fill(nulls, (byte) 0);
      for (int i = 0; i < types.length; i++) {
        if (source.isNull(i)) {
          nulls[i / 8] |= (byte) (0x80 >> (i % 8));
        }
      }
      out.write(nulls);
      for (int i = 0; i < types.length; i++) {
        if (isNull(i)) {
          filler(out, i);
        } else {
          cell(out, i);
        }
      }
    }
    out.flush();
  }

  private boolean isNull(int column) {
    return (nulls[column / 8] & (0x80 >> (column % 8))) != 0;
  }

  /** The standard asks for NaN in the place of a null float, and zeros for the rest. */
  private void filler(DataOutputStream out, int column) throws IOException {
    switch (types[column]) {
      case FLOAT32 -> out.writeFloat(Float.NaN);
      case FLOAT64 -> out.writeDouble(Double.NaN);
      default -> integer(out, 0, datatypes[column].array() ? 4 : datatypes[column].width());
    }
  }

  private void cell(DataOutputStream out, int column) throws IOException {
    switch (types[column]) {
      case BOOL -> out.write(source.getBoolean(column) ? 'T' : 'F');
      case FLOAT32 -> out.writeInt(Float.floatToRawIntBits(source.getFloat(column)));
      case FLOAT64 -> out.writeLong(Double.doubleToRawLongBits(source.getDouble(column)));
      case DATA -> array(out, source.getBytes(column), 1);
      case TEXT, LIST, STRUCT -> array(out, losses.text(column).getBytes(UTF_16BE), 2);
      default -> {
        long value = source.getLong(column);
        if (value < 0 && types[column] == ColumnType.UINT64) {
          asDigits.set(column);
          losses.warn(
              column, "has a number too great for VOTable's long, so it is written as text");
        }
        integer(out, value, datatypes[column].width());
      }
    }
  }

  /** Copies what {@link #write} wrote, in the types that its values turned out to need. */
  void copy(InputStream written, OutputStream to) throws IOException {
    if (asDigits.isEmpty()) {
      written.transferTo(to);
      return;
    }
    DataInputStream in = new DataInputStream(written);
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(to));
    for (long row = 0; row < count; row++) {
      in.readFully(nulls);
      out.write(nulls);
      for (int i = 0; i < types.length; i++) {
        int width = datatypes[i].width();
        if (asDigits.get(i)) {
          String digits = Long.toUnsignedString(in.readLong());
          array(out, (isNull(i) ? "" : digits).getBytes(US_ASCII), 1);
        } else if (datatypes[i].array()) {
          array(out, in.readNBytes(Math.multiplyExact(in.readInt(), width)), width);
        } else {
          out.write(in.readNBytes(width));
        }
      }
    }
    out.flush();
  }

  private static void integer(DataOutputStream out, long value, int width) throws IOException {
    switch (width) {
      case 1 -> out.write((int) value);
      case 2 -> out.writeShort((int) value);
      case 4 -> out.writeInt((int) value);
      default -> out.writeLong(value);
    }
  }

  private static void array(DataOutputStream out, byte[] bytes, int width) throws IOException {
    out.writeInt(bytes.length / width);
    out.write(bytes);
  }
}
