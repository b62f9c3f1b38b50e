package dev.isoform.cli;

import dev.isoform.runtime.Input;
import dev.isoform.tables.TablePatch;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform patch}. */
@Command(
    name = "patch",
    description = "Replaces one part of a file, and keeps the rest.",
    footer = {
      "  isoform patch a.device constraints rules.yaml b.device -s DeviceResources.capnp",
      "  isoform patch top.bin 'nets[name=clk]' record.json top.bin -s netlist.capnp",
      "  isoform patch top.bin cells cells.csv top.bin -s netlist.capnp"
    })
final class Patch implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "IN", description = "The input file.")
  private String in = "";

  @Parameters(
      index = "1",
      paramLabel = "PATH",
      description = "The path to the value, like nets[3].name. A dot means the root.")
  private String path = "";

  @Parameters(
      index = "2",
      paramLabel = "FRAGMENT",
      description =
          "A file with the new value: the output of get, a plain value, or a CSV or TSV table"
              + " for a list.")
  private String fragment = "";

  @Parameters(index = "3", paramLabel = "OUT", description = "The output file.")
  private String out = "";

  @Option(
      names = "--fragment-from",
      converter = FragmentFormats.class,
      completionCandidates = FragmentFormats.class,
      paramLabel = "F",
      description =
          "The encoding of FRAGMENT, or csv or tsv. Needed for flat, flat-packed and"
              + " canonical, and for a table on standard input.")
  private @Nullable String format;

  @Mixin private InputOptions inputs = new InputOptions();
  @Mixin private OutputOptions outputs = new OutputOptions();

  Patch(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (Console.standard(in) && Console.standard(fragment)) {
      inputs.report.fail(
          Report.USAGE, "usage", "isoform", "IN and FRAGMENT cannot both be standard input");
    } else if (inputs.prepare()) {
      outputs.transform(
          console,
          inputs,
          in,
          out,
          (isoform, input, output) -> {
            Input value = console.input(fragment);
            String from = format == null ? tableFormat(fragment) : format;
            if ("csv".equals(from)) {
              TablePatch.csv(isoform).patch(input, path, value, output);
            } else if ("tsv".equals(from)) {
              TablePatch.tsv(isoform).patch(input, path, value, output);
            } else {
              isoform.patch(
                  input,
                  path,
                  from == null ? value : value.withCodec(CodecNames.named(from)),
                  output);
            }
          });
    }
    return inputs.report.finish(console, Console.standardOutput(out));
  }

  /** The kind of table that a file's name says it is, compressed or not; null for none. */
  private static @Nullable String tableFormat(String file) {
    String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|zst|bz2|xz)$", "");
    return name.endsWith(".csv") ? "csv" : name.endsWith(".tsv") ? "tsv" : null;
  }

  /** The names that {@code --fragment-from} takes. */
  static final class FragmentFormats implements ITypeConverter<String>, Iterable<String> {
    private static final List<String> TABLES = List.of("csv", "tsv");

    @Override
    public String convert(String name) {
      String lower = name.toLowerCase(Locale.ROOT);
      return TABLES.contains(lower) ? lower : CodecNames.named(name).id();
    }

    @Override
    public Iterator<String> iterator() {
      return Stream.concat(CodecNames.all().stream(), TABLES.stream()).iterator();
    }
  }
}
