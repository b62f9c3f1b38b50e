package dev.isoform.xml;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.io.EventBatch;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.typed.TypedValueDecoder;
import org.codehaus.stax2.typed.TypedXMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Copies attribute values from the parser's buffer, with no string between. The way to that buffer
 * trims a value, so one with white space beside it there is fetched again as a string.
 */
final class AttributeValues extends TypedValueDecoder {
  private @Nullable EventBatch batch;
  private boolean copied;

  @SuppressWarnings("ReferenceEquality") // A store that changes nothing still costs a card mark.
  void copy(TypedXMLStreamReader parser, int index, EventBatch into) throws XMLStreamException {
    if (batch != into) {
      batch = into;
    }
    copied = false;
    parser.getAttributeAs(index, this);
    if (!copied) {
      decode(parser.getAttributeValue(index));
    }
  }

  @Override
  public void decode(char[] buffer, int start, int end) {
    copied =
        !(start > 0 && space(buffer[start - 1])) && !(end < buffer.length && space(buffer[end]));
    if (copied) {
      XmlEvents.add(requireNonNull(batch), buffer, start, end);
    }
  }

  @Override
  public void decode(String value) {
    XmlEvents.add(requireNonNull(batch), value.toCharArray(), 0, value.length());
  }

  @Override
  public void handleEmptyValue() {}

  private static boolean space(char c) {
    return c != 0 && c <= ' ';
  }
}
