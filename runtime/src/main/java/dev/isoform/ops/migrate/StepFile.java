package dev.isoform.ops.migrate;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.assemble.AssemblyListener;
import dev.isoform.core.edit.NodeTree;
import dev.isoform.core.edit.StructNode;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Message;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.envelope.Formats;
import dev.isoform.schema.Place;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads a step file as data of {@code step.capnp}, and notes where each part stands. */
final class StepFile implements AssemblyListener {
  private static final RootType STEP = SchemaCatalog.of(builtIn()).evidentRoot();
  private static final List<String> OPTIONS = List.of("from", "to", "value", "only", "reads");

  /** The keys that go with each verb; those that end in a question mark may be left out. */
  private static final Map<String, List<String>> GRAMMAR =
      Map.of(
          "rename", List.of("to"),
          "move", List.of("to"),
          "default", List.of("value"),
          "map", List.of("to"),
          "unit", List.of("from?", "to?"),
          "narrow", List.of(),
          "drop", List.of("only?"),
          "java", List.of("reads?"));

  private final Path file;
  private final Findings findings = new Findings();
  private final Map<DataPath, Place> places = new HashMap<>();

  private StepFile(Path file) {
    this.file = file;
  }

  /** Compiles the schema in a file. */
  interface Schemas {
    Schema load(Path file) throws IOException;
  }

  static StepDefinition read(Path file, Schemas schemas) throws IOException {
    return new StepFile(file).read(schemas);
  }

  private StepDefinition read(Schemas schemas) throws IOException {
    StructNode root = parse();
    List<Change> changes = new ArrayList<>();
    for (StructNode entry : root.getList("changes", StructNode.class)) {
      changes.add(change(entry, place(DataPath.ROOT.field("changes").at(changes.size()))));
    }
    FormatVersion from = edition(root, "from", schemas);
    FormatVersion to = edition(root, "to", schemas);
    if (from != null && to != null && from.version().equals(to.version())) {
      findings.bad(place("to"), "both schemas have the version " + to.version());
    }
    findings.raise();
    return new StepDefinition(
        requireNonNull(from),
        requireNonNull(to),
        "drop".equals(root.get("unknown")),
        changes,
        place(places.containsKey(DataPath.ROOT.field("changes")) ? "changes" : "to"));
  }

  private StructNode parse() throws IOException {
    Options options = Options.DEFAULT.withType(STEP).with(yaml -> yaml.from = Codecs.of("yaml"));
    Message message = null;
    try (Source source = Source.of(file, options.limits())) {
      message = InputReader.open(source, options, warning -> {}, this).only("a step file");
    } catch (Fault fault) {
      tolerated(fault);
    }
    findings.raise();
    return NodeTree.root(requireNonNull(message), STEP, options.limits());
  }

  private Change change(StructNode entry, Place place) {
    String verb = entry.which().orElse("rename");
    String subject = text(entry, verb);
    Map<String, String> options = new HashMap<>();
    if (subject.isEmpty()) {
      findings.bad(
          place,
          "a change needs one of "
              + String.join(", ", new TreeSet<>(GRAMMAR.keySet()))
              + ", with a name after it");
      return new Change(verb, subject, options, List.of(), place);
    }
    List<String> keys = requireNonNull(GRAMMAR.get(verb));
    for (String key : OPTIONS) {
      if (keys.contains(key) && !entry.has(key)) {
        findings.bad(place, verb + " needs \"" + key + "\"");
      } else if (entry.has(key) && !keys.contains(key) && !keys.contains(key + "?")) {
        findings.bad(place, "\"" + key + "\" does not go with " + verb);
      } else if (entry.has(key)) {
        options.put(key, text(entry, key));
      }
    }
    List<String> reads =
        entry.getList("reads", Object.class).stream().map(String::valueOf).toList();
    return new Change(verb, subject, options, reads, place);
  }

  private @Nullable FormatVersion edition(StructNode root, String end, Schemas schemas)
      throws IOException {
    Place place = place(end);
    if (text(root, end).isEmpty()) {
      findings.bad(place, "a step needs \"" + end + "\", the name of a schema file");
      return null;
    }
    try {
      Schema schema = schemas.load(file.resolveSibling(text(root, end)));
      String name = text(root, end + "Type");
      SchemaCatalog catalog = SchemaCatalog.of(schema);
      RootType whole = name.isEmpty() ? catalog.evidentRoot() : catalog.root(name);
      StructDecl type = whole.declaration;
      String own = Formats.part(type, "version");
      String given = text(root, end + "Version");
      if (own.isEmpty() && given.isEmpty()) {
        findings.bad(place, type.name() + " has no $Iso.format, so give \"" + end + "Version\"");
      } else if (!own.isEmpty() && !given.isEmpty() && !own.equals(given)) {
        findings.bad(place(end + "Version"), "the schema has the version " + own);
      } else {
        return new FormatVersion(whole, own.isEmpty() ? given : own);
      }
    } catch (NoSuchFileException e) {
      findings.bad(
          place, "there is no schema " + Problem.quote(text(root, end)) + " beside the step");
    } catch (Fault fault) {
      if (fault.problem == Problem.NEEDS_TYPE) {
        findings.bad(place, "cannot tell the root type, so give \"" + end + "Type\"");
      } else {
        findings.add(place(end + "Type"), fault);
      }
    }
    return null;
  }

  private static String text(StructNode struct, String field) {
    return struct.get(field) instanceof String text ? text : "";
  }

  private Place place(String field) {
    return place(DataPath.ROOT.field(field));
  }

  private Place place(DataPath path) {
    return places.getOrDefault(path, Place.of(file.toString()));
  }

  @Override
  public void tolerated(Fault fault) {
    findings.add(fault.finding(file.toString()));
  }

  @Override
  public WantedPath root() {
    return node(DataPath.ROOT);
  }

  private WantedPath node(DataPath path) {
    return new WantedPath() {
      @Override
      public WantedPath child(DataPath.Step step) {
        return node(path.then(step));
      }

      @Override
      public void reached(long line, long column) {
        places.putIfAbsent(path, Place.inText(file.toString(), line, column));
      }
    };
  }

  private static Schema builtIn() {
    try (InputStream in = requireNonNull(StepFile.class.getResourceAsStream("step.capnp"))) {
      return Schema.parse(Map.of("step.capnp", in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
