package dev.isoform.schema;

import dev.isoform.schema.link.Compilation;
import dev.isoform.schema.link.Linked;
import dev.isoform.schema.link.Overlay;
import dev.isoform.schema.mark.Mark;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A compiled Cap'n Proto schema: one or more files, and all that they import. Get one from {@link
 * #load(Path, Path...)}. It is immutable, and safe to share between threads.
 */
public final class Schema {
  /** The id of {@code DeviceResources.capnp}. The two netlist schemas need no overlay. */
  private static final long FPGA_DEVICE = 0x9d262c6ba6512325L;

  private final List<FileDecl> requested;
  private final List<FileDecl> files;
  private final Map<Long, Declaration> declarations;
  private final Linked linked;
  private final List<Overlay> overlays;

  /** The schema that the overlays are applied to; null where there are none. */
  private final @Nullable Schema base;

  private Schema(Linked linked) {
    this(linked, List.of(), null);
  }

  private Schema(Linked linked, List<Overlay> overlays, @Nullable Schema base) {
    this.linked = linked;
    this.overlays = overlays;
    this.base = base;
    requested = List.copyOf(linked.requested());
    files = List.copyOf(linked.files());
    declarations = Map.copyOf(linked.declarations());
  }

  /**
   * Compiles a schema file. An absolute import is looked for in the import folders, then in {@code
   * /usr/local/include} and {@code /usr/include}, then among the built-in files. If the copy on
   * disk is too old to have what the schema uses, the built-in file is used instead.
   *
   * <p>The file may also be a compiled schema: a {@code CodeGeneratorRequest}, packed or not. That
   * is recognised from its content, and needs no other file.
   *
   * @throws IsoformException with every error in the file and in what it uses of its imports
   * @throws IOException if the file itself cannot be read
   */
  public static Schema load(Path file, Path... importFolders) throws IOException {
    return load(List.of(file), List.of(importFolders));
  }

