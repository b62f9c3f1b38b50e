package dev.isoform.xml;

import dev.isoform.core.assemble.PushQueue;
import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.EventCursor;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.strings.Bytes;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** Scans one rare element into the events that {@link XmlEvents} would give for it. */
final class ElementTape {
  private static final int LONGEST = 1 << 20;
  private static final int DEEPEST = 64;

  private final XmlLexer in;
  private final Prefixes prefixes;
  private final EventBatch tape = new EventBatch();

  ElementTape(XmlLexer in, Prefixes prefixes) {
    this.in = in;
    this.prefixes = prefixes;
  }

  /** Scans from the start of the element's name, and gives a reader that stands at its tag. */
  ElementReader read(PushQueue out) throws IOException {
    record(0, true);
    XmlInput input = new XmlInput(new EventCursor(tape, 0));
    input.nextChild();
    return new ElementReader(input, out.assembler(), prefixes.namespace, null);
  }

  /** Passes over the next child, whose elements may be in any namespace. */
  void skipChild() throws IOException {
    Unusual.unless(in.nextChild());
    record(0, false);
  }

  private void record(int depth, boolean own) throws IOException {
    Unusual.unless(depth < DEEPEST && tape.size() < LONGEST);
    XmlLexer.Name name = in.qualifiedName();
    String namespace = prefixes.resolve(name.prefix());
    Unusual.unless(
        !own || namespace.equals(prefixes.namespace) || namespace.equals(Vocabulary.ISO));
    add(XmlEvents.START, name.local(), namespace);
    Set<XmlLexer.Name> seen = new HashSet<>();
    while (in.nextAttribute()) {
      XmlLexer.Name attribute = in.qualifiedName();
      Unusual.unless(seen.add(attribute) && !attribute.declaresNamespace());
      attribute(attribute);
    }
    if (in.endStartTag()) {
      for (text(); in.nextChild(); text()) {
        record(depth + 1, own);
      }
      Unusual.unless(in.qualifiedName().equals(name));
      in.closeEndTag();
    }
    tape.add(XmlEvents.END, 0, 0);
  }

  private void attribute(XmlLexer.Name name) throws IOException {
    String namespace = name.prefix().isEmpty() ? "" : prefixes.resolve(name.prefix());
    Unusual.unless(
        namespace.isEmpty()
            || namespace.equals(Vocabulary.ISO)
            || namespace.equals(MetaAttributes.XSI));
    in.value();
    String value = in.text.toString();
    if (MetaAttributes.covers(namespace, name.local())) {
      value = MetaAttributes.value(namespace, name.local(), value);
    }
    if (value != null) {
      tape.text(value.toCharArray(), 0, value.length());
      add(XmlEvents.ATTRIBUTE, name.local(), namespace);
    }
  }

  private void text() throws IOException {
    in.content();
    Bytes text = in.text;
    int end = text.offset + text.length;
    boolean space = Lexical.trimStart(text.array, text.offset, end) == end;
    boolean afterEnd = tape.kind(tape.size() - 1) == XmlEvents.END;
    if (text.length > 0 && !(space && afterEnd)) {
      tape.text(text.array, text.offset, text.length);
      tape.add(space ? XmlEvents.SPACE : XmlEvents.TEXT, 0, 0);
    }
  }

  private void add(int kind, String name, String namespace) {
    tape.add(kind, 0, 0);
    tape.name(name, namespace);
  }
}
