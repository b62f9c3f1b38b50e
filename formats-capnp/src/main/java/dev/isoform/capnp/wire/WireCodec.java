package dev.isoform.capnp.wire;

import dev.isoform.codec.ByteSource;
import dev.isoform.codec.Codec;
import dev.isoform.codec.MessageReader;
import dev.isoform.codec.MessageWriter;
import dev.isoform.codec.ReadContext;
import dev.isoform.codec.WriteContext;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.io.Source;
import dev.isoform.core.problem.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;

/** Cap'n Proto's binary encodings. Each subclass is a service. */
public abstract class WireCodec implements Codec {
  final boolean packed;
  final boolean framed;

  private final String id;
  private final Set<Capability> capabilities;

  private WireCodec(String id, boolean framed, boolean packed, boolean several) {
    this.id = id;
    this.framed = framed;
    this.packed = packed;
    capabilities = several ? Set.of(Capability.SEVERAL_MESSAGES, Capability.HEADER) : Set.of();
  }

  /** A segment table, then the segments. */
  public static final class Binary extends WireCodec {
    public Binary() {
      super("binary", true, false, true);
    }
  }

  public static final class Packed extends WireCodec {
    public Packed() {
      super("packed", true, true, true);
    }
  }

  /** One segment with no table. */
  public static final class Flat extends WireCodec {
    public Flat() {
      super("flat", false, false, false);
    }
  }

  public static final class FlatPacked extends WireCodec {
    public FlatPacked() {
      super("flat-packed", false, true, false);
    }
  }

  /** Canonical messages can follow each other, since each ends where its last object does. */
  public static final class CanonicalFlat extends WireCodec {
    public CanonicalFlat() {
      super("canonical", false, false, true);
    }
  }

  @Override
  public String id() {
    return id;
  }

  /** Any name that asks for nothing else gets binary. */
  @Override
  public List<String> extensions() {
    return List.of();
  }

  @Override
  public Set<Capability> capabilities() {
    return capabilities;
  }

  @Override
  public Match recognize(ByteSource input, boolean whole) throws IOException {
    if (!framed) {
      return Match.NO;
    } else if (!whole) {
      return Framing.plausible(packed ? Packing.firstWord(input.head()) : input.head())
          ? Match.POSSIBLE
          : Match.NO;
    }
    Source source = (Source) input;
    try {
      Framing framing = framing(source);
      do {
        framing.skip();
      } while (!source.unbounded() && framing.hasNext());
      return Match.YES;
    } catch (Fault fault) {
      return Match.POSSIBLE;
    }
  }

  @Override
  public MessageReader reader(ByteSource input, ReadContext context) throws IOException {
    return new WireDecoder(this, (Source) input, (DecodeContext) context);
  }

  @Override
  public MessageWriter writer(OutputStream out, WriteContext context) {
    return new WireEncoder(this, out);
  }

  Framing framing(Source source) throws IOException {
    return new Framing(open(source), () -> capacity(source), source.compressed() || packed);
  }

  InputStream open(Source source) throws IOException {
    int buffer = source.bufferSize(1 << 16);
    return packed
        ? Packing.unpack(source.open(), buffer)
        : new BufferedInput(source.open(), buffer);
  }

  long capacity(Source source) {
    return packed ? source.expansion() : source.capacity();
  }
}
