package dev.isoform.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.codec.Locator;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.EventCursor;
import dev.isoform.core.io.ParsedName;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.util.Arrays;

/** XML as tags and text. Names are local names, and no namespace is the empty one. */
final class XmlInput implements Locator {
  /** How far {@link #cause} follows nesting, which costs the parser memory. */
  private static final int SEARCH_DEPTH = 1 << 18;

  private final EventCursor events;

  /** The start tag's position in its batch, and how many attributes follow it. */
  private int tag;

  private EventBatch tags = new EventBatch();

  /** Whether the input stands at a tag that was put back, and not at its last event. */
  private boolean back;

  private boolean lastWasStart;

  int attributes;

  /** The text that {@link #step} has gathered, in UTF-8. */
  byte[] text = new byte[256];

  int length;

  /** The place of the word being read, where that is not the event's; else 0. */
  long wordLine;

  long wordColumn;

  XmlInput(EventCursor events) {
    this.events = events;
  }

  /** Moves to the next start tag, or returns false at an end tag or the document's end. */
  boolean nextChild() throws IOException {
    int event;
    do {
      event = next();
    } while (event == XmlEvents.SPACE);
    if (event == XmlEvents.TEXT) {
      throw Problem.WRONG_TYPE.fault(
          "the text " + Problem.quote(events.batch.string(events.at).strip()), "an element");
    }
    return event == XmlEvents.START;
  }

  /** Moves on by a tag, or by a piece of text, which it adds to {@link #text}. */
  int step() throws IOException {
    int event = next();
    if (event != XmlEvents.TEXT && event != XmlEvents.SPACE) {
      return event;
    }
    gather(events.batch, events.at);
    return XmlEvents.TEXT;
  }

  /** Reads the rest of an element that may hold only text. */
  void readText(Object expected) throws IOException {
    length = 0;
    for (int event = step(); event != XmlEvents.END; event = step()) {
      if (event == XmlEvents.START) {
        throw Problem.WRONG_TYPE.fault("the element " + Problem.quote(name()), expected);
      }
    }
  }

  /** Puts an attribute's value in {@link #text}. */
  void readAttribute(int index) {
    length = 0;
    gather(tags, tag + 1 + index);
  }

  /** Pushes an attribute's value, from where it lies. */
  void spell(int index, Assembler assembler) {
    assembler.spelling(tags.bytes, tags.offset(tag + 1 + index), tags.length(tag + 1 + index));
  }

  /** Gives an attribute's value to the open struct as its label. */
  void label(int index, Assembler assembler) {
    int end = tags.offset(tag + 1 + index) + tags.length(tag + 1 + index);
    int start = Lexical.trimStart(tags.bytes, tags.offset(tag + 1 + index), end);
    assembler.label(tags.bytes, start, Lexical.trimEnd(tags.bytes, start, end) - start);
  }

  String string() {
    return new String(text, 0, length, UTF_8);
  }

  /** The name of the tag (at -1) or an attribute. It and the next six hold until the next tag. */
  ParsedName qualified(int attribute) {
    return tags.name(tag + 1 + attribute);
  }

  String name() {
    return tags.name(tag).text();
  }

  String namespace() {
    return tags.name(tag).qualifier();
  }

  String name(int attribute) {
    return tags.name(tag + 1 + attribute).text();
  }

  String namespace(int attribute) {
    return tags.name(tag + 1 + attribute).qualifier();
  }

  String value(int attribute) {
    return tags.string(tag + 1 + attribute);
  }

  /** The name of the tag (at -1) or of an attribute, for a message. */
  String written(int attribute) {
    return switch (namespace(attribute)) {
      case Vocabulary.ISO -> "iso:" + name(attribute);
      case MetaAttributes.XSI -> "xsi:" + name(attribute);
      default -> name(attribute);
    };
  }

  /** Whether the tag is the reserved one of this name. */
  boolean reserved(String name) {
    return Vocabulary.ISO.equals(namespace()) && name().equals(name);
  }

  /** A copy of the start tag, for {@link #putBack}. */
  EventBatch hold() {
    EventBatch copy = new EventBatch();
    for (int i = -1; i < attributes; i++) {
      copy.copy(tags, tag + 1 + i);
    }
    return copy;
  }

  /** Takes back the last tag, so that it comes again. */
  void unread() {
    events.at -= lastWasStart ? 1 + attributes : 1;
  }

  /** Stands at a held start tag again; what follows it is all that has not been read. */
  void putBack(EventBatch held) {
    tags = held;
    tag = 0;
    attributes = held.size() - 1;
    back = true;
  }

  /** Passes over the rest of an element. */
  void skip() throws IOException {
    for (int depth = 1; depth > 0; ) {
      int event = next();
      depth += event == XmlEvents.START ? 1 : event == XmlEvents.END ? -1 : 0;
    }
  }

  /**
   * The syntax error within so many more events, or else the given fault. A missing end tag shows
   * only at a later one, and until then makes sound elements look misplaced.
   */
  Fault cause(Fault fault, long mostEvents) throws IOException {
    try {
      // The last event is an end tag that repeats, so the depth also ends the search there.
      int depth = 0;
      for (long i = 0; i < mostEvents && Math.abs(depth) < SEARCH_DEPTH; i++) {
        int event = events.next();
        depth += event == XmlEvents.START ? 1 : event == XmlEvents.END ? -1 : 0;
      }
      return fault;
    } catch (Fault later) {
      return later.problem == Problem.SYNTAX ? later : fault;
    }
  }

  private void gather(EventBatch batch, int event) {
    int count = batch.length(event);
    if (count > text.length - length) {
      if (count > (1 << 30) - length) {
        throw Problem.TOO_LARGE.fault("a string");
      }
      text = Arrays.copyOf(text, Math.max(length + count, (int) Math.min(2L * length, 1 << 30)));
    }
    System.arraycopy(batch.bytes, batch.offset(event), text, length, count);
    length += count;
  }

  private int next() throws IOException {
    int event = events.next();
    back = false;
    lastWasStart = event == XmlEvents.START;
    if (event == XmlEvents.START) {
      EventBatch batch = events.batch;
      tags = batch;
      tag = events.at;
      while (events.at + 1 < batch.size() && batch.kind(events.at + 1) == XmlEvents.ATTRIBUTE) {
        events.at++;
      }
      attributes = events.at - tag;
    }
    return event;
  }

  @Override
  public long line() {
    return wordLine > 0 ? wordLine : back ? tags.line(tag) : events.line();
  }

  @Override
  public long column() {
    return wordLine > 0 ? wordColumn : back ? tags.column(tag) : events.column();
  }
}
