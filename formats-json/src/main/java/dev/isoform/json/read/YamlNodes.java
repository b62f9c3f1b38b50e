package dev.isoform.json.read;

import dev.isoform.core.io.Source;
import dev.isoform.core.io.TextInput;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** YAML's events as tokens, with aliases put in. Keys are not yet told from other scalars. */
final class YamlNodes implements Tokens {
  private static final String STANDARD = "tag:yaml.org,2002:";
  private static final Set<String> TAGS =
      Set.of("str", "int", "float", "bool", "null", "map", "seq", "merge", "binary");

  /** What a token costs against the limit on expansion, beside its text. */
  private static final int TOKEN_BYTES = 64;

  private static final int LARGEST_READ = 1 << 23;

  private final YamlInput input;
  private final StreamReader reader;
  private final ParserImpl parser;
  private final long limit;
  private long expanded;

  private Tape tape = new Tape();

  /** The most recent anchor of each name. */
  private final Map<String, Anchor> anchors = new HashMap<>();

  private final Deque<Anchor> open = new ArrayDeque<>();
  private Tape.@Nullable Cursor alias;
  private int depth;
  private String text = "";
  private long line = 1;
  private long column = 1;
  private YamlVersion version = YamlVersion.UNSTATED;

  /** Where a node lies on the tape. Its end is 0 while it is open. */
  private static final class Anchor {
    final int start;
    final int depth;
    int end;

    Anchor(int start, int depth) {
      this.start = start;
      this.depth = depth;
    }
  }

  YamlNodes(Source source, ParserWarnings warnings) throws IOException {
    int buffer =
        (int)
            Math.min(LARGEST_READ, source.compressed() ? 2048 * source.size() : source.size() + 16);
    LoadSettings settings =
        LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).setBufferSize(buffer).build();
    input = new YamlInput(TextInput.open(source, TextInput.charset(source.head())));
    reader = new StreamReader(settings, input);
    parser =
        new ParserImpl(
            settings, new YamlScanner(new ScannerImpl(settings, reader), input, warnings));
    limit = source.expansion();
  }

  @Override
  public Token next() throws IOException {
    Token token;
    try {
      token = alias != null && alias.hasNext() ? replay(alias) : parse();
    } catch (YamlEngineException | NumberFormatException e) {
      throw syntax(e);
    }
    depth += token.nesting();
    if (!open.isEmpty()) {
      tape.add(token, this);
      if (open.element().depth == depth) {
        open.pop().end = tape.size();
      }
    }
    return token;
  }

  /** Replayed tokens keep the place of the alias, which is where a reader of the file looks. */
  private Token replay(Tape.Cursor cursor) {
    Token token = cursor.next();
    text = cursor.text();
    expanded += TOKEN_BYTES + text.length();
    if (expanded > limit) {
      throw Problem.EXPANDS.fault("through its aliases, the document", limit).atLine(line, column);
    }
    return token;
  }

  private Token parse() {
    while (parser.hasNext()) {
      Event event = parser.next();
      Mark mark = event.getStartMark().orElseThrow();
      line = mark.getLine() + 1L;
      column = mark.getColumn() + 1L;
      if (event instanceof AliasEvent reference) {
        return replay(resolve(YamlScanner.name(reference.getAlias())));
      } else if (event instanceof NodeEvent node && node.getAnchor().isPresent()) {
        Anchor anchor = new Anchor(tape.size(), depth);
        anchors.put(YamlScanner.name(node.getAnchor().get()), anchor);
        open.push(anchor);
      }
      switch (event.getEventId()) {
        case Scalar -> {
          Token token = scalar((ScalarEvent) event);
          // A document with nothing in it, as after a last "---", is no message.
          if (depth > 0 || token != Token.NULL || !text.isEmpty() || !open.isEmpty()) {
            return token;
          }
        }
        case MappingStart, SequenceStart -> {
          tag(((CollectionStartEvent) event).getTag());
          return event.getEventId() == Event.ID.MappingStart ? Token.OBJECT : Token.ARRAY;
        }
        case MappingEnd -> {
          return Token.END_OBJECT;
        }
        case SequenceEnd -> {
          return Token.END_ARRAY;
        }
        case DocumentStart -> version = YamlVersion.of((DocumentStartEvent) event);
        case DocumentEnd -> {
          anchors.clear();
          tape = new Tape();
        }
        default -> {}
      }
    }
    return Token.END;
  }

  private Tape.Cursor resolve(String name) {
    Anchor anchor = anchors.get(name);
    if (anchor == null || anchor.end == 0) {
      throw Problem.SYNTAX
          .fault(
              "YAML",
              "the alias " + Problem.quote(name) + " follows no complete anchor of that name")
          .atLine(line, column);
    }
    alias = tape.play(anchor.start, anchor.end);
    return alias;
  }

  private Token scalar(ScalarEvent scalar) {
    text = scalar.getValue();
    String tag = tag(scalar.getTag());
    if (tag.equals("str") || (tag.isEmpty() && !scalar.isPlain())) {
      return Token.STRING;
    } else if (tag.equals("binary")) {
      return Token.BINARY;
    }
    // A float has no octal form.
    return tag.equals("float") && text.matches("[-+]?[0-9]+")
        ? Token.PLAIN
        : PlainScalars.token(text, version);
  }

  private String tag(Optional<String> given) {
    if (given.isEmpty() || given.get().equals("!")) {
      return given.isEmpty() ? "" : "str";
    }
    String tag = given.get();
    if (!tag.startsWith(STANDARD) || !TAGS.contains(tag.substring(STANDARD.length()))) {
      throw Problem.WRONG_TYPE
          .fault("the tag " + Problem.quote(tag), "none, since the schema gives the types")
          .atLine(line, column);
    }
    return tag.substring(STANDARD.length());
  }

  private Fault syntax(RuntimeException e) throws IOException {
    if (e.getCause() instanceof IOException failure) {
      throw failure;
    } else if (e instanceof MarkedYamlEngineException marked
        && marked.getProblemMark().isPresent()) {
      Mark mark = marked.getProblemMark().get();
      String context =
          marked.getContext() == null || marked.getContext().isEmpty()
              ? ""
              : marked.getContext() + ", ";
      Mark from = marked.getContextMark().orElse(mark);
      String start = (from.getLine() + 1L) + ":" + (from.getColumn() + 1L);
      return Problem.SYNTAX
          .fault(
              "YAML",
              Problem.line(SyntaxMessages.yaml(context + marked.getProblem(), start))
                  + input.hint(mark.getLine() + 1))
          .atLine(mark.getLine() + 1L, mark.getColumn() + 1L);
    }
    return Problem.SYNTAX
        .fault("YAML", Problem.line(String.valueOf(e.getMessage())))
        .atLine(reader.getLine() + 1L, reader.getColumn() + 1L);
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public long column() {
    return column;
  }
}
