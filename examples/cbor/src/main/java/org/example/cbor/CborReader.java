package org.example.cbor;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.cbor.CBORParser;
import dev.isoform.codec.BuiltMessage;
import dev.isoform.codec.Locator;
import dev.isoform.codec.MessageBuilder;
import dev.isoform.codec.MessageReader;
import dev.isoform.codec.ReadContext;
import dev.isoform.codec.ValueSink;
import java.io.IOException;

/** Turns each of Jackson's tokens into an event. It does not recurse, so any depth will do. */
final class CborReader implements MessageReader, Locator {
  private final CBORParser parser;
  private final ReadContext context;

  /** Whether the parser is on the first token of the next message, or at the end. */
  private boolean ahead;

  CborReader(CBORParser parser, ReadContext context) {
    this.parser = parser;
    this.context = context;
  }

  @Override
  public long offset() {
    return parser.currentTokenLocation().getByteOffset();
  }

  @Override
  public boolean hasNext() throws IOException {
    try {
      if (!ahead) {
        parser.nextToken();
        ahead = true;
      }
      return parser.hasCurrentToken();
    } catch (JsonProcessingException e) {
      throw context.malformed(e.getOriginalMessage(), this);
    }
  }

  @Override
  public BuiltMessage next() throws IOException {
    ahead = false;
    MessageBuilder message = context.newMessage(this);
    try {
      send(parser.currentToken(), message);
      while (!parser.getParsingContext().inRoot() && parser.nextToken() != null) {
        send(parser.currentToken(), message);
      }
    } catch (JsonProcessingException e) {
      throw context.malformed(e.getOriginalMessage(), this);
    }
    return message.finish();
  }

  private void send(JsonToken token, ValueSink sink) throws IOException {
    switch (token) {
      case START_OBJECT -> sink.beginStruct();
      case FIELD_NAME -> sink.name(parser.currentName());
      case END_OBJECT -> sink.endStruct();
      case START_ARRAY -> sink.beginList();
      case END_ARRAY -> sink.endList();
      case VALUE_NULL -> sink.nothing();
      case VALUE_TRUE, VALUE_FALSE -> sink.bool(parser.getBooleanValue());
      case VALUE_STRING -> sink.text(parser.getText());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> sendNumber(sink);
      default -> {
        if (!(parser.getEmbeddedObject() instanceof byte[] bytes)) {
          throw context.malformed("found a simple value other than true, false and null", this);
        }
        sink.data(bytes);
      }
    }
  }

  private void sendNumber(ValueSink sink) throws IOException {
    switch (parser.getNumberType()) {
      case INT, LONG -> sink.integer(parser.getLongValue());
      case BIG_INTEGER -> sink.integer(parser.getBigIntegerValue());
      case FLOAT -> sink.real(parser.getFloatValue());
      case DOUBLE -> sink.real(parser.getDoubleValue());
      case BIG_DECIMAL -> sink.text(parser.getDecimalValue().toString());
    }
  }
}
