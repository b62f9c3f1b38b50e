package dev.isoform.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.FastPath;
import dev.isoform.core.io.ReadAhead;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.TextInput;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  XmlEvents(Source source) throws IOException {
    try {
      parser =
          (XMLStreamReader2)
              FACTORY.createXMLStreamReader(TextInput.open(source, charset(source.head())));
    } catch (XMLStreamException e) {
      throw syntax(e);
    }
  }

  /** The same events, from the fast path for as long as the text is ordinary. */
  static FastPath open(Source source) throws IOException {
    return new FastPath(
        source,
        charset(source.head()),
        () -> new OrdinaryXml(source),
        () -> new XmlEvents(source),
        kind -> kind == START || kind == END);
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