  /** Compiles several schema files together. See {@link #load(Path, Path...)}. */
  public static Schema load(List<Path> files, List<Path> importFolders) throws IOException {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("a schema needs at least one file");
    }
    return compile(Compilation.of(files, importFolders));
  }

  private static Schema compile(Compilation compilation) throws IOException {
    Schema schema = new Schema(compilation.link());
    compilation.check(schema, schema.linked);
    return schema;
  }

  /**
   * Compiles a schema from memory, given a map from file names to their content. The first entry is
   * the file to compile. Imports and embeds are looked for in the map, then among the built-in
   * files, and never on disk. If the map comes from {@link #sources}, its overlays are applied. The
   * first entry may be a compiled schema, as in {@code Schema.parse(Map.of("log", request))}.
   *
   * @throws IsoformException with every error in the file and in what it uses of its imports
   */
  public static Schema parse(Map<String, byte[]> sources) {
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("a schema needs at least one file");
    }
    Map<String, byte[]> files = copy(sources);
    List<Overlay> overlays = Overlay.takeFrom(files);
    try {
      Schema plain = compile(Compilation.of(files));
      return overlays.isEmpty() ? plain : plain.overlaid(overlays);
    } catch (IOException tooLarge) {
      Place first = Place.of(files.keySet().iterator().next());
      throw new IsoformException(
          Finding.error("file-too-large", first, "found over 64 MiB, expected a schema"));
    }
  }

  /**
   * Returns a copy of every file that the schema was compiled from, in the form that {@link #parse}
   * takes. Embedded and built-in files are included. The {@link #requested} files come first, in
   * order, and overlays come last. Names are relative and depend only on the imports, so they are
   * the same in any folder on any machine.
   */
  public Map<String, byte[]> sources() {
    Map<String, byte[]> sources = copy(withoutOverlays().linked.sources().get());
    Overlay.addTo(sources, overlays, requested.size());
    return sources;
  }

  /**
   * Returns this schema with the annotations of an overlay file added. An overlay is a YAML file
   * that annotates a schema that you cannot edit. Its annotations take priority over those of the
   * source and of earlier overlays. The schema's own files are not read again.
   *
   * @return the new schema, or this one if it already has an overlay of the same name and text
   * @throws IsoformException with every error in the overlay
   * @throws IOException if the file cannot be read
   */
  public Schema withOverlay(Path file) throws IOException {
    return with(Overlay.read(file), overlays.size());
  }

  /**
   * Returns this schema with an overlay that comes with Isoform, like {@code fpga-interchange}.
   * Entries that do not match the schema are skipped, so one overlay works for several versions of
   * it.
   *
   * @return the new schema, or this one if it already has that overlay
   * @throws IllegalArgumentException if the name is not among {@link #shippedOverlays}
   */
  public Schema withOverlay(String shippedName) {
    return withOverlay(shippedName, overlays.size());
  }

  /**
   * Returns this schema with an overlay that comes with Isoform, inserted at a position in {@link
   * #overlays}. Later overlays take priority over it.
   *
   * @throws IndexOutOfBoundsException if there is no such position
   */
  public Schema withOverlay(String shippedName, int position) {
    return with(Overlay.shipped(shippedName), position);
  }

  private Schema with(Overlay overlay, int position) {
    if (overlays.stream().anyMatch(overlay::sameAs)) {
      return this;
    }
    List<Overlay> all = new ArrayList<>(overlays);
    all.add(position, overlay);
    return withoutOverlays().overlaid(List.copyOf(all));
  }

  private Schema overlaid(List<Overlay> all) {
    return new Schema(linked.overlaid().apply(all), all, this);
  }

  /** Returns the names of the overlays that come with Isoform. */
  public static List<String> shippedOverlays() {
    return Overlay.SHIPPED;
  }

  /**
   * Returns the names of this schema's overlays, in the order in which they apply. The name of a
   * file has no folder.
   */
  public List<String> overlays() {
    return overlays.stream().map(Overlay::name).toList();
  }

  /** Returns this schema without its overlays. */
  public Schema withoutOverlays() {
    return base == null ? this : base;
  }

  /**
   * Returns the name of an overlay that comes with Isoform and would add annotations to this
   * schema. The result is empty if there is none, or it is already applied.
   */
  public Optional<String> suggestedOverlay() {
    String name = Overlay.FPGA_INTERCHANGE;
    if (!declarations.containsKey(FPGA_DEVICE) || overlays().contains(name)) {
      return Optional.empty();
    }
    // Every published version has PIPs, and none uses Isoform's annotations. That spares a compile.
    boolean published = !declarations.containsKey(Mark.FILE) && struct("Device.PIP").isPresent();
    return published || withOverlay(name).fieldAnnotations() > fieldAnnotations()
        ? Optional.of(name)
        : Optional.empty();
  }

  private int fieldAnnotations() {
    int count = 0;
    for (Declaration declaration : declarations.values()) {
      if (declaration instanceof StructDecl struct) {
        count += struct.fields().stream().mapToInt(field -> field.annotations().size()).sum();
      }
    }
    return count;
  }

  private static Map<String, byte[]> copy(Map<String, byte[]> files) {
    Map<String, byte[]> copy = new LinkedHashMap<>();
    files.forEach((name, content) -> copy.put(name, content.clone()));
    return copy;
  }

  /**
   * Returns the files that were named when the schema was loaded, in that order, without their
   * imports.
   */
  public List<FileDecl> requested() {
    return requested;
  }

  /** Returns all the schema's files, including imported ones. */
  public List<FileDecl> files() {
    return files;
  }

  /**
   * Returns the declaration with this id: a file, anything in one, a group or a method's parameter
   * list.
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
   * Finds a struct by its full name, like {@code Netlist.Port}. The {@link #requested} files are
   * searched before their imports.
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
