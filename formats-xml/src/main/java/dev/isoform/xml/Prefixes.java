package dev.isoform.xml;

import dev.isoform.core.io.KnownName;
import dev.isoform.core.io.Unusual;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The namespaces that a document's root declares. A scanner gives up where any other tag does. */
final class Prefixes {
  /**
   * The prefix of {@link Vocabulary#ISO}, with its colon. Where there is none, it is never found.
   */
  KnownName iso = new KnownName("");

  /** The namespace of the message's elements. */
  String namespace = "";

  private final Map<String, String> declared = new HashMap<>();
  private String ownPrefix = "";
  private @Nullable KnownName own;

  /** Takes an {@code xmlns} attribute. The default namespace has the empty prefix. */
  void declare(String prefix, String uri) {
    boolean reserved =
        prefix.toLowerCase(Locale.ROOT).startsWith("xml")
            || uri.equals(XMLConstants.XML_NS_URI)
            || uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
    // With two prefixes for one namespace, attributes that are spelt apart could be the same.
    Unusual.unless(!reserved && !uri.isEmpty() && !declared.containsValue(uri));
    Unusual.unless(declared.put(prefix, uri) == null);
    if (uri.equals(Vocabulary.ISO)) {
      Unusual.unless(!prefix.isEmpty());
      Unusual.unless(prefix.length() < 16);
      iso = new KnownName(prefix + ":");
    }
  }

  /** The namespace of an element's prefix, or of an attribute's that is not empty. */
  String resolve(String prefix) {
    Unusual.unless(prefix.isEmpty() || declared.containsKey(prefix));
    return declared.getOrDefault(prefix, "");
  }

  /** Takes the prefix of a message's root, which all its fields must share. */
  void enterMessage(String prefix) {
    namespace = resolve(prefix);
    Unusual.unless(!namespace.equals(Vocabulary.ISO));
    if (!prefix.equals(ownPrefix)) {
      ownPrefix = prefix;
      own = prefix.isEmpty() ? null : new KnownName(prefix + ":");
    }
  }

  /** Passes over the prefix of the message's elements, and returns whether a name has it. */
  boolean own(XmlLexer in) {
    return own == null || in.prefix(own);
  }

  int ownLength() {
    return own == null ? 0 : own.length;
  }
}
