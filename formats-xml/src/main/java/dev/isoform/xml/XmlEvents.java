package dev.isoform.xml;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.ReadAhead;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.TextInput;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** Parses XML into batches, by way of Woodstox. */
final class XmlEvents implements ReadAhead.Parser {
  /** Kinds of event. A start tag's attributes follow it, in the same batch. */
  static final int START = 0;

  static final int ATTRIBUTE = 1;
  static final int TEXT = 2;
  static final int SPACE = 3;
  static final int END = 4;

  private static final WstxInputFactory FACTORY = factory();

  private final XMLStreamReader2 parser;
  private final AttributeValues values = new AttributeValues();

  /** The first half of a surrogate pair at which a piece of text ended; else 0. */
  private char half;

  /** White space after an end tag is never data, since no value holds an element. */
  private boolean afterEnd;

  /** The place of the last start tag or text. */
  private long line = 1;

  private long column = 1;

  /** The line of each open element's start tag, by its depth from 1. */
  private long[] openLines = new long[64];

  private int depth;

  XmlEvents(Source source, Charset charset) throws IOException {
    try {
      parser = (XMLStreamReader2) FACTORY.createXMLStreamReader(TextInput.open(source, charset));
    } catch (XMLStreamException e) {
      throw syntax(e);
    }
  }

  /** Nothing is ever opened on a document's say. */
  private static WstxInputFactory factory() {
    WstxInputFactory factory = new WstxInputFactory();
    ReaderConfig config = factory.getConfig();
    config.doSupportDTDs(false);
    config.doSupportExternalEntities(false);
    config.doParseLazily(false);
    config.setInputBufferLength(1 << 13);
    // Woodstox's own limits would refuse valid data; the caller's apply instead.
    config.setMaxAttributeSize(Integer.MAX_VALUE);
    config.setMaxAttributesPerElement(1 << 17);
    config.setMaxElementDepth(Integer.MAX_VALUE);
    config.setMaxChildrenPerElement(Integer.MAX_VALUE);
    config.setMaxElementCount(Long.MAX_VALUE);
    config.setMaxCharacters(Long.MAX_VALUE);
    config.setMaxTextLength(Integer.MAX_VALUE);
    // With no DTD, an entity is never more than one character.
    config.setMaxEntityCount(Long.MAX_VALUE);
    config.setMaxEntityDepth(Integer.MAX_VALUE);
    return factory;
  }

  @Override
  public boolean fill(EventBatch batch) throws IOException {
    try {
      while (!batch.full()) {
        switch (parser.next()) {
          case XMLStreamConstants.START_ELEMENT -> start(batch);
          case XMLStreamConstants.END_ELEMENT -> {
            afterEnd = true;
            depth--;
            batch.add(END, line, column);
          }
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
              text(batch);
          case XMLStreamConstants.DTD -> {
            locate();
            throw Problem.DOCUMENT_TYPE.fault().atLine(line, column);
          }
          case XMLStreamConstants.END_DOCUMENT -> {
            batch.add(END, line, column);
            return false;
          }
          default -> {}
        }
      }
      return true;
    } catch (XMLStreamException e) {
      throw syntax(e);
    }
  }

  private void start(EventBatch batch) throws XMLStreamException {
    afterEnd = false;
    locate();
    if (++depth == openLines.length) {
      openLines = Arrays.copyOf(openLines, 2 * depth);
    }
    openLines[depth] = line;
    batch.add(START, line, column);
    batch.name(parser.getLocalName(), Objects.requireNonNullElse(parser.getNamespaceURI(), ""));
    for (int i = 0, count = parser.getAttributeCount(); i < count; i++) {
      String name = parser.getAttributeLocalName(i);
      String namespace = Objects.requireNonNullElse(parser.getAttributeNamespace(i), "");
      if (MetaAttributes.covers(namespace, name)) {
        String value = MetaAttributes.value(namespace, name, parser.getAttributeValue(i));
        if (value == null) {
          continue;
        }
        add(batch, value.toCharArray(), 0, value.length());
      } else {
        values.copy(parser, i, batch);
      }
      batch.add(ATTRIBUTE, line, column);
      batch.name(name, namespace);
    }
  }

  private void text(EventBatch batch) {
    boolean space = parser.isWhiteSpace();
    if (!space) {
      locate();
    } else if (afterEnd) {
      return;
    }
    afterEnd = false;
    char[] chars = parser.getTextCharacters();
    int start = parser.getTextStart();
    int end = start + parser.getTextLength();
    if (half != 0 && start < end) {
      add(batch, new char[] {half, chars[start++]}, 0, 2);
      half = 0;
    }
    if (start < end && Character.isHighSurrogate(chars[end - 1])) {
      half = chars[--end];
    }
    add(batch, chars, start, end);
    batch.add(space ? SPACE : TEXT, line, column);
  }

  /** Woodstox refuses a reference to a surrogate, and no decoder gives half a pair. */
  static void add(EventBatch batch, char[] chars, int start, int end) {
    if (!batch.text(chars, start, end - start)) {
      throw Problem.BAD_CHARACTER.fault("half a surrogate pair");
    }
  }

  private void locate() {
    Location at = parser.getLocation();
    line = at.getLineNumber();
    column = at.getColumnNumber();
  }

  /** The fault for what Woodstox threw, unless that was trouble with the file itself. */
  private Fault syntax(XMLStreamException e) throws IOException {
    if (e.getCause() instanceof IOException failure) {
      throw failure;
    }
    String message = SyntaxErrors.reword(String.valueOf(e.getMessage()), openLines[depth]);
    Location at = e.getLocation();
    return Problem.SYNTAX
        .fault("XML", message)
        .atLine(at == null ? 1 : at.getLineNumber(), at == null ? 1 : at.getColumnNumber());
  }
}
