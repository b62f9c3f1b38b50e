package dev.isoform.runtime;

import dev.isoform.codec.Codec;
import dev.isoform.ops.codecs.Codecs;
import java.util.Locale;

/** The encodings that ship with Isoform. Each is a {@link Codec}, and others can be added. */
public enum Encoding {
  /** Cap'n Proto's standard framing: a segment table, then the segments. */
  BINARY,
  /** {@link #BINARY} with Cap'n Proto's packing of zero bytes. */
  PACKED,
  /** One segment with no table. It cannot be recognised from content. */
  FLAT,
  /** {@link #FLAT}, packed. */
  FLAT_PACKED,
  /** {@link #FLAT} in Cap'n Proto's canonical form. */
  CANONICAL,
  /** XML text. */
  XML,
  /** JSON text. */
  JSON,
  /** YAML text. */
  YAML,
  /** An X-ray absorption spectrum's own file. It holds only the built-in type of that format. */
  XDI,
  /** EXAFS fit parameters, as lines like {@code guess amp = 1}. */
  GDS,
  /** EXAFS fit parameters, as Demeter's {@code gds.yaml}. */
  GDS_YAML,
  /**
   * Cap'n Proto's own text, like {@code (name = "x", n = 1)}. It always shows indices as numbers.
   */
  TEXT,
  /** JSON Lines: one message on each line. */
  JSONL;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /**
   * Returns the encoding that a file's name implies. Letter case and a compression suffix, like
   * {@code .gz}, are ignored.
   */
  public static Encoding forName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    if (name.endsWith(".gz")
        || name.endsWith(".zst")
        || name.endsWith(".bz2")
        || name.endsWith(".xz")) {
      name = name.substring(0, name.lastIndexOf('.'));
    }
    if (name.endsWith(".xml")) {
      return XML;
    } else if (name.endsWith(".json")) {
      return JSON;
    } else if (name.endsWith(".jsonl") || name.endsWith(".ndjson")) {
      return JSONL;
    } else if (name.endsWith(".xdi")) {
      return XDI;
    } else if (name.endsWith(".gds")) {
      return GDS;
    } else if (name.endsWith("gds.yaml")
        && (name.length() == 8 || "./\\".indexOf(name.charAt(name.length() - 9)) >= 0)) {
      return GDS_YAML;
    }
    return name.endsWith(".yaml") || name.endsWith(".yml") ? YAML : BINARY;
  }

  Codec codec() {
    return Codecs.of(toString());
  }

  /** Returns whether this is a text encoding. */
  public boolean isText() {
    return this == XML
        || this == JSON
        || this == YAML
        || this == TEXT
        || this == JSONL
        || isNative();
  }

  /**
   * Returns whether this is the own file format of a built-in format, as XDI is. Such an encoding
   * holds no other type of data, and no envelope.
   */
  public boolean isNative() {
    return this == XDI || this == GDS || this == GDS_YAML;
  }

  /** Returns the name on the command line, like {@code flat-packed}. */
  @Override
  public String toString() {
    return id;
  }
}
