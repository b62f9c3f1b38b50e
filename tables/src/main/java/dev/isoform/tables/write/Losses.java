package dev.isoform.tables.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.runtime.ColumnType;
import dev.isoform.tables.source.Heading;
import dev.isoform.tables.source.TableSource;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Reads what a format may be unable to hold, and warns once for each column and kind of loss. */
public final class Losses {
  private record Loss(int column, String what) {}

  private final TableSource source;
  private final Consumer<Fault> warnings;
  private final ColumnType[] types;
  private final Set<Loss> reported = new HashSet<>();

  public Losses(TableSource source, Consumer<Fault> warnings) {
    this.source = source;
    this.warnings = warnings;
    types = source.headings().stream().map(Heading::type).toArray(ColumnType[]::new);
  }

  ColumnType[] types() {
    return types.clone();
  }

  /** A cell of the present row, which is not null, as Unicode text. */
  String text(int column) {
    String text = source.getText(column);
    ColumnType type = types[column];
    if (type == ColumnType.TEXT) {
      if (text.indexOf('\ufffd') >= 0
          && !Arrays.equals(text.getBytes(UTF_8), source.getBytes(column))) {
        warn(column, "has text that is not UTF-8; U+FFFD replaces the bad bytes");
      }
    } else if (type == ColumnType.FLOAT32 || type == ColumnType.FLOAT64) {
      if (isWhole(text)) {
        // Or readers would take the column for integers.
        return text + ".0";
      } else if (text.equals("NaN") && !isPlainNan(column)) {
        warn(column, "has a NaN with a sign or a payload, which only Parquet and VOTable keep");
      }
    }
    return text;
  }

  private static boolean isWhole(String number) {
    for (int i = 0; i < number.length(); i++) {
      char c = number.charAt(i);
      if (c != '-' && (c < '0' || c > '9')) {
        return false;
      }
    }
    return true;
  }

  private boolean isPlainNan(int column) {
    return types[column] == ColumnType.FLOAT32
        ? Float.floatToRawIntBits(source.getFloat(column)) == Float.floatToIntBits(Float.NaN)
        : Double.doubleToRawLongBits(source.getDouble(column))
            == Double.doubleToLongBits(Double.NaN);
  }

  /** Warns of a loss, given as the rest of a sentence whose subject is the column. */
  void warn(int column, String what) {
    if (reported.add(new Loss(column, what))) {
      String name = Problem.quote(source.headings().get(column).name());
      warnings.accept(Problem.TABLE_LOSS.fault(name, what).asWarning());
    }
  }
}
