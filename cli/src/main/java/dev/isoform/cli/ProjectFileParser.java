package dev.isoform.cli;

import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Place;
import dev.isoform.schema.Suggestions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Reads the entries of a {@link ProjectFile}. */
final class ProjectFileParser {
  private static final List<String> ENTRY_KEYS =
      List.of("match", "schema", "type", "imports", "overlays");

  private final Path file;

  private ProjectFileParser(Path file) {
    this.file = file;
  }

  static List<ProjectFile.Entry> parse(Path file) throws IOException {
    return new ProjectFileParser(file).entries();
  }

  private List<ProjectFile.Entry> entries() throws IOException {
    Node root = compose();
    Node files = isAbsent(root) ? null : mapping(root, List.of("files")).get("files");
    if (files == null || isAbsent(files)) {
      return List.of();
    } else if (files instanceof SequenceNode list) {
      return list.getValue().stream().map(this::entry).toList();
    }
    throw wrong(files, "a list of entries");
  }

  private @Nullable Node compose() throws IOException {
    byte[] content = Files.readAllBytes(file);
    try {
      return new Compose(LoadSettings.builder().setSchema(new CoreSchema()).build())
          .composeInputStream(new ByteArrayInputStream(content))
          .orElse(null);
    } catch (MarkedYamlEngineException e) {
      String context =
          e.getContext() == null || e.getContext().isEmpty() ? "" : e.getContext() + ", ";
      throw error(e.getProblemMark(), "not valid YAML: " + context + e.getProblem());
    } catch (YamlEngineException e) {
      throw error(Optional.empty(), "not valid YAML: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw error(Optional.empty(), "it is nested too deeply");
    }
  }

  private ProjectFile.Entry entry(Node node) {
    Map<String, Node> values = mapping(node, ENTRY_KEYS);
    List<ProjectFile.Glob> globs = items(values.get("match")).stream().map(this::glob).toList();
    if (globs.isEmpty()) {
      throw error(node.getStartMark(), "an entry needs \"match\", a pattern or a list of them");
    }
    List<String> overlays = new ArrayList<>();
    for (Node overlay : items(values.get("overlays"))) {
      overlays.add(OverlayNames.isShipped(text(overlay)) ? text(overlay) : path(overlay));
    }
    Node schema = values.get("schema");
    Node type = values.get("type");
    return new ProjectFile.Entry(
        place(node.getStartMark()),
        globs,
        schema == null ? null : path(schema),
        type == null ? null : text(type),
        items(values.get("imports")).stream().map(this::path).toList(),
        overlays);
  }

  /** Two stars and a slash also match no folder at all, as they do for git and Maven. */
  private ProjectFile.Glob glob(Node node) {
    String glob = text(node);
    String pattern = glob.replaceFirst("^\\.?/", "").replaceAll("\\*\\*/(?![^{]*})", "{**/,}");
    try {
      return new ProjectFile.Glob(
          file.getFileSystem().getPathMatcher("glob:" + pattern), glob.contains("/"));
    } catch (PatternSyntaxException e) {
      throw error(node.getStartMark(), "\"" + glob + "\" is not a pattern: " + e.getDescription());
    }
  }

  private Map<String, Node> mapping(@Nullable Node node, List<String> known) {
    String expected = String.join(", ", known);
    if (!(node instanceof MappingNode mapping)) {
      throw wrong(node, "a mapping with " + expected);
    }
    Map<String, Node> values = new HashMap<>();
    for (NodeTuple pair : mapping.getValue()) {
      String key = text(pair.getKeyNode());
      Optional<Mark> mark = pair.getKeyNode().getStartMark();
      if (!known.contains(key)) {
        throw error(
            mark,
            "found the key \"" + key + "\", expected " + expected + Suggestions.hint(key, known));
      } else if (values.put(key, pair.getValueNode()) != null) {
        throw error(mark, "the key \"" + key + "\" is given twice");
      }
    }
    return values;
  }

  /** A single value stands for a list of one. */
  private static List<Node> items(@Nullable Node node) {
    return node == null || isAbsent(node)
        ? List.of()
        : node instanceof SequenceNode list ? list.getValue() : List.of(node);
  }

  private String path(Node node) {
    try {
      return file.resolveSibling(text(node)).toString();
    } catch (InvalidPathException e) {
      throw error(node.getStartMark(), "not a path: " + e.getReason());
    }
  }

  private String text(Node node) {
    if (node instanceof ScalarNode scalar && !isAbsent(node)) {
      return scalar.getValue();
    }
    throw wrong(node, "a name");
  }

  private static boolean isAbsent(@Nullable Node node) {
    return node == null
        || (node instanceof ScalarNode scalar
            && (scalar.getValue().isEmpty() || scalar.getTag().equals(Tag.NULL)));
  }

  private IsoformException wrong(@Nullable Node node, String expected) {
    String found =
        isAbsent(node)
            ? "nothing"
            : node instanceof ScalarNode scalar
                ? '"' + scalar.getValue() + '"'
                : node instanceof SequenceNode ? "a list" : "a mapping";
    return error(
        node == null ? Optional.empty() : node.getStartMark(),
        "found " + found + ", expected " + expected);
  }

  private IsoformException error(Optional<Mark> mark, String message) {
    return new IsoformException(Finding.error("bad-project-file", place(mark), message));
  }

  private Place place(Optional<Mark> mark) {
    return mark.map(at -> Place.inText(file.toString(), at.getLine() + 1L, at.getColumn() + 1L))
        .orElse(Place.of(file.toString()));
  }
}
