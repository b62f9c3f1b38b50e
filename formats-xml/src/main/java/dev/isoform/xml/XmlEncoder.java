package dev.isoform.xml;

import dev.isoform.codec.MessageWriter;
import dev.isoform.codec.OutgoingMessage;
import dev.isoform.core.codec.EncodeContext;
import dev.isoform.core.codec.PresentedMessage;
import dev.isoform.core.io.TextOutput;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.present.Presenter;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a document of one message, or of several in a wrapper. */
final class XmlEncoder implements MessageWriter {
  private final TextOutput out;
  private final SchemaPlan plan;
  private final Tags.Tag root;
  private final String overlays;
  private final String schemaLocation;
  private boolean started;
  private boolean wrapped;

  XmlEncoder(OutputStream out, EncodeContext context) {
    this.out = new TextOutput(out);
    plan = context.plan();
    overlays = context.overlayMark();
    schemaLocation = context.schemaLocation();
    root = new Tags.Tag(plan.rootName);
  }

  @Override
  public void write(OutgoingMessage outgoing) throws IOException {
    PresentedMessage message = (PresentedMessage) outgoing;
    Presenter presenter = message.presenter();
    Presenter heading = message.headerPresenter();
    ElementWriter header = heading == null ? null : new ElementWriter(out, heading);
    if (!started) {
      started = true;
      wrapped = message.isOneOfSeveral();
      out.put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
      out.put(wrapped ? "<iso:messages" : "<" + plan.rootName);
      out.put(
          " xmlns=\""
              + Vocabulary.namespace(plan.type)
              + "\" xmlns:iso=\""
              + Vocabulary.ISO
              + "\"");
      if (!schemaLocation.isEmpty()) {
        ValueWriter values = new ValueWriter(out, presenter);
        values.attribute("xmlns:xsi", MetaAttributes.XSI);
        values.attribute("xsi:schemaLocation", locations());
      }
      out.put(wrapped ? ">" : "");
    }
    if (wrapped) {
      if (header != null) {
        header.header(1);
      }
      out.line(1);
      root.start.write(out);
    }
    if (!overlays.isEmpty()) {
      new ValueWriter(out, presenter).attribute("iso:overlay", overlays);
    }
    if (plan.raw) {
      out.put(" iso:raw=\"true\"");
    }
    new ElementWriter(out, presenter).root(root, wrapped ? 1 : 0, wrapped ? null : header);
    out.drainIfFull();
  }

  /** Pairs of a namespace and its XSD. The wrapper is declared in the generated XSD's companion. */
  private String locations() {
    String own = Vocabulary.namespace(plan.type) + " " + schemaLocation;
    return wrapped && schemaLocation.endsWith(".xsd")
        ? own + " " + Vocabulary.ISO + " " + schemaLocation.replaceFirst("xsd\\z", "iso.xsd")
        : own;
  }

  @Override
  public void flush() throws IOException {
    out.drain();
  }

  @Override
  public void finish() throws IOException {
    out.put(wrapped ? "\n</iso:messages>\n" : "\n");
    out.drain();
  }
}
