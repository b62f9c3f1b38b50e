package dev.isoform.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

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
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** XML. */
public final class XmlCodec implements Codec {
  private static final Set<Capability> ALL = Set.of(Capability.values());

  /** For {@link java.util.ServiceLoader}. */
  public XmlCodec() {}

  @Override
  public String id() {
    return "xml";
  }

  @Override
  public List<String> extensions() {
    return List.of(".xml");
  }

  @Override
  public Set<Capability> capabilities() {
    return ALL;
  }

  @Override
  public Match recognize(ByteSource input, boolean whole) {
    String start = ((Source) input).text();
    return start != null && start.startsWith("<") && !start.startsWith("<<") ? Match.YES : Match.NO;
  }

  @Override
  public MessageReader reader(ByteSource input, ReadContext context) throws IOException {
    Source source = (Source) input;
    Charset charset = charset(source.head());
    return FastPath.open(
        source,
        charset,
        () -> new XmlScanner(source, (DecodeContext) context),
        () -> new XmlDecoder(source, charset, (DecodeContext) context));
  }

  /** A mark wins over the declaration, which editors leave as it was when they change encoding. */
  private static Charset charset(byte[] head) {
    Charset charset = TextInput.charset(head);
    String start = new String(head, 0, Math.min(head.length, 200), ISO_8859_1);
    if (!charset.equals(UTF_8) || !start.startsWith("<?xml") || start.contains("\"UTF-8\"?>")) {
      return charset;
    }
    Matcher declared =
        Pattern.compile("<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([^\"']*)").matcher(start);
    if (!declared.lookingAt() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      return charset;
    }
    try {
      return Charset.forName(declared.group(1));
    } catch (IllegalArgumentException e) {
      throw Problem.SYNTAX
          .fault("XML", "unknown encoding " + Problem.quote(declared.group(1)))
          .atLine(1, 1);
    }
  }

  @Override
  public MessageWriter writer(OutputStream out, WriteContext context) {
    return new XmlEncoder(out, (EncodeContext) context);
  }
}
