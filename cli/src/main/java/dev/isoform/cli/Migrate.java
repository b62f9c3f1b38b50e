package dev.isoform.cli;

import dev.isoform.runtime.Migration;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform migrate}. */
@Command(
    name = "migrate",
    description = "Converts a file to another version of its format, by following step files.",
    footer = {
      "  isoform migrate old.bin new.bin --steps steps --to-version 3",
      "  isoform migrate old.yaml new.yaml --steps steps --to-version 3 -s v1.capnp",
      "  isoform migrate old.bin new.bin --steps steps --to-version 3 \\",
      "      --from-version 1 --class-path steps.jar"
    })
final class Migrate implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "IN", description = "The input file.")
  private String in = "";

  @Parameters(index = "1", paramLabel = "OUT", description = "The output file.")
  private String out = "";

  @Option(
      names = "--steps",
      paramLabel = "DIR",
      required = true,
      order = 4,
      description = "The folder of step files. Each says how to get from one version to another.")
  private String steps = "";

  @Option(
      names = "--to-version",
      paramLabel = "V",
      required = true,
      order = 5,
      description = "The version to convert to, like 3.1.0, or its start, like 3.")
  private String to = "";

  @Option(
      names = "--from-version",
      paramLabel = "V",
      order = 6,
      description =
          "The input's version. Needed only if its envelope, its XML root and --schema do not"
              + " give it.")
  private String from = "";

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      order = 7,
      description = "Jars and folders with the Java classes that the step files name.")
  private List<String> classPath = new ArrayList<>();

  @Mixin private InputOptions inputs = new InputOptions();
  @Mixin private OutputOptions outputs = new OutputOptions();

  Migrate(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (inputs.prepare()) {
      inputs.report.attempt(steps, this::migrate);
    }
    return inputs.report.finish(console, Console.standardOutput(out));
  }

  private void migrate() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String path : classPath) {
      for (String entry : path.split(File.pathSeparator, -1)) {
        if (!entry.isEmpty()) {
          urls.add(Path.of(entry).toRealPath().toUri().toURL());
        }
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), Migrate.class.getClassLoader())) {
      Migration migration =
          Migration.of(Path.of(steps), to).withFromVersion(from).withClassLoader(loader);
      outputs.transform(
          console,
          inputs,
          in,
          out,
          (isoform, input, output) ->
              isoform.migrate(input, output, migration.withImports(inputs.imports())));
    }
  }
}
