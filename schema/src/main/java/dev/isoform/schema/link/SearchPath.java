package dev.isoform.schema.link;

import dev.isoform.schema.spelling.Spelling;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds files on disk, and failing that among the built-in ones. */
final class SearchPath implements Finder {
  static final List<String> BUILT_IN =
      List.of(
          "/isoform.capnp",
          "/capnp/c++.capnp",
          "/capnp/java.capnp",
          "/capnp/stream.capnp",
          "/capnp/compat/json.capnp");

  private final List<Path> folders;

  SearchPath(List<Path> importFolders) {
    folders = new ArrayList<>(importFolders);
    folders.add(Path.of("/usr/local/include"));
    folders.add(Path.of("/usr/include"));
  }

  /** Only a regular file is found, since reading a device or a pipe might never end. */
  @Override
  public @Nullable Location find(Location from, String name) {
    try {
      return name.startsWith("/") ? absolute(name) : relative(from, name);
    } catch (InvalidPathException notAFileName) {
      return null;
    }
  }

  private @Nullable Location absolute(String name) {
    Path below = Path.of(name.substring(1)).normalize();
    if (below.getRoot() != null || below.startsWith("..")) {
      return null;
    }
    String displayName = Location.slashed(below);
    for (Path folder : folders) {
      Path file = folder.resolve(displayName);
      if (Files.isRegularFile(file)) {
        return new Location(file, displayName);
      }
    }
    return builtIn(displayName);
  }

  static @Nullable Location builtIn(String displayName) {
    return BUILT_IN.contains("/" + displayName) ? new Location(null, displayName) : null;
  }

  private static @Nullable Location relative(Location from, String name) {
    Path importer = from.path();
    Path file = importer == null ? null : importer.resolveSibling(name).normalize();
    if (file == null || !Files.isRegularFile(file)) {
      return null;
    }
    Path displayName = Path.of(from.displayName()).resolveSibling(name).normalize();
    return displayName.startsWith("..")
        ? Location.of(file)
        : new Location(file, Location.slashed(displayName));
  }

  @Override
  public String notFound(Location from, String name) {
    boolean absolute = name.startsWith("/");
    List<String> known = new ArrayList<>(BUILT_IN);
    String prefix = name.substring(0, name.lastIndexOf('/') + 1);
    Path importer = from.path();
    if (absolute) {
      for (Path folder : folders) {
        addFiles(folder, prefix, known);
      }
    } else if (importer != null) {
      addFiles(importer.toAbsolutePath().resolveSibling("."), prefix, known);
    }
    String where = absolute ? "in an import folder" : "relative to this file";
    return "found no file \"" + name + "\", expected it " + where + Spelling.hint(name, known);
  }

  private static void addFiles(Path folder, String prefix, List<String> known) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.resolve("./" + prefix))) {
      for (Path file : files) {
        known.add(prefix + file.getFileName());
      }
    } catch (IOException | InvalidPathException | DirectoryIteratorException unlisted) {
      // A folder that cannot be listed only has no names to suggest.
    }
  }
}
