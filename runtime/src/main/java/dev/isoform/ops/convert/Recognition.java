package dev.isoform.ops.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Codec;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.TextInput;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.codecs.Codecs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the codec that fits an input. */
public final class Recognition {
  private static final Set<String> STREAMED = Set.of("binary", "packed", "json", "jsonl", "text");

  private Recognition() {}

  /** Reads all of a lazy source now, unless its encoding is one that is read as it comes. */
  public static void readAllUnlessStreamed(Source source, Options options) throws IOException {
    if (source.unbounded() && !streams(source, options)) {
      source.readAll();
    }
  }

  private static boolean streams(Source source, Options options) {
    if (options.from() != null) {
      return STREAMED.contains(options.from().id());
    }
    String start = source.text();
    // Text in UTF-32 can pass for one packed message, so only all of it tells.
    return start == null
        || (TextInput.charset(source.head()).equals(UTF_8)
            && (start.startsWith("(") || start.matches("(?s)\\{\\s*[\"}].*")));
  }

  /** The codec that the content fits or, where none does, the likeliest. */
  static Codec of(Source source, Options options) throws IOException {
    if (source.head().length == 0) {
      throw Problem.EMPTY_INPUT.fault();
    }
    List<Codec> possible = new ArrayList<>();
    boolean onlySure = true;
    for (Codec codec : Codecs.ALL) {
      Codec.Match match = codec.recognize(source, false);
      if (match != Codec.Match.NO && !NativeHints.rulesOut(codec, source, options)) {
        possible.add(codec);
        onlySure &= match == Codec.Match.YES;
      }
    }
    String named = Codecs.idForName(source.name);
    Codec byName = Codecs.find(named);
    if (byName != null && (named.equals("xdi") || named.equals("gds"))) {
      // Any text passes for YAML, which would hide the error that the file's owner needs.
      if (!NativeHints.opensLikeTree(source)) {
        possible.removeIf(codec -> codec.id().equals("json") || codec.id().equals("yaml"));
      }
      return Objects.requireNonNullElse(firstFitting(possible, source), byName);
    }
    Codec fitting =
        possible.isEmpty()
            ? null
            : onlySure
                ? possible.get(0)
                : possible.size() > 1 ? firstFitting(possible, source) : null;
    if (fitting != null) {
      return fitting.id().equals("yaml") && NativeHints.isBareSpectrum(source, options)
          ? Codecs.of("xdi")
          : fitting;
    }
    String likely = likelyText(source, named);
    if (likely != null && Codecs.find(likely) == null && firstFitting(possible, source) == null) {
      // This blames the class path, and not the file.
      return Codecs.of(likely);
    } else if (possible.isEmpty()
        && (byName == null || !Codecs.namesFields(byName) || Codecs.isShipped(byName))) {
      throw Problem.UNRECOGNISED.fault().atByte(0);
    }
    return possible.isEmpty() ? requireNonNull(byName) : possible.get(0);
  }

  /** The text encoding that the name or the first character suggests; null if it is not text. */
  private static @Nullable String likelyText(Source source, String named) {
    String start = source.text();
    if (start == null) {
      return null;
    } else if (start.startsWith("<")) {
      return "xml";
    }
    return named.equals("xdi") || named.startsWith("gds")
        ? named
        : start.startsWith("{") ? "json" : "yaml";
  }

  private static @Nullable Codec firstFitting(List<Codec> possible, Source source)
      throws IOException {
    for (Codec codec : possible) {
      if (codec.recognize(source, true) == Codec.Match.YES) {
        return codec;
      }
    }
    return null;
  }
}
