package dev.isoform.schema.link;

import dev.isoform.schema.Value;
import dev.isoform.schema.syntax.Expression;
import dev.isoform.schema.syntax.Head;
import dev.isoform.schema.syntax.Parser;
import dev.isoform.schema.syntax.Source;
import dev.isoform.schema.syntax.Statement;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and parses schema files, each once however many names it is reached by. */
final class Loader {
  private final Finder finder;
  private final List<FileNode> files = new ArrayList<>();
  private final Map<String, FileNode> byLabel = new HashMap<>();
  private final Map<String, Embedded> embeds = new HashMap<>();

  /** By label, what has been read. A requested file may be a pipe, which cannot be read again. */
  private final Map<String, byte[]> contents = new HashMap<>();

  /** By label, the built-in files that stand in for older copies. */
  private final Map<String, Location> replacements = new HashMap<>();

  /** An embedded file, held once however often it is used. */
  record Embedded(Value.Bytes bytes, int length, boolean message) {}

  Loader(Finder finder, Map<String, byte[]> alreadyRead) {
    this.finder = finder;
    contents.putAll(alreadyRead);
  }

  /** A loader for a further run over the files of an earlier one, which reads nothing from disk. */
  static Loader again(List<FileNode> files) {
    Loader loader = new Loader(new LoadedFiles(files), Map.of());
    files.forEach(file -> loader.contents.put(file.location.label(), file.content));
    return loader;
  }

  /** A new loader that passes over the older copies of built-in files; null if none is imported. */
  @Nullable Loader withoutOlderCopies(List<FileNode> requested) throws IOException {
    if (!replacements.isEmpty()) {
      return null;
    }
    Loader next = new Loader(finder, contents);
    for (Map.Entry<String, FileNode> entry : byLabel.entrySet()) {
      FileNode file = entry.getValue();
      Location builtIn = requested.contains(file) ? null : BuiltInCopies.replacement(file);
      if (builtIn != null) {
        next.replacements.put(entry.getKey(), builtIn);
      }
    }
    return next.replacements.isEmpty() ? null : next;
  }

  /** The files so far, in the order that they were reached. */
  List<FileNode> files() {
    return files;
  }

  FileNode load(Location found) throws IOException {
    Location location = replacements.getOrDefault(found.label(), found);
    FileNode file = byLabel.get(location.label());
    if (file == null) {
      byte[] content = contents.get(location.label());
      content = content != null ? content : location.read();
      contents.put(location.label(), content);
      file = parse(location, content);
      byLabel.put(location.label(), file);
    }
    return file;
  }

  private FileNode parse(Location location, byte[] content) {
    Source source = new Source(location.label(), content);
    // Equal text means an equal id, so a copy or a link can only be meant as the same file.
    for (FileNode file : files) {
      if (file.source.sameText(source)) {
        return file;
      }
    }
    Statement.File syntax = Parser.parse(source);
    Head.Numeral given = syntax.head().number();
    long id = given != null ? given.value() : Ids.child(0, source.text());
    // A syntax error may have hidden an id that is there.
    if (given == null && source.looksBinary()) {
      source.refuseAsBinary();
    } else if (given == null && !source.failed()) {
      source.error(
          0,
          "missing-file-id",
          "found no id for the file, expected a line like this new one: " + Ids.spell(id) + ";");
    }
    // A project's own copy of a standard file may be of another release than the one installed.
    for (FileNode file : files) {
      if (file.id() == id && standard(location) && standard(file.location)) {
        return file;
      }
    }
    FileNode file = new FileNode(location, content, source, syntax, id);
    files.add(file);
    return file;
  }

  private static boolean standard(Location location) {
    return BuiltInCopies.original(location) != null;
  }

  /** Loads all that the files so far import, directly or not. */
  void loadImports() {
    for (int i = 0; i < files.size(); i++) {
      FileNode file = files.get(i);
      for (Expression.Import wanted : file.syntax.imports()) {
        if (!file.imported.containsKey(wanted.path()) && !file.source.saturated()) {
          loadImport(file, wanted);
        }
      }
    }
  }

  private void loadImport(FileNode file, Expression.Import wanted) {
    Location location = finder.find(file.location, wanted.path());
    if (location == null) {
      file.source.error(
          wanted.at(), "unresolved-import", finder.notFound(file.location, wanted.path()));
      return;
    }
    try {
      file.imported.put(wanted.path(), load(location));
    } catch (IOException e) {
      file.source.error(wanted.at(), "unresolved-import", unreadable(wanted.path(), e));
    }
  }

  /** The content of an embedded file; null after an error. */
  @Nullable Embedded embed(FileNode file, Expression.Embed wanted) {
    Location location = finder.find(file.location, wanted.path());
    if (location == null) {
      file.source.error(
          wanted.at(), "unresolved-embed", finder.notFound(file.location, wanted.path()));
      return null;
    }
    try {
      Embedded embedded = embeds.get(location.label());
      if (embedded == null) {
        byte[] content = contents.get(location.label());
        content = content != null ? content : location.read();
        embedded =
            new Embedded(new Value.Bytes(content), content.length, Framing.holdsMessage(content));
        embeds.put(location.label(), embedded);
      }
      file.embedded.put(wanted.path(), embedded.bytes());
      return embedded;
    } catch (IOException e) {
      file.source.error(wanted.at(), "unresolved-embed", unreadable(wanted.path(), e));
      return null;
    }
  }

  private static String unreadable(String name, IOException e) {
    String reason = e instanceof FileSystemException refused ? refused.getReason() : e.getMessage();
    return "found \""
        + name
        + "\", expected a file that can be read"
        + (reason == null ? "" : ": " + reason);
  }
}
