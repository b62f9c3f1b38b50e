package dev.isoform.cli;

import dev.isoform.tables.Plot;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform plot}. */
@Command(
    name = "plot",
    description = "Plots numbers from a file, as an SVG or PNG picture.",
    footer = {
      "  isoform plot copper.xdi -o copper.svg",
      "  isoform plot copper.xdi --y i0 itrans --points -o counts.png",
      "  isoform plot rlog '[*].carState' --x /logMonoTime --y vEgo -o speed.svg -s log.capnp"
    })
final class PlotCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "IN", description = "The input file.")
  private String in = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ROWS",
      description =
          "A path that chooses the rows, like 'cells[*]'. By default, each message is a row.")
  private String rows = "";

  @Option(
      names = "--x",
      paramLabel = "COLUMN",
      order = 1,
      description =
          "The column for the horizontal axis. By default, the row's number or a spectrum's"
              + " energy.")
  private String x = "";

  @Option(
      names = "--y",
      arity = "1..*",
      paramLabel = "COLUMN",
      order = 2,
      description = "The columns to draw. By default, a spectrum's absorption.")
  private List<String> ys = new ArrayList<>();

  @Option(names = "--points", order = 3, description = "Draw dots in place of lines.")
  private boolean points;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      order = 4,
      description = "The title above the plot.")
  private String title = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      order = 5,
      description = "A .svg or .png file, or - for SVG on standard output.")
  private String out = "";

  @Mixin private InputOptions inputs = new InputOptions();

  PlotCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    // Java would otherwise connect to whatever DISPLAY names.
    System.setProperty("java.awt.headless", "true");
    String name = out.toLowerCase(Locale.ROOT);
    boolean png = name.endsWith(".png");
    if (!png && !name.endsWith(".svg") && !Console.standardOutput(out)) {
      inputs.report.fail(
          Report.USAGE, "output-name", out, "a plot's name must end in .svg or .png");
    } else if (inputs.prepare()) {
      inputs.read(
          console,
          in,
          (isoform, input) -> {
            OverwriteGuard.spare("the input", in, out);
            Plot.of(isoform)
                .withRows(rows)
                .withX(x)
                .withY(ys)
                .withPoints(points)
                .withTitle(title)
                .write(input, console.output(out), png ? Plot.Format.PNG : Plot.Format.SVG);
          });
    }
    inputs.report.addNote(
        0, "; plot reads only one file", error -> !rows.isEmpty() && new File(rows).isFile());
    return inputs.report.finish(console, Console.standardOutput(out));
  }
}
