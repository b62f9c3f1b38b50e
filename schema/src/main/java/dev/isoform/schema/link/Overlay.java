package dev.isoform.schema.link;

import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Place;
import dev.isoform.schema.spelling.Spelling;
import dev.isoform.schema.syntax.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name and text of an overlay, and the name that it has among a schema's sources. */
public final class Overlay {
  /** The name of the shipped overlay for the FPGA Interchange schemas. */
  public static final String FPGA_INTERCHANGE = "fpga-interchange";

  /** The names of the shipped overlays. */
  public static final List<String> SHIPPED = List.of(FPGA_INTERCHANGE);

  /** Stored bundles rely on the spelling {@code isoform-overlays/POSITION-KIND/NAME}. */
  private static final String FOLDER = "isoform-overlays/";

  private enum Kind {
    FILE,
    SHIPPED,
    /** A file that was checked against several schema files, of which a bundle compiles one. */
    SHARED
  }

  private final Kind kind;
  private final String name;
  private final String label;
  private final byte[] content;

  private Overlay(Kind kind, String name, String label, byte[] content) {
    this.kind = kind;
    this.name = name;
    this.label = label;
    this.content = content;
  }

  /** Reads a user's overlay. */
  public static Overlay read(Path file) throws IOException {
    byte[] content = Location.of(file).read();
    String name = String.valueOf(file.getFileName());
    if (SHIPPED.contains(name)) {
      // Text names its overlays, and would be read back under the shipped one.
      throw new IsoformException(
          Finding.error(
              "bad-overlay",
              Place.inText(file.toString(), 1, 1),
              "found a file with the name of a shipped overlay, expected another, like \""
                  + name
                  + ".yaml\""));
    }
    return new Overlay(Kind.FILE, name, file.toString(), content);
  }

  /** One of {@link #SHIPPED}. */
  public static Overlay shipped(String name) {
    if (!SHIPPED.contains(name)) {
      throw new IllegalArgumentException(
          "found \""
              + name
              + "\", expected a shipped overlay: "
              + String.join(", ", SHIPPED)
              + Spelling.hint(name, SHIPPED));
    }
    try (InputStream in = Overlay.class.getResourceAsStream("overlays/" + name + ".yaml")) {
      return new Overlay(Kind.SHIPPED, name, name, Objects.requireNonNull(in).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds overlays to the sources of a schema that has so many requested files. */
  public static void addTo(Map<String, byte[]> sources, List<Overlay> overlays, int requested) {
    for (int i = 0; i < overlays.size(); i++) {
      Overlay overlay = overlays.get(i);
      Kind kind = overlay.kind == Kind.FILE && requested > 1 ? Kind.SHARED : overlay.kind;
      String folder = FOLDER + (i + 1) + "-" + kind.name().toLowerCase(Locale.ROOT);
      sources.put(folder + "/" + overlay.name, overlay.content.clone());
    }
  }

  /** Takes the overlays out of a schema's sources, in the order that they were applied. */
  public static List<Overlay> takeFrom(Map<String, byte[]> sources) {
    SortedMap<String, Overlay> found = new TreeMap<>();
    for (String path : List.copyOf(sources.keySet()).subList(1, sources.size())) {
      if (!path.startsWith(FOLDER)) {
        continue;
      }
      Matcher parts =
          Pattern.compile("(?s)(\\d{1,9})-(file|shipped|shared)/([^/]+)")
              .matcher(path.substring(FOLDER.length()));
      if (parts.matches()) {
        Kind kind = Kind.valueOf(parts.group(2).toUpperCase(Locale.ROOT));
        String name = parts.group(3);
        found.put(
            "0".repeat(9 - parts.group(1).length()) + parts.group(),
            new Overlay(kind, name, name, Objects.requireNonNull(sources.remove(path))));
      }
    }
    return List.copyOf(found.values());
  }

  /** A shipped overlay's name, or a file's name with no folder. */
  public String name() {
    return name;
  }

  /** A shipped overlay goes by its name alone, since a bundle may hold another release of it. */
  public boolean sameAs(Overlay other) {
    return name.equals(other.name)
        && ((kind == Kind.SHIPPED && other.kind == Kind.SHIPPED)
            || Arrays.equals(content, other.content));
  }

  /** Whether an entry that does not suit the schema is passed over. */
  boolean lenient() {
    return kind != Kind.FILE;
  }

  Source source() {
    return new Source(label, content);
  }
}
