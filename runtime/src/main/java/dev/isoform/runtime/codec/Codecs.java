package dev.isoform.runtime.codec;

import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.io.Source;
import dev.isoform.runtime.model.Store;
import dev.isoform.runtime.problem.Problem;
import dev.isoform.runtime.text.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds the codecs that are on the class path, and the one that fits an input. */
public final class Codecs {
  private static final List<Codec> ALL = load(Codec.class);

  /** Segment tables are the stronger evidence, so they go first. */
  private static final List<Encoding> RECOGNISED =
      List.of(
          Encoding.BINARY,
          Encoding.PACKED,
          Encoding.XML,
          Encoding.XDI,
          Encoding.GDS_YAML,
          Encoding.GDS,
          Encoding.JSON,
          Encoding.YAML);

  private Codecs() {}

  public static Codec of(Encoding encoding) {
    Codec codec = find(encoding);
    if (codec == null) {
      throw new IllegalStateException(
          "no Isoform module for " + encoding + " is on the class path");
    }
    return codec;
  }

  /** A new store, which may keep plans for the shapes of one job. */
  static Store store() {
    List<Store> stores = load(Store.class);
    if (stores.isEmpty()) {
      throw new IllegalStateException("isoform-formats-capnp is not on the class path");
    }
    return stores.get(0);
  }

  /** The encoding that the content fits or, where none does, the likeliest. */
  public static Encoding recognise(Source source, Settings settings) throws IOException {
    if (source.head().length == 0) {
      throw Problem.EMPTY_INPUT.fault();
    }
    List<Encoding> possible = new ArrayList<>();
    for (Encoding encoding : RECOGNISED) {
      Codec codec = find(encoding);
      if (codec != null
          && codec.fit(encoding, source, false) != Codec.Fit.NO
          && !NativeHints.rulesOut(encoding, source, settings)) {
        possible.add(encoding);
      }
    }
    Encoding named = Encoding.forName(source.name);
    if ((named == Encoding.XDI || named == Encoding.GDS) && find(named) != null) {
      // Any text passes for YAML, which would hide the error that the file's owner needs.
      if (!NativeHints.opensLikeTree(source)) {
        possible.removeAll(List.of(Encoding.JSON, Encoding.YAML));
      }
      Encoding fitting = firstFitting(possible, source);
      return fitting == null ? named : fitting;
    }
    if (NativeHints.isBareSpectrum(source, settings)
        && firstFitting(possible, source) == Encoding.YAML) {
      return Encoding.XDI;
    }
    Encoding likely = likelyText(source, named);
    if (likely != null && find(likely) == null && firstFitting(possible, source) == null) {
      // Asking for its codec then blames the class path, and not the file.
      return likely;
    } else if (possible.isEmpty()) {
      throw Problem.UNRECOGNISED.fault().atByte(0);
    }
    Encoding fitting = possible.size() > 1 ? firstFitting(possible, source) : null;
    return fitting == null ? possible.get(0) : fitting;
  }

  /** The text encoding that the name or the first character suggests; null if it is not text. */
  private static @Nullable Encoding likelyText(Source source, Encoding named) {
    String start = TextInput.start(source.head());
    if (start == null) {
      return null;
    } else if (start.startsWith("<")) {
      return Encoding.XML;
    }
    return named.isNative() ? named : start.startsWith("{") ? Encoding.JSON : Encoding.YAML;
  }

  private static @Nullable Encoding firstFitting(List<Encoding> possible, Source source)
      throws IOException {
    for (Encoding encoding : possible) {
      if (of(encoding).fit(encoding, source, true) == Codec.Fit.YES) {
        return encoding;
      }
    }
    return null;
  }

  private static @Nullable Codec find(Encoding encoding) {
    if (encoding.isNative()) {
      BuiltIn format = BuiltIns.withEncoding(encoding);
      return format == null ? null : new NativeCodec(format);
    }
    for (Codec codec : ALL) {
      if (codec.handles(encoding)) {
        return codec;
      }
    }
    return null;
  }

  static <T> List<T> load(Class<T> service) {
    List<T> found = new ArrayList<>();
    for (T provider : ServiceLoader.load(service, Codecs.class.getClassLoader())) {
      found.add(provider);
    }
    return found;
  }
}
