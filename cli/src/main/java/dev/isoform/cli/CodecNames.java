package dev.isoform.cli;

import dev.isoform.codec.Codec;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * The names that {@code --from} and {@code --to} take: Isoform's own, then any on the class path.
 */
final class CodecNames implements ITypeConverter<Codec>, Iterable<String> {
  static List<String> all() {
    return Stream.concat(
            Stream.of(Encoding.values()).map(Encoding::toString),
            Isoform.codecs().stream().map(Codec::id))
        .distinct()
        .toList();
  }

  static Codec named(String name) {
    String id = name.toLowerCase(Locale.ROOT).replace('_', '-');
    for (Codec codec : Isoform.codecs()) {
      if (codec.id().equals(id)) {
        return codec;
      }
    }
    throw new TypeConversionException("no encoding is named " + name);
  }

  @Override
  public Codec convert(String name) {
    return named(name);
  }

  @Override
  public Iterator<String> iterator() {
    return all().iterator();
  }
}
