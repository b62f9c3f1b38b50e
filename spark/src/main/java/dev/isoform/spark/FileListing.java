package dev.isoform.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/**
 * Finds the files that paths name, by the rules of Spark's own sources. Spark's code for that is
 * not public, and changes between its releases.
 */
final class FileListing {
  private final Map<String, DataFile> found = new TreeMap<>();
  private final GlobFilter names;
  private final boolean partitioned;

  private FileListing(CaseInsensitiveStringMap options) throws IOException {
    names = new GlobFilter(options.getOrDefault("pathGlobFilter", "*"));
    partitioned = !options.getBoolean("recursiveFileLookup", false);
  }

  /** The arguments of {@code load}. Spark passes several as a JSON array. */
  static List<String> paths(CaseInsensitiveStringMap options) throws IOException {
    List<String> paths = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(options.getOrDefault("paths", "[]"))) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.VALUE_STRING) {
          paths.add(json.getText());
        }
      }
    }
    if (options.containsKey("path")) {
      paths.add(options.get("path"));
    } else if (paths.isEmpty()) {
      throw new IllegalArgumentException("give load() a file, a folder or a pattern");
    }
    return paths;
  }

  /** The files that are not empty, each once, in the order of their paths. */
  static List<DataFile> list(
      List<String> paths, CaseInsensitiveStringMap options, Configuration hadoop)
      throws IOException {
    FileListing listing = new FileListing(options);
    for (String text : paths) {
      Path pattern = new Path(text);
      FileSystem system = pattern.getFileSystem(hadoop);
      Path base =
          options.containsKey("basePath")
              ? system.makeQualified(new Path(options.get("basePath")))
              : null;
      FileStatus[] matches = system.globStatus(pattern);
      if (matches == null || matches.length == 0) {
        throw new FileNotFoundException(
            "no file or folder matches "
                + text
                + "; the source isoform reads files, and cannot write them");
      }
      for (FileStatus match : matches) {
        if (match.getPath().getName().equals(pattern.getName()) || !isHidden(match)) {
          listing.add(system, match, base != null ? base : match.getPath());
        }
      }
    }
    return List.copyOf(listing.found.values());
  }

  private void add(FileSystem system, FileStatus entry, Path base) throws IOException {
    Path path = entry.getPath();
    if (entry.isDirectory()) {
      for (FileStatus inner : system.listStatus(path)) {
        if (!isHidden(inner)) {
          add(system, inner, base);
        }
      }
    } else if (entry.getLen() > 0 && names.accept(path)) {
      found.putIfAbsent(
          path.toString(),
          new DataFile(
              path.toString(), entry.getLen(), entry.getModificationTime(), folders(path, base)));
    }
  }

  /** Such as {@code _SUCCESS}, a checksum, or a file that is still being copied. */
  private static boolean isHidden(FileStatus entry) {
    String name = entry.getPath().getName();
    return name.startsWith(".")
        || (name.startsWith("_") && !name.contains("="))
        || name.endsWith("._COPYING_");
  }

  private Map<String, String> folders(Path file, Path base) {
    Deque<String> below = new ArrayDeque<>();
    for (Path folder = file.getParent();
        partitioned && folder.depth() > base.depth();
        folder = folder.getParent()) {
      below.push(folder.getName());
    }
    Map<String, String> folders = new LinkedHashMap<>();
    for (String name : below) {
      int mark = name.indexOf('=');
      if (mark > 0) {
        folders.put(unescape(name.substring(0, mark)), unescape(name.substring(mark + 1)));
      }
    }
    return folders;
  }

  /** Spark writes a character that a file's name cannot have as {@code %XX}. */
  private static String unescape(String name) {
    return URLDecoder.decode(
        name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }
}
