package dev.isoform.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.isoform.core.io.ScanBuffer;
import dev.isoform.core.io.Unusual;
import java.util.Arrays;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The names that {@link OrdinaryXml} meets, and the namespaces that are in force. */
final class ScannedNames {
  private static final int MOST = 1 << 12;

  /** By byte: whether a name may have it. */
  private static final boolean[] IN_NAME = new boolean[256];

  static {
    for (int c = '-'; c <= 'z'; c++) {
      IN_NAME[c] = Character.isLetterOrDigit(c) || "-.:_".indexOf(c) >= 0;
    }
  }

  /** A name as it is written. There is one object for each. */
  static final class Name {
    final byte[] bytes;
    final String prefix;
    final String local;

    /** As an attribute: whether it declares a namespace, and the last tag that had it. */
    final boolean declares;

    long lastTag;
    private @Nullable Name next;

    Name(byte[] bytes) {
      this.bytes = bytes;
      String text = new String(bytes, ISO_8859_1);
      int colon = text.indexOf(':');
      prefix = text.substring(0, Math.max(colon, 0)).intern();
      local = text.substring(colon + 1).intern();
      declares = (colon < 0 ? local : prefix).equals("xmlns");
      Unusual.unless(starts(text) && starts(local) && colon == text.lastIndexOf(':'));
    }

    private static boolean starts(String name) {
      return !name.isEmpty() && name.charAt(0) >= 'A';
    }
  }

  /** A prefix and its namespace, from an element at some depth. */
  private record Binding(String prefix, String uri, int depth, @Nullable Binding outer) {}

  private final @Nullable Name[] table = new Name[256];
  private int count;
  private @Nullable Binding bindings;

  /** Scans the name at the next byte. */
  Name scan(ScanBuffer in) {
    byte[] bytes = in.bytes;
    int start = in.at;
    int end = start;
    int hash = 0;
    while (IN_NAME[bytes[end] & 0xff]) {
      hash = hash * 31 + bytes[end++];
    }
    in.at = end;
    int slot = (hash * 0x9e3779b9) >>> 24;
    for (Name name = table[slot]; name != null; name = name.next) {
      if (name.bytes.length == end - start && matches(name, bytes, start)) {
        return name;
      }
    }
    Unusual.unless(++count < MOST);
    Name name = new Name(Arrays.copyOfRange(bytes, start, end));
    name.next = table[slot];
    table[slot] = name;
    return name;
  }

  /** Whether some bytes start with a name. */
  static boolean matches(Name name, byte[] bytes, int start) {
    byte[] own = name.bytes;
    int same = 0;
    while (same < own.length && own[same] == bytes[start + same]) {
      same++;
    }
    return same == own.length;
  }

  /** The namespace of an element, or of an attribute with a prefix. */
  @SuppressWarnings("ReferenceEquality") // Prefixes are interned.
  String namespace(Name name) {
    for (Binding binding = bindings; binding != null; binding = binding.outer) {
      if (binding.prefix == name.prefix) {
        return binding.uri;
      }
    }
    Unusual.unless(name.prefix.isEmpty());
    return "";
  }

  /** Takes an {@code xmlns} attribute of the element at a depth. */
  void declare(Name attribute, String uri, int depth) {
    String prefix = attribute.prefix.isEmpty() ? "" : attribute.local;
    boolean reserved =
        prefix.startsWith("xml")
            || uri.equals(XMLConstants.XML_NS_URI)
            || uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
    Unusual.unless(!reserved && (prefix.isEmpty() || !uri.isEmpty()));
    int inForce = 0;
    for (Binding other = bindings; other != null; other = other.outer) {
      // With two prefixes for one namespace, two attributes of different spelling could be the
      // same.
      boolean alias =
          other.uri.equals(uri)
              && !other.prefix.equals(prefix)
              && !other.prefix.isEmpty()
              && !prefix.isEmpty();
      Unusual.unless(!alias && ++inForce < 32);
    }
    bindings = new Binding(prefix, uri.intern(), depth, bindings);
  }

  /** Forgets what the element at a depth declared. */
  void leave(int depth) {
    while (bindings != null && bindings.depth == depth) {
      bindings = bindings.outer;
    }
  }
}
