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
  /** Cap'n Proto's own text, like {@code (name = "x", n = 1)}. It is always raw. */
  TEXT,
  /** JSON Lines: one message on each line. */
  JSONL;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** The encoding that a file's name asks for, in any letter case and under any compression. */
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

  /** Whether people can read it. */
  public boolean isText() {
    return this == XML
        || this == JSON
        || this == YAML
        || this == TEXT
        || this == JSONL
        || isNative();
  }

  /** Whether it belongs to one built-in format, and holds no other data and no envelope. */
  public boolean isNative() {
    return this == XDI || this == GDS || this == GDS_YAML;
  }

  /** The name on the command line, like {@code flat-packed}. */
  @Override
  public String toString() {
    return id;
  }
}
