package dev.isoform.json;

import dev.isoform.codec.ByteSource;
import dev.isoform.codec.Codec;
import dev.isoform.codec.MessageReader;
import dev.isoform.codec.MessageWriter;
import dev.isoform.codec.ReadContext;
import dev.isoform.codec.WriteContext;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.EncodeContext;
import dev.isoform.core.codec.FastPath;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.TextInput;
import dev.isoform.json.read.TreeReader;
import dev.isoform.json.read.TreeScanner;
import dev.isoform.json.write.TreeWriter;
import dev.isoform.ops.codecs.Codecs;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;

/** JSON and YAML, which have one shape. Each subclass is a service. */
public abstract class TreeCodec implements Codec {
  private static final Set<Capability> ALL = Set.of(Capability.values());

  private final boolean yaml;

  private final String id;
  private final List<String> extensions;

  private TreeCodec(String id, String... extensions) {
    this.id = id;
    this.extensions = List.of(extensions);
    yaml = id.equals("yaml");
  }

  public static final class Json extends TreeCodec {
    public Json() {
      super("json", ".json");
    }
  }

  /** JSON with one message on each line. It is read, and recognised, as any JSON is. */
  public static final class JsonLines extends TreeCodec {
    public JsonLines() {
      super("jsonl", ".jsonl", ".ndjson");
    }

    @Override
    public Match recognize(ByteSource input, boolean whole) {
      return Match.NO;
    }
  }

  public static final class Yaml extends TreeCodec {
    public Yaml() {
      super("yaml", ".yaml", ".yml");
    }
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public List<String> extensions() {
    return extensions;
  }

  @Override
  public Set<Capability> capabilities() {
    return ALL;
  }

  @Override
  public Match recognize(ByteSource input, boolean whole) {
    String start = ((Source) input).text();
    if (start == null || (start.startsWith("<") && !start.startsWith("<<"))) {
      return Match.NO;
    }
    return json(start, input.name()) != yaml ? Match.YES : Match.NO;
  }

  /**
   * Text that opens with a bracket could be either; the name decides and, failing that, a quote.
   */
  private static boolean json(String start, String name) {
    String named = Codecs.idForName(name).replace("jsonl", "json");
    if (start.startsWith("//") || start.startsWith("/*")) {
      // A YAML key may start with slashes.
      return !start.matches("(?s)//[\\w./~+$-]*:\\s.*") || start.matches("(?s).*\n\\s*[\\[{].*");
    } else if (!start.startsWith("{") && !start.startsWith("[")) {
      boolean yamlLike =
          start.contains(":")
              && (Character.isLetter(start.charAt(0)) || "#-$%".indexOf(start.charAt(0)) >= 0);
      return named.equals("json") && !yamlLike;
    }
    int inside = 0;
    while (inside < start.length() && "[{ \t\r\n".indexOf(start.charAt(inside)) >= 0) {
      inside++;
    }
    boolean bareKey =
        inside < start.length()
            && (Character.isLetter(start.charAt(inside)) || start.charAt(inside) == '$');
    return named.equals("json") || (named.equals("yaml") ? start.contains("\n\t") : !bareKey);
  }

  @Override
  public MessageReader reader(ByteSource input, ReadContext context) throws IOException {
    Source source = (Source) input;
    return FastPath.open(
        source,
        TextInput.charset(source.head()),
        () -> new TreeScanner(yaml, source, (DecodeContext) context),
        () -> new TreeReader(yaml, source, (DecodeContext) context));
  }

  @Override
  public MessageWriter writer(OutputStream out, WriteContext context) {
    return new TreeWriter(yaml, this instanceof JsonLines, out, (EncodeContext) context);
  }
}
