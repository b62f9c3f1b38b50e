package dev.isoform.schema.link;

import dev.isoform.schema.spelling.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Schema files by name, apart from any disk. A name follows from the imports that lead to the file:
 * an absolute one starts at the top, and a relative one beside its importer. Where that would climb
 * out of the bundle or name another file, the file is {@linkplain #aside set aside}.
 */
public final class Bundle implements Finder {
  private final Map<String, byte[]> files;

  Bundle(Map<String, byte[]> files) {
    this.files = files;
  }

  /** The requested files, then all that they need. Each of them compiles as the first entry. */
  static Map<String, byte[]> of(List<FileNode> requested) {
    Bundle bundle = new Bundle(new LinkedHashMap<>());
    List<Named> starts = new ArrayList<>();
    for (FileNode file : requested) {
      String name = file.location.content() != null ? file.name() : baseName(file.name());
      name = bundle.files.containsKey(name) ? starts.size() + "/" + name : name;
      bundle.files.put(name, file.content);
      starts.add(new Named(name, file));
    }
    starts.forEach(bundle::addNeeds);
    return bundle.files;
  }

  private record Named(String name, FileNode file) {}

  /** Goes in the loader's order, since a file's imports start from the first name that it gets. */
  private void addNeeds(Named start) {
    Set<FileNode> seen = new HashSet<>(Set.of(start.file()));
    Deque<Named> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      Named from = waiting.remove();
      for (Map.Entry<String, FileNode> wanted : from.file().imported.entrySet()) {
        String name = add(from.name(), wanted.getKey(), wanted.getValue().content);
        if (seen.add(wanted.getValue())) {
          waiting.add(new Named(name, wanted.getValue()));
        }
      }
      from.file().embedded.forEach((path, bytes) -> add(from.name(), path, bytes.bytes()));
    }
  }

  private String add(String importer, String path, byte[] content) {
    String name = resolve(importer, path);
    if (name == null || !Arrays.equals(files.getOrDefault(name, content), content)) {
      name = aside(importer, path);
    }
    files.putIfAbsent(name, content);
    return name;
  }

  @Override
  public @Nullable Location find(Location from, String path) {
    String aside = aside(from.displayName(), path);
    String name = files.containsKey(aside) ? aside : resolve(from.displayName(), path);
    if (name == null) {
      return null;
    }
    byte[] content = files.get(name);
    if (content != null) {
      return new Location(null, name, content);
    }
    return path.startsWith("/") ? SearchPath.builtIn(name) : null;
  }

  @Override
  public String notFound(Location from, String name) {
    return "found no file \""
        + name
        + "\", expected it among the given sources"
        + Spelling.hint(name, files.keySet());
  }

  /** The name that an import means; null where it climbs above the top. */
  public static @Nullable String resolve(String importer, String path) {
    String folder = importer.substring(0, importer.lastIndexOf('/') + 1);
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (step.equals("..")) {
        if (steps.pollLast() == null) {
          return null;
        }
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  /** A name that only this import of this importer means. Stored bundles rely on its spelling. */
  private static String aside(String importer, String path) {
    String digest = HexFormat.of().toHexDigits(Ids.child(0, path));
    return importer + ".imports/" + digest + "/" + baseName(path);
  }

  private static String baseName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
