package dev.isoform.ops.codecs;

import dev.isoform.codec.Codec;
import dev.isoform.ops.envelope.Formats;
import dev.isoform.schema.StructDecl;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The codecs and built-in formats that are on the class path. */
public final class Codecs {
  /** The order in which ours are tried on an input. Segment tables are the strongest evidence. */
  private static final List<String> SHIPPED =
      List.of(
          "binary",
          "packed",
          "flat",
          "flat-packed",
          "canonical",
          "xml",
          "text",
          "xdi",
          "gds-yaml",
          "gds",
          "json",
          "jsonl",
          "yaml");

  private static final List<String> COMPRESSED = List.of(".gz", ".zst", ".bz2", ".xz");

  /** Other people's come first, since almost any text passes for YAML. */
  public static final List<Codec> ALL = load();

  private Codecs() {}

  private static List<Codec> load() {
    List<Codec> found = new ArrayList<>();
    for (Codec codec : ServiceLoader.load(Codec.class, Codecs.class.getClassLoader())) {
      int at = found.size();
      while (at > 0 && SHIPPED.indexOf(found.get(at - 1).id()) > SHIPPED.indexOf(codec.id())) {
        at--;
      }
      found.add(at, codec);
    }
    return List.copyOf(found);
  }

  public static @Nullable Codec find(String id) {
    for (Codec codec : ALL) {
      if (codec.id().equals(id)) {
        return codec;
      }
    }
    return null;
  }

  public static Codec of(String id) {
    Codec codec = find(id);
    if (codec == null) {
      throw new IllegalStateException("no Isoform module for " + id + " is on the class path");
    }
    return codec;
  }

  /**
   * The id of the encoding that a file's name asks for, in any letter case and under any
   * compression. It may be one of ours whose module is missing.
   */
  public static String idForName(String fileName) {
    if (fileName.indexOf('.') < 0) {
      return "binary";
    }
    String name =
        "."
            + fileName
                .substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1)
                .toLowerCase(Locale.ROOT);
    String last = name.substring(name.lastIndexOf('.'));
    name = COMPRESSED.contains(last) ? name.substring(0, name.length() - last.length()) : name;
    String id = "binary";
    int longest = 0;
    for (Codec codec : ALL) {
      for (String extension : codec.extensions()) {
        // A name like "gds.yaml" counts, but one like "json" does not.
        boolean whole = name.length() == extension.length() && extension.lastIndexOf('.') == 0;
        if (name.endsWith(extension) && !whole && extension.length() > longest) {
          id = codec.id();
          longest = extension.length();
        }
      }
    }
    int dot = name.lastIndexOf('.');
    String missing = longest > 0 || dot <= 0 ? "" : name.substring(dot + 1).replace("yml", "yaml");
    return SHIPPED.indexOf(missing) >= SHIPPED.indexOf("xml")
            && !missing.contains("-")
            && !missing.equals("text")
        ? missing
        : id;
  }

  public static boolean isShipped(Codec codec) {
    return SHIPPED.contains(codec.id());
  }

  /** Whether it is Cap'n Proto text, which shows indices as numbers and counts what it drops. */
  public static boolean isCapnpText(@Nullable Codec codec) {
    return codec != null && codec.id().equals("text");
  }

  public static boolean namesFields(@Nullable Codec codec) {
    return codec != null && codec.capabilities().contains(Codec.Capability.NAMED_FIELDS);
  }

  /** The built-in format whose native files a codec reads and writes. */
  public static @Nullable BuiltInFormat format(@Nullable Codec codec) {
    return codec instanceof NativeCodec nativeCodec ? nativeCodec.format : null;
  }

  public static List<BuiltInFormat> formats() {
    List<BuiltInFormat> formats = new ArrayList<>();
    for (Codec codec : ALL) {
      if (codec instanceof NativeCodec nativeCodec && !formats.contains(nativeCodec.format)) {
        formats.add(nativeCodec.format);
      }
    }
    return formats;
  }

  /** The built-in format that is named so, with or without a version. */
  public static @Nullable BuiltInFormat formatNamed(String name) {
    for (BuiltInFormat format : formats()) {
      if (format.name.equals(Formats.name(name))) {
        return format;
      }
    }
    return null;
  }

  /** The one whose root type is named so, in any letter case. */
  public static @Nullable BuiltInFormat formatWithType(String type) {
    for (BuiltInFormat format : formats()) {
      if (format.typeName.equalsIgnoreCase(type)) {
        return format;
      }
    }
    return null;
  }

  /** The one that a type is the root of, whether or not it was compiled from the built-in text. */
  public static @Nullable BuiltInFormat formatWithRoot(StructDecl type) {
    return formatNamed(Formats.part(type, "name"));
  }
}
