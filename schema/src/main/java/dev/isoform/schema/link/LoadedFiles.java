package dev.isoform.schema.link;

import dev.isoform.schema.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds what an earlier run found, so that a schema compiles again whatever is now on disk. */
final class LoadedFiles implements Finder {
  private final Map<String, FileNode> byLabel = new HashMap<>();

  LoadedFiles(List<FileNode> files) {
    files.forEach(file -> byLabel.put(file.location.label(), file));
  }

  @Override
  public @Nullable Location find(Location from, String name) {
    FileNode file = byLabel.get(from.label());
    FileNode imported = file == null ? null : file.imported.get(name);
    Value.Bytes embedded = file == null ? null : file.embedded.get(name);
    if (imported != null) {
      return imported.location;
    } else if (embedded != null) {
      return new Location(null, from.label() + ":" + name, embedded.bytes());
    }
    return name.startsWith("/") ? SearchPath.builtIn(name.substring(1)) : null;
  }

  @Override
  public String notFound(Location from, String name) {
    return "found no file \"" + name + "\", expected it among the schema's files";
  }
}
