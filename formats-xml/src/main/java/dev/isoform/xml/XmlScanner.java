package dev.isoform.xml;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.assemble.PushQueue;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.FastPath;
import dev.isoform.core.codec.OverlayMark;
import dev.isoform.core.io.KnownName;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.message.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@link FastPath} for XML: finds the messages of a document, and their marks. */
final class XmlScanner implements FastPath.Scanner {
  private final XmlLexer in;
  private final DecodeContext context;
  private final Prefixes prefixes = new Prefixes();

  /** The wrapper of several messages, if there is one. */
  private XmlLexer.@Nullable Name wrapper;

  /** Whether the root's first child is a header. */
  private boolean header;

  /** The message that comes next; the lexer stands at the end of this name. */
  private XmlLexer.@Nullable Name root;

  private boolean ended;
  private KnownName tag = new KnownName("");

  /** That message's marks. */
  private @Nullable String overlays;

  private boolean raw;

  XmlScanner(Source source, DecodeContext context) throws IOException {
    this.context = context;
    in = new XmlLexer(source);
    Unusual.unless(in.nextChild());
    XmlLexer.Name name = in.qualifiedName();
    long start = in.position();
    while (in.nextAttribute()) {
      XmlLexer.Name attribute = in.qualifiedName();
      in.value();
      if (attribute.declaresNamespace()) {
        prefixes.declare(attribute.prefix().isEmpty() ? "" : attribute.local(), in.text.toString());
      }
    }
    boolean content = in.endStartTag();
    header = content && in.nextChild() && isReserved(in.qualifiedName(), "header");
    in.rewind(start);
    if (!isReserved(name, "messages")) {
      root = name;
      marks(true);
      return;
    }
    wrapper = name;
    Unusual.unless(!marks(true) && overlays == null && !raw && content);
    while (in.nextAttribute()) {
      in.qualifiedName();
      in.value();
    }
    in.endStartTag();
    if (header) {
      new ElementTape(in, prefixes).skipChild();
    }
  }

  private boolean isReserved(XmlLexer.Name name, String local) {
    return name.local().equals(local) && prefixes.resolve(name.prefix()).equals(Vocabulary.ISO);
  }

  /**
   * Looks through a root's attributes and comes back. It takes the marks, gives up at any other
   * attribute that has a prefix and a meaning, and returns whether there are any without a prefix.
   */
  private boolean marks(boolean outermost) throws IOException {
    long start = in.position();
    List<XmlLexer.Name> seen = new ArrayList<>();
    boolean data = false;
    overlays = null;
    raw = false;
    while (in.nextAttribute()) {
      XmlLexer.Name name = in.qualifiedName();
      in.value();
      if (name.declaresNamespace()) {
        Unusual.unless(outermost);
      } else if (name.prefix().isEmpty()) {
        data = true;
      } else {
        Unusual.unless(!seen.contains(name));
        seen.add(name);
        mark(prefixes.resolve(name.prefix()), name.local(), in.text.toString());
      }
    }
    in.rewind(start);
    return data;
  }

  private void mark(String namespace, String name, String value) {
    boolean reserved = namespace.equals(Vocabulary.ISO);
    if (reserved && name.equals("overlay")) {
      overlays = value;
    } else if (reserved && name.equals("raw") && value.equals("true")) {
      raw = true;
    } else {
      Unusual.unless(namespace.equals(MetaAttributes.XSI) && name.endsWith("chemaLocation"));
    }
  }

  @Override
  public boolean hasPreamble() throws IOException {
    return header || !hasNext() || overlays != null;
  }

  @Override
  public boolean hasNext() throws IOException {
    if (root != null || ended) {
      return !ended;
    } else if (wrapper != null && in.nextChild()) {
      root = in.qualifiedName();
      marks(false);
      return true;
    } else if (wrapper != null) {
      Unusual.unless(in.qualifiedName().equals(wrapper));
      in.closeEndTag();
    }
    in.endDocument();
    ended = true;
    return false;
  }

  @Override
  public long position() {
    return in.position();
  }

  @Override
  public Message next() throws IOException {
    XmlLexer.Name name = requireNonNull(root);
    root = null;
    prefixes.enterMessage(name.prefix());
    tag = tag.text.equals(name.local()) ? tag : new KnownName(name.local());
    context.root().declare(name.local());
    if (overlays != null) {
      context.overlays().accept(OverlayMark.names(overlays));
    }
    return context.scan(
        raw,
        assembler -> {
          try (PushQueue out = new PushQueue(assembler, in)) {
            new ElementScanner(in, prefixes, out).root(tag, header && wrapper == null);
          }
        });
  }
}
