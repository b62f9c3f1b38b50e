package dev.isoform.tables.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.isoform.runtime.ColumnType;
import dev.isoform.tables.source.TableSource;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes JSON Lines: an object for each row, with a key for each column. */
public final class JsonLinesTable {
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .rootValueSeparator("")
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private JsonLinesTable() {}

  public static void write(TableSource source, Losses losses, OutputStream out) throws IOException {
    ColumnType[] types = losses.types();
    List<SerializedString> keys =
        source.headings().stream().map(h -> new SerializedString(h.name())).toList();
    try (JsonGenerator json = JSON.createGenerator(out)) {
      while (source.next()) {
        json.writeStartObject();
        for (int i = 0; i < types.length; i++) {
          json.writeFieldName(keys.get(i));
          if (source.isNull(i)) {
            json.writeNull();
          } else if (isString(source, i, types[i])) {
            json.writeString(losses.text(i));
          } else {
            json.writeRawValue(losses.text(i));
          }
        }
        json.writeEndObject();
        json.writeRaw('\n');
      }
    }
  }

  /** The text of any other cell is JSON already. JSON has no number for NaN or an infinity. */
  private static boolean isString(TableSource source, int column, ColumnType type) {
    return switch (type) {
      case TEXT, DATA -> true;
      case FLOAT32, FLOAT64 -> !Double.isFinite(source.getDouble(column));
      default -> false;
    };
  }
}
