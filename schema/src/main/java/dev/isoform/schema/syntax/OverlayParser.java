package dev.isoform.schema.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Parses an overlay: a YAML mapping from names to annotations. Only this class loads YAML. */
public final class OverlayParser {
  private static final String ANNOTATIONS = "annotations like $Iso.key, or a list of them";

  /** A key at an offset of the overlay, and the annotations of its value. */
  public record Entry(int at, String key, List<Head.Use> annotations) {}

  private final Source source;
  private final String text;

  /** The offset of each code point, which is what YAML counts, and then that of the end. */
  private final int[] offsets;

  private final Deque<Event> events = new ArrayDeque<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, List<Head.Use>> anchors = new HashMap<>();
  private int reached;

  private OverlayParser(Source source) {
    this.source = source;
    text = source.text();
    int[] points = text.codePoints().toArray();
    offsets = new int[points.length + 1];
    for (int i = 0; i < points.length; i++) {
      int point = points[i];
      offsets[i + 1] =
          offsets[i] + (point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4);
    }
  }

  /**
   * Reads all the YAML first, since a value that stops at a fault would give a misleading error.
   */
  private void scan() {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 16)
            .build();
    Iterator<Event> parser = new ParserImpl(settings, new StreamReader(settings, text));
    while (parser.hasNext()) {
      events.add(parser.next());
      reached = offset(events.getLast().getStartMark());
    }
  }

  /** Parses an overlay, and records its syntax errors in the source. */
  public static List<Entry> parse(Source source) {
    OverlayParser parser = new OverlayParser(source);
    try {
      parser.stream();
    } catch (YamlEngineException | NumberFormatException e) {
      parser.malformed(e);
    } catch (Tokens.Abandoned reported) {
      // The entries so far are still worth checking.
    }
    return parser.entries;
  }

  private void stream() {
    if (!source.sameText(new Source("", text.getBytes(UTF_8)))) {
      source.error(
          offsetOf(0xfffd), "bad-overlay", "found bytes that are not UTF-8, expected text");
      return;
    }
    scan();
    boolean first = true;
    while (!events.isEmpty()) {
      if (next() instanceof DocumentStartEvent) {
        Event root = next();
        if (root instanceof MappingStartEvent && first) {
          mapping();
          first = false;
        } else if (!(root instanceof ScalarEvent scalar && scalar.getValue().isEmpty())) {
          throw first
              ? unexpected(root, "lines like Struct.field: $Iso.key")
              : abandon("found a second YAML document, expected only one");
        }
      }
    }
  }

  private void mapping() {
    for (Event key = next(); !(key instanceof MappingEndEvent); key = next()) {
      if (!(key instanceof ScalarEvent name)) {
        throw unexpected(key, "a name like Struct.field");
      }
      entries.add(new Entry(reached, name.getValue(), value(next(), true)));
    }
  }

  private List<Head.Use> value(Event event, boolean mayBeList) {
    List<Head.Use> uses = new ArrayList<>();
    if (event instanceof AliasEvent alias) {
      List<Head.Use> anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw unexpected(event, "one of annotations that stand earlier");
      }
      return anchored;
    } else if (event instanceof ScalarEvent scalar) {
      uses.addAll(annotations(scalar));
    } else if (event instanceof SequenceStartEvent && mayBeList) {
      for (Event item = next(); !(item instanceof SequenceEndEvent); item = next()) {
        uses.addAll(value(item, false));
      }
    } else {
      throw unexpected(event, ANNOTATIONS);
    }
    // Without its repeats, a list of aliases cannot grow beyond the text.
    List<Head.Use> distinct = uses.stream().distinct().toList();
    ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), distinct));
    return distinct;
  }

  private List<Head.Use> annotations(ScalarEvent scalar) {
    byte[] value = scalar.getValue().getBytes(UTF_8);
    int[] origins = origins(value, reached, offset(scalar.getEndMark()));
    int errors = source.errors().size();
    Tokens tokens = new Tokens(source, Lexer.scan(source, value, origins));
    try {
      if (tokens.atEnd()) {
        throw abandon("found nothing, expected " + ANNOTATIONS);
      }
      refuseFiles(tokens);
      ExpressionParser expressions = new ExpressionParser(tokens);
      List<Head.Use> uses = new ArrayList<>();
      while (!tokens.atEnd()) {
        if (!tokens.peek().is("$")) {
          throw tokens.unexpected("an annotation, which starts with \"$\"");
        }
        uses.add(expressions.annotation());
        tokens.take(";");
      }
      return source.errors().size() == errors ? uses : List.of();
    } catch (Tokens.Abandoned reported) {
      return List.of();
    }
  }

  /** An overlay travels inside data files, so it must not name a file to open. */
  private static void refuseFiles(Tokens tokens) {
    for (int i = 0; tokens.peek(i).kind() != Token.Kind.END; i++) {
      Token token = tokens.peek(i);
      if ((token.is("import") || token.is("embed"))
          && tokens.peek(i + 1).kind() == Token.Kind.STRING) {
        throw tokens.abandon(
            token.at(),
            "bad-overlay",
            "found " + token.describe() + ", expected none in an overlay, which opens no file");
      }
    }
  }

  /** Where each byte of a scalar, and its end, is in the file: past quotes, escapes and indents. */
  private int[] origins(byte[] value, int start, int end) {
    byte[] file = source.bytes();
    int[] origins = new int[value.length + 1];
    int next = start;
    for (int i = 0; i < value.length; i++) {
      int at = next;
      boolean visible = (value[i] & 0xff) > ' ';
      while (visible && at < end && file[at] != value[i]) {
        at++;
      }
      boolean found = visible && at < end;
      origins[i] = found ? at : next;
      next = found ? at + 1 : next;
    }
    origins[value.length] = next;
    return origins;
  }

  private Event next() {
    Event event = events.remove();
    reached = offset(event.getStartMark());
    return event;
  }

  private int offset(Optional<Mark> mark) {
    return mark.map(at -> offsets[Math.min(at.getIndex(), offsets.length - 1)]).orElse(reached);
  }

  private int offsetOf(int codePoint) {
    return offsets[text.codePointCount(0, Math.max(0, text.indexOf(codePoint)))];
  }

  private void malformed(RuntimeException e) {
    int at = reached;
    String problem = String.valueOf(e.getMessage());
    if (e instanceof MarkedYamlEngineException marked) {
      at = offset(marked.getProblemMark());
      problem = marked.getProblem();
      problem += problem.startsWith("mapping values") ? "; a value with \": \" needs quotes" : "";
    } else if (e instanceof ReaderException bad) {
      at = offsetOf(bad.getCodePoint());
    }
    source.error(at, "bad-overlay", "found text that is not YAML: " + problem);
  }

  private Tokens.Abandoned unexpected(Event event, String expected) {
    String found =
        event instanceof MappingStartEvent
            ? "a mapping"
            : event instanceof SequenceStartEvent
                ? "a list"
                : event instanceof AliasEvent ? "an alias" : "a single value";
    return abandon("found " + found + ", expected " + expected);
  }

  private Tokens.Abandoned abandon(String message) {
    source.error(reached, "bad-overlay", message);
    return new Tokens.Abandoned();
  }
}
