package dev.isoform.ops.codecs;

import dev.isoform.codec.ByteSource;
import dev.isoform.codec.Codec;
import dev.isoform.codec.MessageReader;
import dev.isoform.codec.MessageWriter;
import dev.isoform.codec.OutgoingMessage;
import dev.isoform.codec.ReadContext;
import dev.isoform.codec.WriteContext;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.EncodeContext;
import dev.isoform.core.codec.PresentedMessage;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.present.ReferenceScan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.values.TypeCheck;
import dev.isoform.ops.envelope.Envelope;
import dev.isoform.ops.envelope.Formats;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;

/** A codec that is tied to a built-in format. Its files hold one message, and no envelope. */
public abstract class NativeCodec implements Codec {
  final BuiltInFormat format;

  private final String id;
  private final List<String> extensions;

  protected NativeCodec(BuiltInFormat format, String id, String extension) {
    this.format = format;
    this.id = id;
    extensions = List.of(extension);
  }

  /** Whether text that starts so, whatever its file's name, is in this encoding. */
  protected abstract boolean recognizes(String start);

  /** Reads a file into an assembler for the format's own root type. */
  protected abstract Message read(Source source, DecodeContext context) throws IOException;

  /** Writes a message that fits the format's own root type. */
  protected abstract void write(Message message, OutputStream out, EncodeContext context)
      throws IOException;

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final List<String> extensions() {
    return extensions;
  }

  @Override
  public final Set<Capability> capabilities() {
    return Set.of(Capability.NAMED_FIELDS);
  }

  @Override
  public final Match recognize(ByteSource input, boolean whole) {
    String start = ((Source) input).text();
    return start != null && recognizes(start) ? Match.YES : Match.NO;
  }

  @Override
  public final MessageReader reader(ByteSource input, ReadContext given) {
    DecodeContext context = (DecodeContext) given;
    context.root().header(Envelope.naming(format.root().declaration).message(false));
    return new MessageReader() {
      private boolean done;

      @Override
      public boolean hasNext() {
        return !done;
      }

      @Override
      public Message next() throws IOException {
        done = true;
        checkType(context.root().plan(true));
        return read((Source) input, context);
      }
    };
  }

  @Override
  public final MessageWriter writer(OutputStream out, WriteContext given) {
    EncodeContext context = (EncodeContext) given;
    checkType(context.plan());
    return new MessageWriter() {
      @Override
      public void write(OutgoingMessage outgoing) throws IOException {
        Message message = ((PresentedMessage) outgoing).message();
        TypeCheck.run(message, format.root().raw(), context.limits());
        if (ReferenceScan.full(message, format.root().named(), context.limits()).unknown()) {
          context.leftOut("data that the schema does not explain");
        }
        NativeCodec.this.write(message, out, context);
      }

      @Override
      public void finish() {}
    };
  }

  private void checkType(SchemaPlan plan) {
    if (plan.partial) {
      throw Problem.NOT_NATIVE.fault(id, format.typeName, "a single value");
    } else if (!Formats.part(plan.type, "name").equals(format.name)) {
      throw Problem.NOT_NATIVE.fault(id, format.typeName, "a " + plan.type.qualifiedName());
    }
  }
}
