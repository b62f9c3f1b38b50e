package dev.isoform.ops.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Numbers;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of a query, or a struct or list in one. A cell is read from the message when it is asked
 * for, so damage there is reported then.
 */
public final class QueryRow {
  private final QueriedMessage message;
  private final Cursor value;

  /** For a list, just that of its entries. */
  private final List<ColumnPlan> columns;

  private final boolean list;

  /** The cell that was last found, since callers ask whether it is null and then for its value. */
  private int position = -1;

  private @Nullable Cursor cell;

  QueryRow(QueriedMessage message, Cursor value, List<ColumnPlan> columns, boolean list) {
    this.message = message;
    this.value = value;
    this.columns = columns;
    this.list = list;
  }

  public int size() {
    return list ? value.size() : columns.size();
  }

  public ColumnPlan column(int at) {
    return columns.get(list ? 0 : at);
  }

  public boolean isNull(int at) {
    if (at != position) {
      Objects.checkIndex(at, size());
      try {
        cell = column(at).valueIn(list ? value.entry(at) : value);
      } catch (Fault fault) {
        throw message.report(fault);
      }
      position = at;
    }
    return cell == null;
  }

  public boolean getBoolean(int at) {
    Cursor found = cell(at, column(at).kind == Kind.BOOL, "a Bool");
    return found.type.kind == Kind.VOID || bits(found) != 0;
  }

  public long getLong(int at) {
    Kind kind = column(at).kind;
    return kind.extend(bits(cell(at, kind.signed() || kind.unsigned(), "an integer")));
  }

  public float getFloat(int at) {
    return Float.intBitsToFloat((int) bits(cell(at, column(at).kind == Kind.FLOAT32, "a Float32")));
  }

  public double getDouble(int at) {
    Kind kind = column(at).kind;
    long bits = bits(cell(at, kind.bits > 1, "a number"));
    if (kind == Kind.UINT64 && bits < 0) {
      // The low bit is kept, so that the number is rounded only once.
      return 2.0 * (bits >>> 1 | (bits & 1));
    }
    return kind.signed() || kind.unsigned() ? (double) kind.extend(bits) : Numbers.real(bits, kind);
  }

  public String getText(int at) {
    try {
      return message.text(cell(at, true, ""));
    } catch (Fault fault) {
      throw message.report(fault);
    }
  }

  public byte[] getBytes(int at) {
    Kind kind = column(at).kind;
    Cursor found = cell(at, kind == Kind.TEXT || kind == Kind.DATA, "text or Data");
    Kind held = ColumnPlan.kindOf(found.type);
    try {
      return held == kind ? message.bytes(found) : message.text(found).getBytes(UTF_8);
    } catch (Fault fault) {
      throw message.report(fault);
    }
  }

  public QueryRow getRow(int at) {
    ColumnPlan column = column(at);
    boolean entries = column.kind == Kind.LIST;
    Cursor found = cell(at, entries || column.kind == Kind.STRUCT, "a struct or a list");
    return new QueryRow(
        message, found, entries ? List.of(column.element()) : column.fields(), entries);
  }

  /** A cell as a JSON value, on one line. */
  String getJson(int at) {
    return JsonLine.of(cell(at, true, ""), message);
  }

  private Cursor cell(int at, boolean suits, String wanted) {
    if (!suits) {
      throw new IllegalArgumentException(
          "the column "
              + Problem.quote(column(at).name)
              + " is "
              + column(at).kind
              + ", not "
              + wanted);
    } else if (isNull(at)) {
      throw new NoSuchElementException(
          "the cell of " + Problem.quote(column(at).name) + " is empty");
    }
    return requireNonNull(cell);
  }

  private static long bits(Cursor scalar) {
    return requireNonNull(scalar.parent).scalar(scalar.slot);
  }
}
