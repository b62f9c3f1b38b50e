package dev.isoform.cli;

import dev.isoform.codec.Codec;
import dev.isoform.schema.Suggestions;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;

/** The {@code isoform} command. */
@Command(
    name = "isoform",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    synopsisSubcommandLabel = "COMMAND",
    description = {
      "Converts data between Cap'n Proto, XML, JSON and YAML, and loses nothing.",
      "",
      "Start with convert: give it an input, an output and the data's .capnp schema. Use validate to"
          + " check a file, table to get CSV or Parquet, and plot to draw numbers. Run 'isoform COMMAND --help'"
          + " for a command's options and examples.",
      ""
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  isoform convert top.netlist top.xml -s LogicalNetlist.capnp",
      "  isoform convert top.xml top.netlist -s LogicalNetlist.capnp",
      "  isoform validate top.xml -s LogicalNetlist.capnp",
      "  isoform table top.bin 'cells[*]' name -o cells.csv -s netlist.capnp",
      "  isoform plot copper.xdi -o copper.svg",
      "",
      "Exit status:",
      "  0  success, perhaps with warnings",
      "  1  the data or the schema is invalid, a limit is exceeded, or a check fails",
      "  2  wrong usage, or a file cannot be opened or written"
    })
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "convert",
          "validate",
          "compile",
          "eval",
          "id",
          "generate",
          "wrap",
          "unwrap",
          "get",
          "table",
          "patch",
          "plot",
          "compat",
          "migrate",
          "diff",
          "gds",
          "conformance",
          "info",
          "sign",
          "verify");

  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    // System.out would swallow a full disk or a closed pipe.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(
        run(new Console(System.in, out, new FileOutputStream(FileDescriptor.err)), arguments));
  }

  static int run(Console console, String... arguments) {
    if (arguments.length > 0 && arguments[0].equals("help")) {
      return run(
          console,
          Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help")).toArray(String[]::new));
    }
    try {
      Convert plain = PlainConvert.parse(console, arguments);
      return plain != null ? plain.call() : parseAndRun(console, arguments);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ServiceConfigurationError e) {
      console.err.println(
          "isoform: error: cannot load an encoding: "
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause())
              + "; put its libraries beside it, or remove it");
      return Report.USAGE;
    } finally {
      console.text.flush();
      console.err.flush();
    }
  }

  private static int parseAndRun(Console console, String... arguments) {
    // Each command costs reflection at start-up, so only the one that is named gets built.
    boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
    CommandLine line = line(named ? List.of(arguments[0]) : COMMANDS, console);
    line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(console.text)
        .setErr(console.err);
    line.setParameterExceptionHandler(
        (problem, given) -> {
          console.err.println("isoform: " + describe(problem));
          CommandLine.UnmatchedArgumentException.printSuggestions(problem, console.err);
          console.err.println(
              "Try '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
          return Report.USAGE;
        });
    return line.execute(arguments);
  }

  /** Picocli would list an enum's constants as Java spells them. */
  private static String describe(CommandLine.ParameterException problem) {
    ArgSpec argument = problem.getArgSpec();
    if (argument == null
        || problem.getValue() == null
        || !(problem.getCause() instanceof CommandLine.TypeConversionException)
        || !(argument.auxiliaryTypes()[0].isEnum() || argument.type().equals(Codec.class))) {
      return String.valueOf(problem.getMessage());
    }
    List<String> names =
        argument.type().equals(Codec.class)
            ? CodecNames.all()
            : Stream.of(argument.auxiliaryTypes()[0].getEnumConstants())
                .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                .toList();
    return "found "
        + '"'
        + problem.getValue().replaceAll("\\p{Cc}", " ")
        + '"'
        + " for "
        + (argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel())
        + ", expected one of "
        + String.join(", ", names)
        + Suggestions.hint(problem.getValue(), names);
  }

  /** The command line with all its commands. */
  static CommandLine line(Console console) {
    return line(COMMANDS, console);
  }

  private static CommandLine line(List<String> commands, Console console) {
    CommandLine line = new CommandLine(new Main());
    for (String name : commands) {
      line.addSubcommand(command(name, console));
    }
    return line;
  }

  private static Object command(String name, Console console) {
    return switch (name) {
      case "convert" -> new Convert(console);
      case "validate" -> new Validate(console);
      case "compile" -> new Compile(console);
      case "eval" -> new Eval(console);
      case "id" -> new NewId(console);
      case "generate" -> new Generate(console);
      case "compat" -> new Compat(console);
      case "migrate" -> new Migrate(console);
      case "wrap" -> new Wrap(console);
      case "unwrap" -> new Unwrap(console);
      case "get" -> new Get(console);
      case "table" -> new TableCommand(console);
      case "patch" -> new Patch(console);
      case "plot" -> new PlotCommand(console);
      case "gds" -> new GdsCommand(console);
      case "info" -> new Info(console);
      case "diff" -> new Diff(console);
      case "conformance" -> new Conformance(console);
      case "sign" -> new Sign(console);
      default -> new Verify(console);
    };
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "isoform "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
