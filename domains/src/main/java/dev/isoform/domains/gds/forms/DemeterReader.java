package dev.isoform.domains.gds.forms;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads Demeter's gds.yaml, which has one document for each parameter. */
final class DemeterReader {
  private static final Pattern KIND =
      Pattern.compile(
          "(?m)^gds: +['\"]?(guess|def|set|lguess|restrain|after|merge|skip|penalty)['\"]? *$");
  private static final Pattern EXPRESSION = Pattern.compile("(?m)^mathexp:");

  private final Intake intake;
  private final String text;

  DemeterReader(Intake intake, String text) {
    this.intake = intake;
    this.text = text;
  }

  static boolean recognises(String start) {
    return EXPRESSION.matcher(start).find() || KIND.matcher(start).find();
  }

  void read() {
    // One read takes the whole text, since the library copies its look-ahead at each.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 16)
            .build();
    intake.beginList("parameters");
    try {
      Iterator<Event> events = new ParserImpl(settings, new StreamReader(settings, text));
      while (events.hasNext()) {
        if (next(events) instanceof DocumentStartEvent) {
          document(events);
        }
      }
    } catch (YamlEngineException | NumberFormatException e) {
      throw malformed(e);
    }
    intake.endList();
  }

  private Fault malformed(RuntimeException e) {
    String problem = String.valueOf(e.getMessage());
    if (e instanceof MarkedYamlEngineException marked) {
      marked.getProblemMark().ifPresent(this::at);
      problem = marked.getProblem();
    } else if (e instanceof ReaderException bad) {
      int index = text.indexOf(bad.getCodePoint());
      intake.at(
          text.substring(0, index + 1).lines().count(), index - text.lastIndexOf('\n', index));
    }
    return Problem.SYNTAX
        .fault("gds.yaml", Problem.line(problem))
        .atLine(intake.line(), intake.column());
  }

  private void at(Mark mark) {
    intake.at(mark.getLine() + 1L, mark.getColumn() + 1L);
  }

  private Event next(Iterator<Event> events) {
    Event event = events.next();
    event.getStartMark().ifPresent(this::at);
    if (event instanceof AliasEvent
        || (event instanceof ScalarEvent scalar && scalar.getTag().isPresent())
        || (event instanceof CollectionStartEvent start && start.getTag().isPresent())) {
      throw Problem.SYNTAX.fault("gds.yaml", "found an alias or a tag, which Demeter cannot read");
    }
    return event;
  }

  private void document(Iterator<Event> events) {
    Event start = next(events);
    if (start instanceof ScalarEvent scalar && absent(scalar)) {
      return;
    } else if (!(start instanceof MappingStartEvent)) {
      throw Problem.WRONG_TYPE.fault(describe(start), "a parameter's keys");
    }
    intake.begin();
    Set<String> seen = new HashSet<>();
    List<String> quoted = new ArrayList<>();
    // The other keys come between the fields, but make one list, so they wait.
    ArrayDeque<Event> others = new ArrayDeque<>();
    for (Event event = next(events); !(event instanceof CollectionEndEvent); event = next(events)) {
      String word = scalar(event).getValue();
      Key key = Key.of(word);
      if (!seen.add(word)) {
        throw Problem.REPEATED_KEY.fault(Problem.quote(word));
      } else if (key != null) {
        field(key, scalar(next(events)), quoted);
      } else {
        others.add(event);
        int depth = 0;
        do {
          Event part = next(events);
          others.add(part);
          depth +=
              part instanceof CollectionStartEvent
                  ? 1
                  : part instanceof CollectionEndEvent ? -1 : 0;
        } while (depth > 0);
      }
    }
    intake.putAny("quoted", quoted);
    if (!others.isEmpty()) {
      entries("others", true, others.iterator());
    }
    intake.end();
  }

  private void field(Key key, ScalarEvent scalar, List<String> quoted) {
    String value = absent(scalar) ? "" : scalar.getValue();
    if (key.flag()) {
      intake.put(key.field, String.valueOf(flag(value)));
    } else {
      intake.putAny(key.field, value);
    }
    if (!scalar.isPlain() && key.bare(value)) {
      quoted.add(key.word);
    }
  }

  /** Perl's false may also be empty or undefined. */
  private static boolean flag(String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "1", "true" -> true;
      case "0", "false", "" -> false;
      default -> throw Problem.WRONG_TYPE.fault(Problem.quote(value), "1 or 0");
    };
  }

  /** Reads to the end of a collection. The assembler's limit on depth bounds the recursion. */
  private void entries(String field, boolean keyed, Iterator<Event> events) {
    intake.beginList(field);
    while (events.hasNext()) {
      Event event = next(events);
      if (event instanceof CollectionEndEvent) {
        break;
      }
      intake.begin();
      if (keyed) {
        intake.put("key", scalar(event).getValue());
        event = next(events);
      }
      if (!(event instanceof ScalarEvent scalar)) {
        boolean mapping = event instanceof MappingStartEvent;
        entries(mapping ? "entries" : "items", mapping, events);
      } else if (!absent(scalar)) {
        intake.put("value", scalar.getValue());
        if (!scalar.isPlain() && Scalars.canBeBare(scalar.getValue())) {
          intake.put("quoted", "true");
        }
      }
      intake.end();
    }
    intake.endList();
  }

  private static boolean absent(ScalarEvent scalar) {
    return scalar.isPlain() && (scalar.getValue().isEmpty() || scalar.getValue().equals("~"));
  }

  private static ScalarEvent scalar(Event event) {
    if (event instanceof ScalarEvent scalar) {
      return scalar;
    }
    throw Problem.WRONG_TYPE.fault(describe(event), "a single value");
  }

  private static String describe(Event event) {
    return event instanceof ScalarEvent scalar
        ? Problem.quote(scalar.getValue())
        : event instanceof MappingStartEvent ? "a mapping" : "a list";
  }
}
