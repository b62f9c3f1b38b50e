package dev.isoform.json.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.ReadAhead;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.TextInput;
import dev.isoform.core.io.UnpaddedInput;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** JSON, by way of Jackson. Comments are allowed, as are the bare NaN and Infinity of Python. */
final class JsonEvents implements ReadAhead.Parser {
  /** Jackson's own limits would refuse valid data; the caller's apply instead. */
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxDocumentLength(-1)
                  .maxTokenCount(-1)
                  .build())
          .build();

  private final JsonParser parser;

  /** Whether each message must be given as soon as it ends, since more may be long in coming. */
  private final boolean live;

  /** The offset after each root that has been parsed, until the reader takes it; -1 if unknown. */
  final Queue<Long> ends = new ConcurrentLinkedQueue<>();

  JsonEvents(Source source) throws IOException {
    Charset charset = TextInput.charset(source.head());
    live = source.unbounded();
    parser =
        charset.equals(UTF_8)
            ? FACTORY.createParser(
                new UnpaddedInput(new BufferedInputStream(TextInput.openUtf8(source), 512)))
            : FACTORY.createParser(TextInput.open(source, charset));
  }

  @Override
  public boolean fill(EventBatch batch) throws IOException {
    JsonParser in = parser;
    try {
      while (!batch.full()) {
        JsonToken found = in.nextToken();
        if (found == JsonToken.FIELD_NAME) {
          add(Token.KEY, in, batch);
          batch.name(in.currentName(), "");
        } else if (found == null) {
          add(Token.END, in, batch);
          // This gives its buffers and the names that it has met to the next parser.
          in.close();
          return false;
        } else {
          boolean held =
              !found.isScalarValue()
                  || batch.text(in.getTextCharacters(), in.getTextOffset(), in.getTextLength());
          add(token(found), in, batch);
          if (!held) {
            batch.name(in.getText(), "");
          }
          if (!found.isStructStart() && in.getParsingContext().inRoot()) {
            ends.add(in.currentLocation().getByteOffset());
            if (live) {
              return true;
            }
          }
        }
      }
      return true;
    } catch (JsonProcessingException e) {
      throw syntax(e);
    }
  }

  private static void add(Token token, JsonParser in, EventBatch batch) {
    JsonLocation at = in.currentTokenLocation();
    batch.add(token.ordinal(), at.getLineNr(), at.getColumnNr());
  }

  private static Token token(JsonToken token) {
    return switch (token) {
      case START_OBJECT -> Token.OBJECT;
      case END_OBJECT -> Token.END_OBJECT;
      case START_ARRAY -> Token.ARRAY;
      case END_ARRAY -> Token.END_ARRAY;
      case VALUE_STRING -> Token.STRING;
      case VALUE_TRUE, VALUE_FALSE -> Token.BOOLEAN;
      case VALUE_NULL -> Token.NULL;
      default -> Token.NUMBER;
    };
  }

  /** The fault for what Jackson threw, without its advice to programmers. */
  private Fault syntax(JsonProcessingException e) {
    String message =
        e.getOriginalMessage()
            .replaceAll("\\[Source: [^;]*; line: (\\d+), column: (\\d+)]", "$1:$2")
            .replaceAll("[:,]? *\\(?(enable|consider enabling|from) `.*", "");
    JsonLocation at = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
    String plain = SyntaxMessages.json(message, parser.getParsingContext().inArray());
    Fault fault = Problem.SYNTAX.fault("JSON", Problem.line(plain));
    return fault.atLine(at.getLineNr(), at.getColumnNr());
  }
}
