package dev.isoform.tables;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.tables.plot.Picture;
import dev.isoform.tables.plot.PlotData;
import dev.isoform.tables.plot.SpectrumColumns;
import dev.isoform.tables.plot.TableColumns;
import dev.isoform.tables.source.SpectrumTable;
import dev.isoform.tables.source.TableSource;
import dev.isoform.tables.source.TableSources;
import java.io.IOException;
import java.util.List;

/**
 * Plots columns of a file as an SVG or PNG picture. It is immutable and safe to share. Where there
 * is no display, run Java with {@code -Djava.awt.headless=true}.
 *
 * <pre>{@code
 * Plot.of(isoform)
 *     .withX("time")
 *     .withY(List.of("speed"))
 *     .write(Input.of(log), Output.of(Path.of("speed.svg")), Plot.Format.SVG);
 * }</pre>
 */
public final class Plot {
  /** The kinds of picture. */
  public enum Format {
    /** Scalable Vector Graphics, in which text stays text. */
    SVG,
    /** Portable Network Graphics. */
    PNG
  }

  private final Isoform isoform;
  private final String rows;
  private final TableColumns columns;
  private final boolean points;
  private final String title;

  private Plot(Isoform isoform, String rows, TableColumns columns, boolean points, String title) {
    this.isoform = isoform;
    this.rows = rows;
    this.columns = columns;
    this.points = points;
    this.title = title;
  }

  /**
   * Returns a plot with the default settings. For a spectrum, it shows absorption against energy.
   */
  public static Plot of(Isoform isoform) {
    return new Plot(isoform, "", new TableColumns("", List.of()), false, "");
  }

  /** Returns a copy that has a row for each match of a path. By default, each message is a row. */
  public Plot withRows(String path) {
    return new Plot(isoform, path, columns, points, title);
  }

  /**
   * Returns a copy with this column on the horizontal axis. The default is the row's number, or a
   * spectrum's energy.
   */
  public Plot withX(String column) {
    return new Plot(isoform, rows, new TableColumns(column, columns.ys()), points, title);
  }

  /** Returns a copy that draws these columns, which share the vertical axis. */
  public Plot withY(List<String> ys) {
    return new Plot(isoform, rows, new TableColumns(columns.x(), ys), points, title);
  }

  /**
   * Returns a copy that draws a dot for each row if {@code dots} is true. By default, it draws a
   * line through the rows.
   */
  public Plot withPoints(boolean dots) {
    return new Plot(isoform, rows, columns, dots, title);
  }

  /** Returns a copy with this title above the plot. */
  public Plot withTitle(String text) {
    return new Plot(isoform, rows, columns, points, text);
  }

  /**
   * Reads the input, and writes the picture.
   *
   * @throws dev.isoform.schema.IsoformException if the input is faulty, a column does not hold
   *     numbers, there is no point to draw, or this Java cannot draw
   */
  public void write(Input in, Output out, Format format) throws IOException {
    try {
      requireGraphics();
      Picture picture = new Picture(read(in), title, points);
      out.write(format == Format.SVG ? picture::writeSvg : picture::writePng);
    } catch (Fault fault) {
      throw fault.report(in.toString());
    }
  }

  private PlotData read(Input in) throws IOException {
    try (TableSource table = TableSources.open(isoform, in, rows, columns.all())) {
      if (!(table instanceof SpectrumTable spectrum)) {
        return columns.read(table);
      } else if (!rows.isEmpty()) {
        throw Problem.CANNOT_PLOT.fault(
            Problem.quote(rows),
            "it stands in the place of the rows; name a column with --x or --y");
      }
      return new SpectrumColumns(spectrum).read(columns);
    }
  }

  private static void requireGraphics() {
    try {
      Picture.probeGraphics();
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (RuntimeException | Error e) {
      if (e instanceof NoClassDefFoundError && String.valueOf(e.getMessage()).startsWith("org/")) {
        throw e; // The class path lacks a library, which is no fault of this Java.
      }
      // AWTError cannot be named here, since it may be among the classes that are missing.
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw Problem.NO_GRAPHICS.fault(Problem.line(String.valueOf(cause.getMessage())));
    }
  }
}
