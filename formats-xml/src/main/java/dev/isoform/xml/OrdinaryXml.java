package dev.isoform.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.ReadAhead;
import dev.isoform.core.io.ScanBuffer;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.Unusual;
import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The {@link FastPath} for XML 1.0 with names in ASCII, and with no CDATA, DTD or processing
 * instruction. It gives the events of {@link XmlEvents}, except that it may cut text into other
 * pieces, and leaves out the white space before a start tag.
 */
final class OrdinaryXml implements ReadAhead.Parser {
  private static final Pattern DECLARATION =
      Pattern.compile(
          "<\\?xml version=([\"'])1\\.0\\1( encoding=([\"'])(UTF|utf)-8\\3)?( standalone=([\"'])(yes|no)\\6)? ?\\?>");

  private final ScanBuffer in;
  private final byte[] bytes;
  private final ScannedText text;
  private final ScannedNames names = new ScannedNames();
  private ScannedNames.Name[] open = new ScannedNames.Name[16];
  private int depth;
  private long tags;

  /** White space after an end tag is never data, since no value holds an element. */
  private boolean afterEnd;

  /** Whether the last piece of text stopped at the end of the window. */
  private boolean inText;

  /** The place of the last start tag or text. */
  private long line = 1;

  private long column = 1;

  OrdinaryXml(Source source) throws IOException {
    in = new ScanBuffer(source);
    bytes = in.bytes;
    text = new ScannedText(in);
    in.ensure();
    if (in.has(0, "<?")) {
      Matcher declaration =
          DECLARATION.matcher(new String(bytes, 0, Math.min(bytes.length, 64), ISO_8859_1));
      in.at = declaration.lookingAt() ? declaration.end() : 0;
    }
  }

  @Override
  public boolean fill(EventBatch batch) throws IOException {
    while (in.ensure()) {
      byte second = bytes[in.at + 1];
      if (bytes[in.at] != '<') {
        text(batch);
        continue;
      }
      inText = false;
      if (second == '!') {
        Unusual.unless(in.has(in.at, "<!--"));
        text.comment();
      } else if (batch.full() && depth > 0 && (second == '/' || second >= 'A')) {
        return true;
      } else if (second == '/') {
        endTag(batch);
      } else {
        startTag(batch);
      }
    }
    Unusual.unless(depth == 0 && tags > 0);
    batch.add(XmlEvents.END, line, column);
    return false;
  }

  private void text(EventBatch batch) {
    int start = in.at;
    long startLine = in.line;
    long startOfLine = in.lineStart;
    boolean skipped = text.space();
    if (depth == 0) {
      Unusual.unless(skipped);
      return;
    } else if (!inText && bytes[in.at] == '<' && (afterEnd || bytes[in.at + 1] >= 'A')) {
      return;
    }
    in.at = start;
    in.line = startLine;
    in.lineStart = startOfLine;
    long startColumn = in.column();
    int from = batch.end();
    text.text(batch);
    boolean space = Lexical.trimStart(batch.bytes, from, batch.end()) == batch.end();
    if (!space) {
      line = startLine;
      column = startColumn;
    }
    // A batch cannot end inside text, so the library takes what would not fit one.
    Unusual.unless(!(space && afterEnd) && batch.end() < 1 << 24);
    afterEnd = false;
    inText = true;
    batch.add(space ? XmlEvents.SPACE : XmlEvents.TEXT, line, column);
  }

  private void startTag(EventBatch batch) {
    Unusual.unless(++tags == 1 || depth > 0);
    line = in.line;
    column = in.column();
    in.at++;
    ScannedNames.Name name = names.scan(in);
    if (++depth == open.length) {
      open = Arrays.copyOf(open, 2 * depth);
    }
    open[depth] = name;
    afterEnd = false;
    int start = in.at;
    long startLine = in.line;
    long startOfLine = in.lineStart;
    if (depth <= 2) {
      declarations();
      in.at = start;
      in.line = startLine;
      in.lineStart = startOfLine;
    }
    batch.add(XmlEvents.START, line, column);
    batch.name(name.local, names.namespace(name));
    for (ScannedNames.Name attribute = attribute(); attribute != null; attribute = attribute()) {
      Unusual.unless(attribute.lastTag != tags);
      attribute.lastTag = tags;
      value(attribute, batch);
    }
    if (in.has(in.at, "/>")) {
      in.at += 2;
      end(batch);
    } else {
      Unusual.unless(bytes[in.at++] == '>');
    }
  }

  /** Looks through a tag for namespaces. Only a root and its children may declare any. */
  private void declarations() {
    for (ScannedNames.Name attribute = attribute(); attribute != null; attribute = attribute()) {
      String value = string();
      if (attribute.declares) {
        names.declare(attribute, value, depth);
      }
    }
  }

  /** Scans up to the next attribute's value; null at the end of the tag. */
  private ScannedNames.@Nullable Name attribute() {
    if (!text.space() || bytes[in.at] == '>' || bytes[in.at] == '/') {
      return null;
    }
    ScannedNames.Name name = names.scan(in);
    Unusual.unless(bytes[in.at++] == '=');
    return name;
  }

  private void value(ScannedNames.Name attribute, EventBatch batch) {
    if (attribute.declares) {
      Unusual.unless(depth <= 2);
      string();
      return;
    }
    String namespace = attribute.prefix.isEmpty() ? "" : names.namespace(attribute);
    if (!MetaAttributes.covers(namespace, attribute.local)) {
      text.value(batch);
    } else {
      String value = MetaAttributes.value(namespace, attribute.local, string());
      if (value == null) {
        return;
      }
      byte[] utf8 = value.getBytes(UTF_8);
      batch.text(utf8, 0, utf8.length);
    }
    batch.add(XmlEvents.ATTRIBUTE, line, column);
    batch.name(attribute.local, namespace);
  }

  private String string() {
    EventBatch value = new EventBatch();
    text.value(value);
    return new String(value.bytes, 0, value.end(), UTF_8);
  }

  private void endTag(EventBatch batch) {
    Unusual.unless(depth > 0 && ScannedNames.matches(open[depth], bytes, in.at + 2));
    in.at += 2 + open[depth].bytes.length;
    text.space();
    Unusual.unless(bytes[in.at++] == '>');
    end(batch);
  }

  private void end(EventBatch batch) {
    names.leave(depth--);
    afterEnd = true;
    batch.add(XmlEvents.END, line, column);
  }
}
