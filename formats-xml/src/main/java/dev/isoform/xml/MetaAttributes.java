package dev.isoform.xml;

import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * Settles the {@code xsi:}, {@code xml:} and {@code iso:} attributes as they are parsed, so that
 * readers meet only those that change a value, each in one spelling.
 */
final class MetaAttributes {
  static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

  /** The one {@code xsi:type} that is kept, since the same characters could also be hex. */
  static final String BASE64 = "base64Binary";

  private MetaAttributes() {}

  /** Whether {@link #value} applies. Labels are too common to make a string for each. */
  static boolean covers(String namespace, String name) {
    return !namespace.isEmpty() && !name.equals("id");
  }

  /** The value that readers are to see; null if the attribute says nothing about the data. */
  static @Nullable String value(String namespace, String name, String value) {
    return switch (namespace) {
      case XSI ->
          switch (name) {
            case "nil" ->
                Lexical.canonicalBoolean(value).equals("false")
                    ? null
                    : Lexical.canonicalBoolean(value);
            case "type" ->
                value.substring(value.indexOf(':') + 1).trim().equals(BASE64) ? BASE64 : null;
            default -> name.endsWith("chemaLocation") ? null : value;
          };
      case XMLConstants.XML_NS_URI -> name.equals("space") ? null : value;
      case Vocabulary.ISO ->
          switch (name) {
            case "raw" -> Lexical.canonicalBoolean(value);
            case "stored", "for" -> value.trim();
            default -> value;
          };
      default -> value;
    };
  }
}
