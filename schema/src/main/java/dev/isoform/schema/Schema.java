package dev.isoform.schema;

import dev.isoform.schema.link.Linked;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One or more compiled schema files and all that they import. A schema is immutable, and safe to
 * share between threads.
 */
public final class Schema {
  private final List<FileDecl> requested;
  private final List<FileDecl> files;
  private final Map<Long, Declaration> declarations;
  private final Supplier<Map<String, byte[]>> sources;

  private Schema(Linked linked) {
    requested = List.copyOf(linked.requested());
    files = List.copyOf(linked.files());
    declarations = Map.copyOf(linked.declarations());
    sources = linked.sources();
  }

  /**
   * Compiles a schema file. An absolute import is looked for in the import folders, then in {@code
   * /usr/local/include} and {@code /usr/include}, then among the built-in files. A built-in file
   * also stands in for an older copy that lacks what the schema uses.
   *
   * @throws IsoformException with every error in the file and in what it uses of its imports
   * @throws IOException if the file itself cannot be read
   */
  public static Schema load(Path file, Path... importFolders) throws IOException {
    return load(List.of(file), List.of(importFolders));
  }

  /** Compiles several files together, as {@link #load(Path, Path...)} does one. */
  public static Schema load(List<Path> files, List<Path> importFolders) throws IOException {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("a schema needs at least one file");
    }
    return new Schema(Linked.compile(files, importFolders));
  }

  /**
   * Compiles the first entry of a map like that of {@link #sources}. Imports and embeds are looked
   * for in the map, then among the built-in files, and never on disk.
   *
   * @throws IsoformException with every error in the file and in what it uses of its imports
   */
  public static Schema parse(Map<String, byte[]> sources) {
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("a schema needs at least one file");
    }
    return new Schema(Linked.compile(copy(sources)));
  }

  /**
   * A copy of every file that the schema was compiled from, embedded and built-in ones included,
   * for {@link #parse}. The files that were asked for come first, in that order. Names are relative
   * and follow from the imports alone, so they are the same in any folder on any machine.
   */
  public Map<String, byte[]> sources() {
    return copy(sources.get());
  }

  private static Map<String, byte[]> copy(Map<String, byte[]> files) {
    Map<String, byte[]> copy = new LinkedHashMap<>();
    files.forEach((name, content) -> copy.put(name, content.clone()));
    return copy;
  }

  /** The files that were asked for, in that order. */
  public List<FileDecl> requested() {
    return requested;
  }

  /** The files that were asked for, and all that they import. */
  public List<FileDecl> files() {
    return files;
  }

  /**
   * The declaration with this id: a file, anything in one, a group or a method's parameter list.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Declaration declaration(long id) {
    Declaration declaration = declarations.get(id);
    if (declaration == null) {
      throw new IllegalArgumentException("no declaration has the id @0x" + Long.toHexString(id));
    }
    return declaration;
  }

  /**
   * The struct of this name, like {@code Netlist.Port}. The files that were asked for are searched
   * before their imports.
   */
  public Optional<StructDecl> struct(String qualifiedName) {
    for (List<FileDecl> group : List.of(requested, files)) {
      for (FileDecl file : group) {
        if (find(file, qualifiedName) instanceof StructDecl struct) {
          return Optional.of(struct);
        }
      }
    }
    return Optional.empty();
  }

  private static @Nullable Declaration find(Declaration scope, String qualifiedName) {
    for (Declaration nested : scope.nested()) {
      if (nested.qualifiedName().equals(qualifiedName)) {
        return nested;
      }
      if (qualifiedName.startsWith(nested.qualifiedName() + ".")) {
        return find(nested, qualifiedName);
      }
    }
    return null;
  }
}
