package dev.isoform.domains.xdi.format;

import dev.isoform.core.plan.ValidationLevel;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The stages of validation. A finding has a path, and a line if the scan knows it. */
final class Checks {
  private static final Pattern VERSION = Pattern.compile("\\d++\\.\\d++(?:\\.\\d++)?");
  private static final Pattern FAMILY = Pattern.compile("[A-Za-z_][\\w-]*+");
  private static final Pattern TAG = Pattern.compile("[\\w-]++");

  /** Each has the next bit of the library's mask. */
  private static final List<String> RECOMMENDED =
      List.of(
          "Facility.name", "Facility.xray_source", "Beamline.name", "Scan.start_time", "Column.1");

  private final Scan scan;
  private final Consumer<Fault> findings;

  /** Whether to report only what breaks the specification, and each such thing once. */
  private final boolean brief;

  private Checks(Scan scan, boolean brief, Consumer<Fault> findings) {
    this.scan = scan;
    this.brief = brief;
    this.findings = findings;
  }

  static void validate(Scan scan, ValidationLevel stage, Consumer<Fault> findings) {
    new Checks(scan, false, findings).run(stage);
  }

  /** What a conversion warns of. */
  static void breaches(Scan scan, Consumer<Fault> findings) {
    new Checks(scan, true, findings).run(ValidationLevel.ALL);
  }

  static Fault stray(String line) {
    return Library.READ.code(
        Library.STRAY_LINE,
        Problem.XDI_LAYOUT.fault(Problem.quote(line), "# at the start of each line of the header"));
  }

  /** The fault of the first column that is not as long as the first. */
  static Optional<Fault> ragged(Scan scan) {
    for (int i = 1; i < scan.columns.size(); i++) {
      int length = scan.columns.get(i).values.length;
      if (length != scan.rows()) {
        Fault fault = Problem.XDI_RAGGED.fault("column", length, scan.rows());
        return Optional.of(Library.READ.code(Library.RAGGED, fault).in(i).in("columns"));
      }
    }
    return Optional.empty();
  }

  private void run(ValidationLevel stage) {
    for (int i = 0; i < scan.fields.size(); i++) {
      form(i);
    }
    table();
    breaks();
    angles();
    if (stage.compareTo(ValidationLevel.REQUIRED) >= 0) {
      required("Element.symbol", 1, 1);
      required("Element.edge", 2, 2);
      required("Mono.d_spacing", 4, 8);
    }
    if (stage.compareTo(ValidationLevel.RECOMMENDED) >= 0 && !brief) {
      recommended();
    }
    if (stage == ValidationLevel.ALL) {
      items();
      labels();
    }
  }

  private void form(int at) {
    Scan.Entry field = scan.fields.get(at);
    String name = Problem.quote(field.name());
    if (!field.malformed().isEmpty() && !field.malformed().startsWith("#")) {
      inField(at, stray(field.malformed()));
    } else if (!field.malformed().isEmpty() || !field.name().contains(".")) {
      String found = field.malformed().isEmpty() ? name : Problem.quote(field.malformed());
      malformed(at, Library.BAD_FIELD, found, "Family.tag: value, or # /// before comments");
    } else if (!FAMILY.matcher(field.family()).matches()) {
      malformed(
          at,
          Library.BAD_FAMILY,
          name,
          "a family of letters, digits, _ and -, with a letter first");
    } else if (!TAG.matcher(field.tag()).matches()) {
      malformed(at, Library.BAD_TAG, name, "one dot, then a tag of letters, digits, _ and -");
    } else if (field.value().isEmpty() && !brief) {
      malformed(at, Library.BAD_FIELD, name + " with no value", "a value, or no such field");
    } else if (field.name().equalsIgnoreCase("Outer.value") && !Numerals.usable(field.value())) {
      inField(at, Table.notNumber(field.value()));
    } else if (field.name().startsWith("_")) {
      inField(at, Problem.XDI_FIELD.fault(name, "a family with a letter first").asWarning());
    }
  }

  private void malformed(int at, int code, String found, String expected) {
    inField(at, Library.READ.code(code, Problem.XDI_FIELD.fault(found, expected)));
  }

  private void table() {
    Optional<Fault> ragged = ragged(scan);
    ragged.ifPresent(findings);
    if (ragged.isEmpty() && scan.rows() == 0) {
      report(
          Problem.XDI_LAYOUT.fault("no rows", "a table of numbers").in("columns"), scan.labelLine);
    }
    for (int column = 0; column < scan.columns.size(); column++) {
      cells(column, Double::isNaN, "nan", fault -> Library.READ.code(Library.NOT_NUMERIC, fault));
      cells(column, Double::isInfinite, "inf", Fault::asWarning);
    }
  }

  /** One finding for all such cells of a column, since a dead channel has one in every row. */
  private void cells(int column, DoublePredicate faulty, String word, UnaryOperator<Fault> grade) {
    double[] values = scan.columns.get(column).values;
    int first = 0;
    int count = 0;
    for (int row = 0; row < values.length; row++) {
      if (faulty.test(values[row]) && count++ == 0) {
        first = row;
      }
    }
    if (count > 0) {
      String found = count == 1 ? word : word + " in " + count + " rows";
      Fault fault = grade.apply(Problem.XDI_NUMBER.fault(found, "a finite number"));
      report(fault.in(first).in("values").in(column).in("columns"), scan.rowLine(first));
    }
  }

