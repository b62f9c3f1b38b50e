package dev.isoform.json;

import dev.isoform.json.read.TreeReader;
import dev.isoform.json.write.TreeWriter;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.codec.Codec;
import dev.isoform.runtime.codec.Decoder;
import dev.isoform.runtime.codec.Encoder;
import dev.isoform.runtime.codec.Job;
import dev.isoform.runtime.io.Source;
import dev.isoform.runtime.text.TextInput;
import java.io.IOException;
import java.io.OutputStream;

/** JSON and YAML. */
public final class TreeCodec implements Codec {
  /** For {@link java.util.ServiceLoader}. */
  public TreeCodec() {}

  @Override
  public boolean handles(Encoding encoding) {
    return encoding == Encoding.JSON || encoding == Encoding.YAML;
  }

  @Override
  public Fit fit(Encoding encoding, Source source, boolean whole) {
    String start = TextInput.start(source.head());
    if (start == null || (start.startsWith("<") && !start.startsWith("<<"))) {
      return Fit.NO;
    }
    return json(start, source.name) == (encoding == Encoding.JSON) ? Fit.YES : Fit.NO;
  }

  /**
   * Text that opens with a bracket could be either; the name decides and, failing that, a quote.
   */
  private static boolean json(String start, String name) {
    Encoding named = Encoding.forName(name);
    if (start.startsWith("//") || start.startsWith("/*")) {
      // A YAML key may start with slashes.
      return !start.matches("(?s)//[\\w./~+$-]*:\\s.*") || start.matches("(?s).*\n\\s*[\\[{].*");
    } else if (!start.startsWith("{") && !start.startsWith("[")) {
      boolean yamlLike =
          start.contains(":")
              && (Character.isLetter(start.charAt(0)) || "#-$%".indexOf(start.charAt(0)) >= 0);
      return named == Encoding.JSON && !yamlLike;
    }
    String inside = start.replaceFirst("^[\\[{\\s]+", "");
    boolean bareKey =
        !inside.isEmpty() && (Character.isLetter(inside.charAt(0)) || inside.charAt(0) == '$');
    return named == Encoding.JSON
        || (named != Encoding.YAML && !bareKey)
        || (named == Encoding.YAML && start.contains("\n\t"));
  }

  @Override
  public Decoder decoder(Encoding encoding, Source source, Job job) throws IOException {
    return new TreeReader(encoding, source, job);
  }

  @Override
  public Encoder encoder(Encoding encoding, OutputStream out, Job job) {
    return new TreeWriter(encoding, out, job);
  }
}
