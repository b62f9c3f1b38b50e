package dev.isoform.cli;

import dev.isoform.schema.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code isoform.yaml}, which gives the schema options for files by their names.
 *
 * @param folder the absolute path of the folder that it is in
 */
record ProjectFile(Path folder, List<Entry> entries) {
  static final String NAME = "isoform.yaml";

  /** One entry of {@code files}. Its paths are from the working folder. */
  record Entry(
      Place place,
      List<Glob> globs,
      @Nullable String schema,
      @Nullable String type,
      List<String> imports,
      List<String> overlays) {}

  /** A pattern for a file's name or, if it has a slash, for its path from the folder. */
  record Glob(PathMatcher matcher, boolean wholePath) {}

  /** The one in a folder or the nearest above; null if there is none. */
  static @Nullable ProjectFile find(Path workingFolder) throws IOException {
    Path working = workingFolder.toAbsolutePath();
    for (Path folder = working; folder != null; folder = folder.getParent()) {
      if (Files.isRegularFile(folder.resolve(NAME))) {
        Path file = workingFolder.resolve(working.relativize(folder)).resolve(NAME);
        return new ProjectFile(folder, ProjectFileParser.parse(file));
      }
    }
    return null;
  }

  /** The first entry that matches the first of these files that any matches. */
  @Nullable Entry entryFor(List<String> files) {
    for (String file : files) {
      Path path = Path.of(file).toAbsolutePath().normalize();
      Path name = path.getFileName();
      if (Console.standard(file) || name == null) {
        continue;
      }
      Path relative = folder.getRoot().equals(path.getRoot()) ? folder.relativize(path) : path;
      for (Entry entry : entries) {
        if (entry.globs().stream()
            .anyMatch(glob -> glob.matcher().matches(glob.wholePath() ? relative : name))) {
          return entry;
        }
      }
    }
    return null;
  }
}
