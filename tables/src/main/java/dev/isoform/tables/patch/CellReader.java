package dev.isoform.tables.patch;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.EnumPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Escapes;
import dev.isoform.tables.csv.CsvNumbers;
import dev.isoform.tables.csv.CsvRow;
import dev.isoform.tables.csv.CsvSheet;
import dev.isoform.tables.csv.FormulaGuard;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a table's cells as the types of their columns. */
final class CellReader {
  /** A spreadsheet holds so many digits of a number, and makes the rest zeros. */
  private static final int DIGITS = 15;

  private final CsvSheet table;
  private final Cursor list;
  private final ColumnTree tree;
  private final List<TableRow> old;
  private final CsvNumbers numbers;

  /** By column: what its old integers look like once a spreadsheet has rounded them. */
  private final Map<ColumnTree, Set<BigInteger>> rounded = new HashMap<>();

  CellReader(CsvSheet table, Cursor list, ColumnTree tree, List<TableRow> old) {
    this.table = table;
    this.list = list;
    this.tree = tree;
    this.old = old;
    numbers = new CsvNumbers(table.separator());
    for (ColumnTree column : tree.columns) {
      if (isNumber(column.type)) {
        table.rows().forEach(row -> numbers.observe(row.text(column.position)));
      }
    }
  }

  private static boolean isNumber(TypePlan type) {
    return type.kind.bits > 1 && type.kind != Kind.ENUM && !type.indexed();
  }

  /** The rows that are entries. An empty one is an entry only where the old entry was empty. */
  List<TableRow> rows() {
    List<TableRow> rows = new ArrayList<>();
    CsvRow skipped = null;
    for (CsvRow row : table.rows()) {
      boolean blankBefore = rows.size() < old.size() && old.get(rows.size()).blank(tree);
      if (blankBefore || !isEmpty(row)) {
        rows.add(read(row, rows.size()));
      } else if (skipped == null) {
        skipped = row;
      }
    }
    if (skipped != null && countBlank(rows) < countBlank(old)) {
      throw skipped.locate(0, Problem.AMBIGUOUS_ROW.fault());
    }
    return rows;
  }

  private long countBlank(List<TableRow> rows) {
    return rows.stream().filter(row -> row.blank(tree)).count();
  }

  private boolean isEmpty(CsvRow row) {
    if (row.filled() > 0) {
      return false;
    }
    // Where a row is one text, quotes or spaces are that text.
    ColumnTree first = tree.columns.get(0);
    boolean text =
        tree.columns.size() == 1 && (first.type.isText() || first.type.kind == Kind.DATA);
    return !text || row.cells().size() <= first.position || row.cells().get(first.position) == null;
  }

  private TableRow read(CsvRow row, int index) {
    CsvRow header = table.header();
    int width = tree.columns.get(tree.columns.size() - 1).position + 1;
    if (row.cells().size() < width && row.filled() > 0) {
      throw row.locate(
          row.cells().size(),
          Problem.SHORT_ROW.fault(
              row.cells().size(), width, Problem.quote(header.text(row.cells().size()))));
    }
    for (int i = 0; i < row.cells().size(); i++) {
      if (header.text(i).isEmpty() && !row.text(i).isBlank()) {
        throw row.locate(i, Problem.STRAY_CELL.fault(Problem.quote(row.text(i))));
      }
    }
    TableRow read = new TableRow(row.line(), header.cells().size());
    for (ColumnTree column : tree.columns) {
      String cell = column.position < row.cells().size() ? row.cells().get(column.position) : null;
      try {
        read.set(column, cell == null ? null : value(column, cell));
      } catch (Fault fault) {
        throw read.locate(column, column.place(list, index).locate(fault));
      }
    }
    return read;
  }

  private @Nullable Object value(ColumnTree column, String cell) {
    TypePlan type = column.type;
    if (type.isText()) {
      return FormulaGuard.unguard(cell);
    }
    String text = FormulaGuard.unguard(cell.strip());
    if (type.kind == Kind.DATA) {
      return Escapes.base64(Escapes.fromBase64(text));
    } else if (text.isEmpty()) {
      return null;
    } else if (type.reference != null) {
      return text;
    }
    return switch (type.kind) {
      case VOID -> bool(text) && column.isMember() ? (Object) 1L : null;
      case LIST -> JsonCell.read(text, type);
      case ANY -> Escapes.base64(Escapes.fromBase64(text));
      case BOOL -> bool(text) ? 1L : 0L;
      case ENUM -> enumerant(type, text);
      default -> number(column, text);
    };
  }

  private static boolean bool(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw Problem.WRONG_TYPE.fault(Problem.quote(text), "true or false");
    };
  }

  private long enumerant(TypePlan type, String text) {
    if (Character.isDigit(text.charAt(0))) {
      return numbers.bits(text, Kind.UINT16);
    }
    EnumPlan values = type.enumeration();
    int ordinal = values.ordinal(text);
    if (ordinal >= 0) {
      return ordinal;
    }
    List<String> alike = values.names.stream().filter(text::equalsIgnoreCase).toList();
    if (alike.size() != 1) {
      throw Problem.UNKNOWN_ENUMERANT.unknown(text, type, values.names);
    }
    return values.ordinal(alike.get(0));
  }

  private long number(ColumnTree column, String text) {
    Kind kind = column.type.kind;
    long bits = numbers.bits(text, kind);
    if (text.length() > DIGITS
        && (kind == Kind.INT64 || kind == Kind.UINT64)
        && rounded.computeIfAbsent(column, this::roundedValues).contains(integer(bits, kind))) {
      throw Problem.ROUNDED_NUMBER.fault(Problem.quote(text));
    }
    return bits;
  }

  private Set<BigInteger> roundedValues(ColumnTree column) {
    Set<BigInteger> exact = new HashSet<>();
    Set<BigInteger> values = new HashSet<>();
    for (TableRow row : old) {
      if (row.get(column) instanceof Long bits) {
        BigInteger value = integer(bits, column.type.kind);
        exact.add(value);
        for (RoundingMode mode : List.of(RoundingMode.DOWN, RoundingMode.HALF_UP)) {
          values.add(new BigDecimal(value, new MathContext(DIGITS, mode)).toBigInteger());
        }
      }
    }
    values.removeAll(exact);
    return values;
  }

  private static BigInteger integer(long bits, Kind kind) {
    return kind.signed() ? BigInteger.valueOf(bits) : new BigInteger(Long.toUnsignedString(bits));
  }
}
