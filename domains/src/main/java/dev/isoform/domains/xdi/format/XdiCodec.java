package dev.isoform.domains.xdi.format;

import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.EncodeContext;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Message;
import dev.isoform.core.problem.Fault;
import dev.isoform.ops.codecs.NativeCodec;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** A spectrum's own file. */
public final class XdiCodec extends NativeCodec {
  /** For {@link java.util.ServiceLoader}. */
  public XdiCodec() {
    super(XdiFormat.INSTANCE, "xdi", ".xdi");
  }

  @Override
  protected boolean recognizes(String start) {
    return start.startsWith("#") && !new HeaderLine(start, 1).version().isEmpty();
  }

  @Override
  protected Message read(Source source, DecodeContext context) throws IOException {
    if (context.validating()) {
      // A validation keeps the severities, and goes on to check the message.
      return Messages.message(ScanReader.read(source, context.warnings()), context.root());
    }
    Consumer<Fault> warnings = fault -> context.warnings().accept(fault.asWarning());
    Scan scan = ScanReader.read(source, warnings);
    Checks.breaches(scan, warnings);
    return Messages.message(scan, context.root());
  }

  @Override
  protected void write(Message message, OutputStream out, EncodeContext context)
      throws IOException {
    ScanWriter.write(Messages.scan(message), out, context.warnings());
  }
}
