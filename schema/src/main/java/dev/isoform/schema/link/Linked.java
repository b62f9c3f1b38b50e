package dev.isoform.schema.link;

import dev.isoform.schema.Declaration;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The compiler's result.
 *
 * @param requested the files that were asked for
 * @param files those, then all that they import
 * @param declarations everything that has an id
 * @param sources gives what was read, in arrays that the caller must not change
 * @param overlaid compiles the same text again, with these overlays
 */
public record Linked(
    List<FileDecl> requested,
    List<FileDecl> files,
    Map<Long, Declaration> declarations,
    Supplier<Map<String, byte[]>> sources,
    Function<List<Overlay>, Linked> overlaid) {

  /**
   * Compiles files together.
   *
   * @throws IsoformException with every error in the files and in what they use of their imports
   * @throws IOException if one of the files themselves cannot be read
   */
  public static Linked compile(List<Path> files, List<Path> importFolders) throws IOException {
    List<Location> locations = new ArrayList<>();
    for (Path file : files) {
      locations.add(Location.of(file));
    }
    return new Linker(new SearchPath(importFolders)).link(locations);
  }

  /** Compiles the first of some files that are held in memory. */
  public static Linked compile(Map<String, byte[]> sources) {
    Map.Entry<String, byte[]> first = sources.entrySet().iterator().next();
    try {
      return new Linker(new Bundle(sources))
          .link(List.of(new Location(null, first.getKey(), first.getValue())));
    } catch (IOException tooLarge) {
      throw new IsoformException(
          Finding.error(
              "file-too-large", Place.of(first.getKey()), "found over 64 MiB, expected a schema"));
    }
  }
}
