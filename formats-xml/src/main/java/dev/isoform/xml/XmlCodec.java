package dev.isoform.xml;

import dev.isoform.codec.ByteSource;
import dev.isoform.codec.Codec;
import dev.isoform.codec.MessageReader;
import dev.isoform.codec.MessageWriter;
import dev.isoform.codec.ReadContext;
import dev.isoform.codec.WriteContext;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.EncodeContext;
import dev.isoform.core.io.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;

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
    return new XmlDecoder((Source) input, (DecodeContext) context);
  }

  @Override
  public MessageWriter writer(OutputStream out, WriteContext context) {
    return new XmlEncoder(out, (EncodeContext) context);
  }
}
