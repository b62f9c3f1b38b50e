package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.conformance.Kit;
import dev.isoform.conformance.Results;
import dev.isoform.schema.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform conformance}. */
@Command(
    name = "conformance",
    description = "Tests whether another program reads and writes the encodings as Isoform does.",
    showEndOfOptionsDelimiterInUsageHelp = true,
    footer = {
      "  isoform conformance -- python3 adapter.py",
      "  isoform conformance --known-failures known.txt --junit report.xml -- ./adapter",
      "  isoform conformance -s netlist.capnp --seed 7 -- ./adapter",
      "  isoform conformance -- isoform conformance --serve",
      "  isoform conformance --export vectors"
    })
final class Conformance implements Callable<Integer> {
  private static final int MOST_SHOWN = 50;
  private static final int DEFAULT_COUNT = 20;
  private static final int MOST_VECTORS = 10_000;

  private enum Level {
    CORE,
    LOSSLESS,
    ENVELOPE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Console console;

  @Parameters(
      paramLabel = "COMMAND",
      description = "The command that starts the program to test, and its arguments.")
  private List<String> command = new ArrayList<>();

  @Mixin private SchemaOptions schema = new SchemaOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 4,
      description = "With --schema: the seed for random test vectors (default 1).")
  private @Nullable Long seed;

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 5,
      description = "With --schema: the number of random test vectors (default 20).")
  private @Nullable Integer count;

  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      split = ",",
      order = 6,
      description = "Run only these levels: core, lossless or envelope.")
  private List<Level> levels = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "PATTERN",
      order = 7,
      description = "Run only the test vectors whose ids match, like 'core/floats-*'.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--known-failures",
      paramLabel = "FILE",
      order = 8,
      description =
          "A file that lists the checks that are expected to fail, with one id or pattern on"
              + " each line.")
  private @Nullable Path knownFailures;

  @Option(
      names = "--strict",
      order = 9,
      description =
          "Fail the checks that the program does not support. By default they are skipped.")
  private boolean strict;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 10,
      description = "How long to wait for each answer (default 10).")
  private @Nullable Double timeout;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      order = 11,
      description = "Write the results to this file as JUnit XML.")
  private @Nullable String junit;

  @Option(
      names = "--export",
      paramLabel = "DIR",
      order = 12,
      description = "Write the test vectors to this folder, and run no test.")
  private @Nullable Path export;

  @Option(
      names = "--serve",
      order = 13,
      description = "Act as the program under test: answer requests on standard input and output.")
  private boolean serve;

  @Mixin private Report report = new Report();

  Conformance(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if ((serve ? 1 : 0) + (export == null ? 0 : 1) + (command.isEmpty() ? 0 : 1) != 1) {
      misuse("expected one of a command after --, --serve and --export");
    } else if (schema.file == null && (seed != null || count != null || schema.type != null)) {
      misuse("--seed, --count and --type go with --schema");
    } else if (!schema.overlays.isEmpty()) {
      misuse("vectors are made from a schema alone, with no --overlay");
    } else if (count != null && count > MOST_VECTORS) {
      misuse("the count must be at most " + MOST_VECTORS + "; use more seeds");
    } else {
      report.attempt("isoform", this::perform);
    }
    return report.finish(console, serve || "-".equals(junit));
  }

  private void perform() throws IOException {
    if (serve) {
      Kit.serve(console.in, console.out);
      return;
    }
    Kit kit;
    try {
      kit = kit();
    } catch (IllegalArgumentException e) {
      misuse(String.valueOf(e.getMessage()));
      return;
    }
    if (export != null) {
      kit.export(export);
      return;
    }
    Results results = kit.run(command);
    show(results);
    if (junit != null) {
      console.write(junit, results::writeJUnit);
    }
  }

  private Kit kit() throws IOException {
    Kit kit =
        schema.file == null
            ? Kit.standard()
            : Kit.random(
                Path.of(schema.file),
                schema.type,
                seed == null ? 1 : seed,
                count == null ? DEFAULT_COUNT : count,
                schema.imports().toArray(Path[]::new));
    kit = levels.isEmpty() ? kit : kit.withOnly(levels.stream().map(Level::toString).toList());
    kit = only.isEmpty() ? kit : kit.withOnly(only);
    kit = timeout == null ? kit : kit.withTimeout(Duration.ofMillis((long) (timeout * 1000)));
    kit = knownFailures == null ? kit : kit.withKnownFailures(patterns(knownFailures));
    return kit.withStrict(strict);
  }

  private static List<String> patterns(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8)
        .lines()
        .map(line -> line.replaceAll("#.*|\ufeff", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private void show(Results results) {
    List<Finding> failures = results.findings();
    int shown = report.json() ? failures.size() : Math.min(failures.size(), MOST_SHOWN);
    failures.subList(0, shown).forEach(report::add);
    if (shown < failures.size()) {
      String message = (failures.size() - shown) + " more failures; --junit lists them all";
      report.fail(Report.INVALID, "more-findings", "isoform", message);
    }
    report.more =
        json -> {
          json.writeStringField("implementation", results.implementation());
          for (Map.Entry<String, Long> counted : results.counts().entrySet()) {
            json.writeNumberField(counted.getKey(), counted.getValue());
          }
        };
    if (report.forPeople() && !"-".equals(junit)) {
      console.text.print(results.table());
      console.text.flush();
    }
  }

  private void misuse(String message) {
    report.fail(Report.USAGE, "usage", "isoform", message);
  }
}