  private void breaks() {
    boolean unlabelled = scan.columns.stream().allMatch(column -> column.label.isEmpty());
    boolean commented = false;
    for (int i = 0; i < scan.breaks.size(); i++) {
      Scan.Break line = scan.breaks.get(i);
      Fault fault = null;
      if (line.row() > scan.rows()) {
        fault = Problem.ABOVE_RANGE.fault(line.row(), scan.rows()).in("row");
      } else if (line.outer()) {
        fault = Numerals.usable(line.text()) ? null : Table.notNumber(line.text());
      } else if (!commented) {
        commented = true;
        String labels = "one label for each of the " + scan.columns.size() + " columns";
        String expected =
            line.row() > 0
                ? "no comment in the table"
                : unlabelled ? labels : labels + ", and no comment in the table";
        fault = Problem.XDI_LAYOUT.fault(Problem.quote(line.text()), expected).asWarning();
      }
      if (fault != null) {
        report(fault.in(i).in("breaks"), line.line());
      }
    }
  }

  private void angles() {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < scan.columns.size(); i++) {
      scan.declared(i).stream().limit(1).forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
    }
    if (names.contains("angle")
        && !names.contains("energy")
        && !Dictionary.spacing(scan.field("Mono.d_spacing").orElse(""))) {
      inHeader(Library.READ.code(Library.NO_D_SPACING, Problem.XDI_ANGLES.fault()));
    }
  }

  private void required(String name, int absent, int invalid) {
    int at = scan.find(name);
    if (at < 0) {
      inHeader(Library.REQUIRED.code(absent, Problem.MISSING_REQUIRED.fault(name, "XDI")));
    } else if (!brief) {
      Scan.Entry field = scan.fields.get(at);
      Dictionary.Failure failure = Dictionary.check(name, field.value());
      if (failure != null) {
        Fault fault = Problem.XDI_REQUIRED.fault(field.name(), Problem.quote(field.value()));
        inField(at, Library.REQUIRED.code(invalid, fault));
      }
    }
  }

  private void recommended() {
    for (int i = 0; i < RECOMMENDED.size(); i++) {
      String name = RECOMMENDED.get(i);
      if (scan.find(name) < 0) {
        inHeader(Library.RECOMMENDED.code(1 << i, Problem.MISSING_RECOMMENDED.fault(name, "XDI")));
      }
    }
  }

  private void items() {
    if (!VERSION.matcher(scan.version).matches()) {
      Fault fault =
          Problem.XDI_VALUE.fault("the version", Problem.quote(scan.version), "one like 1.0");
      report(fault.asWarning().in("version"), scan.versionLine);
    }
    String applications = String.join(" ", scan.applications).toLowerCase(Locale.ROOT);
    for (int i = 0; i < scan.fields.size(); i++) {
      Scan.Entry field = scan.fields.get(i);
      Dictionary.Failure failure = Dictionary.check(field.name(), field.value());
      if (failure != null) {
        Fault fault =
            Problem.XDI_VALUE.fault(field.name(), Problem.quote(field.value()), failure.expected());
        inField(
            i, failure.code() == 0 ? fault.asWarning() : Library.ITEM.code(failure.code(), fault));
      } else if (!brief
          && FAMILY.matcher(field.family()).matches()
          && !Dictionary.defines(field.family())
          && !applications.contains(field.family().toLowerCase(Locale.ROOT))) {
        Fault fault =
            Problem.XDI_EXTENSION.fault(Problem.line(field.name()), Problem.line(field.family()));
        inField(i, Library.ITEM.code(104, fault));
      }
    }
  }

  private void labels() {
    for (int i = 0; i < scan.fields.size() && !scan.columns.isEmpty(); i++) {
      Scan.Entry field = scan.fields.get(i);
      if (!field.family().equalsIgnoreCase("Column") || !field.tag().matches("\\d{1,9}")) {
        continue;
      }
      int column = Integer.parseInt(field.tag()) - 1;
      if (column < 0 || column >= scan.columns.size()) {
        inField(i, Problem.XDI_NO_COLUMN.fault(field.name(), scan.columns.size()).asWarning());
      } else if (scan.find(field.name()) == i) {
        String label = scan.columns.get(column).label;
        if (!label.isEmpty() && !label.equalsIgnoreCase(scan.name(column))) {
          Fault fault =
              Problem.XDI_LABEL.fault(
                  field.name(), Problem.quote(scan.name(column)), Problem.quote(label));
          inField(i, fault.asWarning());
        }
      }
    }
  }

  private void inField(int at, Fault fault) {
    report(fault.in(at).in("fields"), scan.fields.get(at).line());
  }

  private void inHeader(Fault fault) {
    report(fault.in("fields"), scan.versionLine);
  }

  private void report(Fault fault, int line) {
    findings.accept(line > 0 ? fault.atLine(line, 1) : fault);
  }
}
