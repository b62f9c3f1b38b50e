package dev.isoform.schema.link;

import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.schema.compiled.CompiledSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles the files that were asked for, each of which is source or a compiled schema. */
public final class Compilation {
  /** A request has a small number within this many bytes, whether or not it is packed. */
  private static final int SNIFFED_BYTES = 1024;

  private final Finder finder;
  private final List<Location> locations = new ArrayList<>();

  /** By label. A file may be a pipe, so it is read only once. */
  private final Map<String, byte[]> contents = new HashMap<>();

  private @Nullable CompiledSchema compiled;

  /** Where the files of the compiled schemas go among the locations. */
  private int compiledAt;

  private Compilation(Finder finder) {
    this.finder = finder;
  }

  /**
   * Reads files that are to be compiled together.
   *
   * @throws IOException if one of them cannot be read
   */
  public static Compilation of(List<Path> files, List<Path> importFolders) throws IOException {
    Compilation compilation = new Compilation(new SearchPath(importFolders));
    for (Path file : files) {
      compilation.add(Location.of(file));
    }
    return compilation;
  }

  /** Takes the first of some files that are held in memory. */
  public static Compilation of(Map<String, byte[]> sources) throws IOException {
    Map.Entry<String, byte[]> first = sources.entrySet().iterator().next();
    Compilation compilation = new Compilation(new Bundle(sources));
    compilation.add(new Location(null, first.getKey(), first.getValue()));
    return compilation;
  }

  private void add(Location location) throws IOException {
    if (contents.containsKey(location.label())) {
      return;
    }
    byte[] content = location.read();
    if (startsAsBinary(content)) {
      CompiledSchema requests = compiled != null ? compiled : new CompiledSchema();
      if (requests.add(location.label(), content)) {
        compiledAt = compiled != null ? compiledAt : locations.size();
        compiled = requests;
        return;
      }
    }
    contents.put(location.label(), content);
    locations.add(location);
  }

  /** Keeps the reader of requests from being loaded for source. */
  private static boolean startsAsBinary(byte[] content) {
    for (int i = 0; i < Math.min(content.length, SNIFFED_BYTES); i++) {
      if (content[i] >= 0 && content[i] < '\t') {
        return true;
      }
    }
    return false;
  }

  /**
   * Compiles the files.
   *
   * @throws IsoformException with every error in the files and in what they use of their imports
   */
  public Linked link() throws IOException {
    if (compiled == null) {
      return new Linker(finder, contents).link(locations);
    }
    Map<String, byte[]> printed = compiled.print();
    List<Location> all = new ArrayList<>(locations);
    int at = compiledAt;
    for (String name : compiled.requested()) {
      all.add(at++, new Location(null, name, printed.get(name)));
    }
    try {
      return new Linker(new MixedFinder(new Bundle(printed), finder), contents).link(all);
    } catch (IsoformException e) {
      throw compiled.explain(e);
    }
  }

  /** Refuses the result if it would read data otherwise than a compiled schema says. */
  public void check(Schema schema, Linked linked) {
    if (compiled != null) {
      compiled.checkLayout(schema, linked.declarations());
    }
  }

  /** Printed files import each other, and files on disk import from disk. */
  private record MixedFinder(Finder printed, Finder others) implements Finder {
    @Override
    public @Nullable Location find(Location from, String name) {
      return (from.content() != null ? printed : others).find(from, name);
    }

    @Override
    public String notFound(Location from, String name) {
      return (from.content() != null ? printed : others).notFound(from, name);
    }
  }
}
