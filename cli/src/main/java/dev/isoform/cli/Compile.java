package dev.isoform.cli;

import dev.isoform.capnp.CompiledSchemas;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform compile}. */
@Command(
    name = "compile",
    description = "Checks schemas, and can write the input for a plugin such as capnpc-c++.",
    footer = {
      "  isoform compile netlist.capnp",
      "  isoform compile -I include netlist.capnp --request - | capnpc-c++"
    })
final class Compile implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "SCHEMA", arity = "0..*", description = "The schema files.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--request",
      paramLabel = "OUT",
      order = 10,
      description =
          "Write the compiled schemas (a CodeGeneratorRequest) to this file; - is standard"
              + " output.")
  private @Nullable String request;

  @Mixin private SchemaOptions schemas = new SchemaOptions();
  @Mixin private Report report = new Report();

  Compile(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (schemas.file != null) {
      files.add(schemas.file);
    }
    if (files.isEmpty() && !schemas.namesBuiltIn()) {
      report.fail(Report.USAGE, "usage", "isoform", "compile needs a schema file");
    } else {
      report.attempt(files.isEmpty() ? "isoform" : files.get(0), this::compile);
    }
    return report.finish(console, request != null && Console.standardOutput(request));
  }

  private void compile() throws IOException {
    Schema schema = schemas.load(files);
    CompiledSchemas.check(schema);
    if (request != null) {
      byte[] bytes = CompiledSchemas.request(schema);
      console.write(request, out -> out.write(bytes));
    }
  }
}
