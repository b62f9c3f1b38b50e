package dev.isoform.tables.csv;

import dev.isoform.core.plan.Kind;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Numbers;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of one table, whose decimal mark is a point or a comma. */
public final class CsvNumbers {
  /** One mark before three digits, which may be a decimal mark or may set off thousands. */
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}");

  private static final Pattern GROUPED =
      Pattern.compile(
          "([-+]?[1-9]\\d{0,2}([.,' \u00a0\u202f\u2019])\\d{3}(?:\\2\\d{3}){0,100})(?:(?!\\2)([.,])(\\d*))?");
  private static final Pattern PLAIN = Pattern.compile("[-+]?\\d*([.,])\\d*(?:[eE][-+]?\\d+)?");
  private static final Pattern SCIENTIFIC =
      Pattern.compile("[-+]?\\d{1,30}(?:\\.\\d{0,30})?[eE][-+]?\\d{1,3}");

  /** From here on a spreadsheet shows an integer with an exponent, and saves what it shows. */
  private static final BigDecimal SHOWN_ROUNDED = BigDecimal.TEN.pow(11);

  /** From here on a double does not hold every integer. */
  private static final BigDecimal HELD_ROUNDED = BigDecimal.valueOf(1L << 53);

  private final char separator;
  private boolean points;
  private boolean commas;

  public CsvNumbers(char separator) {
    this.separator = separator;
  }

  /** Learns the decimal mark from a cell. All are observed before any is read. */
  public void observe(String cell) {
    String text = cell.strip();
    if (!hasMark(text) || EITHER.matcher(text).matches()) {
      return;
    }
    Matcher grouped = GROUPED.matcher(text);
    Matcher plain = PLAIN.matcher(text);
    if (grouped.matches()) {
      points |= ".".equals(grouped.group(3)) || ",".equals(grouped.group(2));
      commas |= ",".equals(grouped.group(3)) || ".".equals(grouped.group(2));
    } else if (plain.matches()) {
      points |= ".".equals(plain.group(1));
      commas |= ",".equals(plain.group(1));
    }
  }

  private static boolean hasMark(String text) {
    return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
  }

  /** The bits of an integer or a float. */
  public long bits(String cell, Kind kind) {
    String text = cell.strip().replace('\u2212', '-');
    boolean integer = kind.signed() || kind.unsigned();
    Matcher either = EITHER.matcher(text);
    String number;
    if (either.matches()) {
      if (integer || !isDecimalMark(either.group(1).charAt(0))) {
        String fraction = text.replace(',', separator == ';' ? ',' : '.') + "0";
        throw Problem.AMBIGUOUS_NUMBER.fault(
            Problem.quote(text), text.replaceAll("[.,]", ""), fraction);
      }
      number = text.replace(',', '.');
    } else {
      number = withPoint(text);
    }
    if (!integer) {
      return Numbers.real(number.toCharArray(), 0, number.length(), kind);
    }
    long bits = Numbers.integer(number, kind);
    if (rounded(number)) {
      throw Problem.ROUNDED_NUMBER.fault(Problem.quote(text));
    }
    return bits;
  }

  private boolean isDecimalMark(char mark) {
    if (points || commas) {
      return points != commas && points == (mark == '.');
    }
    return (mark == ',') == (separator == ';');
  }

  /** The number with a decimal point, and with nothing between its thousands. */
  private static String withPoint(String text) {
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      String whole = grouped.group(1).replace(grouped.group(2), "");
      return grouped.group(3) == null ? whole : whole + "." + grouped.group(4);
    }
    return text.indexOf(',') >= 0 && PLAIN.matcher(text).matches() ? text.replace(',', '.') : text;
  }

  /** Whether an integer is spelt as a float that cannot have held all its digits. */
  private static boolean rounded(String number) {
    if (SCIENTIFIC.matcher(number).matches()) {
      BigDecimal value = new BigDecimal(number).abs();
      return value.compareTo(value.scale() < 0 ? SHOWN_ROUNDED : HELD_ROUNDED) >= 0;
    }
    return number.contains(".") && new BigDecimal(number).abs().compareTo(HELD_ROUNDED) >= 0;
  }
}
