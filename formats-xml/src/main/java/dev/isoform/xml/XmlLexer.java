package dev.isoform.xml;

import dev.isoform.core.io.KnownName;
import dev.isoform.core.io.ScanBuffer;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.text.TextTraits;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Scans XML 1.0 that has names in ASCII, and no CDATA, DTD or processing instruction. At anything
 * else it throws {@link Unusual}.
 */
final class XmlLexer extends ScanBuffer {
  /** The local name of {@code iso:id}. */
  static final KnownName LABEL = new KnownName("id");

  private static final String[] ENTITIES = {"&lt;", "&gt;", "&amp;", "&quot;", "&apos;"};

  /** A name as it is written. */
  record Name(String prefix, String local) {
    boolean declaresNamespace() {
      return (prefix.isEmpty() ? local : prefix).equals("xmlns");
    }

    // A record's own are linked on first use, which costs a short run tens of milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Name name && prefix.equals(name.prefix) && local.equals(name.local);
    }

    @Override
    public int hashCode() {
      return local.hashCode();
    }
  }

  /** Passes over the declaration, if there is one. */
  XmlLexer(Source source) throws IOException {
    super(source);
    ensure();
    if (skip("<?xml")) {
      Unusual.unless(setting("version", "1.0", "1.0"));
      setting("encoding", "UTF-8", "utf-8");
      setting("standalone", "yes", "no");
      space();
      Unusual.unless(skip("?>"));
    }
  }

  private boolean setting(String name, String one, String other) throws IOException {
    long start = position();
    if (!space() || !skip(name + "=")) {
      rewind(start);
      return false;
    }
    String quote = bytes[at] == '"' ? "\"" : "'";
    Unusual.unless(skip(quote + one + quote) || skip(quote + other + quote));
    return true;
  }

  private boolean skip(String ascii) {
    boolean there = has(at, ascii);
    at += there ? ascii.length() : 0;
    return there;
  }

  /** Makes sure that only white space and comments are left. */
  void endDocument() throws IOException {
    skipToTag();
    Unusual.unless(ended());
  }

  /** Goes to the next child's name, or to the name in an end tag and returns false. */
  boolean nextChild() throws IOException {
    Unusual.unless(skipToTag() == '<');
    boolean end = bytes[at + 1] == '/';
    at += end ? 2 : 1;
    return !end;
  }

  private byte skipToTag() throws IOException {
    at = bytes[at] == '\n' ? afterSpaces(at + 1) : at;
    ensure();
    while (bytes[at] != '<' || bytes[at + 1] == '!') {
      if (has(at, "<!--")) {
        comment();
      } else if (!space()) {
        break;
      }
    }
    return bytes[at];
  }

  /** Passes over a prefix and its colon, if that comes next. */
  boolean prefix(KnownName prefix) {
    boolean there = prefix.startsAt(bytes, at);
    at += there ? prefix.length : 0;
    return there;
  }

  /** Passes over a name that is in a ring, and gives it; else it stays, and gives null. */
  @Nullable KnownName name(KnownName expected) {
    KnownName name = expected.find(bytes, at);
    if (name == null) {
      return null;
    }
    byte next = bytes[at + name.length];
    boolean whole = next != ':' && next != '-' && next != '.';
    at += whole ? name.length : 0;
    return whole ? name : null;
  }

  /**
   * Does the work of {@link #nextAttribute}, {@link #name(KnownName)} and {@link #value} at once,
   * where the text is as plain as Isoform's own. For anything else it gives null, and has passed
   * over nothing.
   *
   * @param prefix that of the label, which is given as {@link #LABEL}
   */
  @Nullable KnownName plainAttribute(KnownName expected, KnownName prefix) {
    byte[] from = bytes;
    int next = at + 1;
    if (from[at] != ' ') {
      return null;
    }
    KnownName name;
    if (from[next + prefix.length - 1] == ':' && prefix.startsAt(from, next)) {
      next += prefix.length;
      name = from[next] == 'i' && from[next + 1] == 'd' ? LABEL : null;
    } else {
      name = expected.find(from, next);
    }
    if (name == null || from[next + name.length] != '=' || from[next + name.length + 1] != '"') {
      return null;
    }
    next += name.length + 2;
    int end = find(next, '"', '&', '<');
    if (from[end] != '"') {
      return null;
    }
    text.point(from, next, end - next);
    at = end + 1;
    return name;
  }

  /** Scans any name. */
  Name qualifiedName() {
    String first = name();
    return skip(":") ? new Name(first, name()) : new Name("", first);
  }

  /** Scans a name up to any colon. */
  String name() {
    int end = at;
    while (inName(bytes[end]) && bytes[end] != ':') {
      end++;
    }
    Unusual.unless(end > at && bytes[at] >= 'A');
    take(end);
    return text.toString();
  }

  private static boolean inName(byte c) {
    return c >= 'A'
        ? c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z')
        : c >= '-' && c <= ':' && c != '/';
  }

  /** Whether anything but its end follows in a start tag. */
  boolean hasAttribute() {
    return bytes[at] != '>' && bytes[at] != '/' && !skipSpacesBefore('>') && !skipSpacesBefore('/');
  }

  private boolean skipSpacesBefore(char c) {
    int next = afterSpaces(at);
    at = bytes[next] == c ? next : at;
    return at == next && bytes[next] == c;
  }

  /** Whether a start tag's first attribute has a prefix, and is no label or owner. */
  boolean startsWithEscape(KnownName prefix) {
    int name = at + 1 + prefix.length;
    return bytes[at] == ' '
        && bytes[name - 1] == ':'
        && prefix.startsAt(bytes, at + 1)
        && bytes[name] != 'i'
        && bytes[name] != 'f';
  }

  /** Whether the end of a start tag comes next. */
  boolean atEndOfTag() {
    return bytes[at] == '/' || bytes[at] == '>';
  }

  /** Goes to the next attribute's name, or to the end of the tag and returns false. */
  boolean nextAttribute() throws IOException {
    if (bytes[at] == ' ' && bytes[at + 1] >= 'A') {
      at++;
      ensure();
      return true;
    }
    return bytes[at] <= ' ' && space() && bytes[at] >= 'A';
  }

  /** Scans from the end of an attribute's name to the end of its value. */
  void value() throws IOException {
    byte quote = bytes[at + 1];
    Unusual.unless(bytes[at] == '=' && (quote == '"' || quote == '\''));
    at += 2;
    int end = find(at, quote, '&', '<');
    if (bytes[end] == quote) {
      take(end);
    } else {
      gatherValue(quote);
    }
    at++;
  }

  private void gatherValue(byte quote) throws IOException {
    for (gather(find(at, quote, '&', '<')); bytes[at] != quote; gather(find(at, quote, '&', '<'))) {
      gatherSpecial(true);
    }
    takeGathered();
  }

  /** Passes over the end of a start tag, and returns whether content and an end tag follow. */
  boolean endStartTag() {
    boolean empty = bytes[at] == '/';
    at += empty ? 2 : 1;
    Unusual.unless(bytes[at - 1] == '>');
    return !empty;
  }

  /** Passes over an end tag from its local name on. */
  void endTag(KnownName name) throws IOException {
    Unusual.unless(name.startsAt(bytes, at));
    at += name.length;
    closeEndTag();
  }

  /** Passes over an end tag from the end of its name on. */
  void closeEndTag() throws IOException {
    if (bytes[at] != '>') {
      space();
    }
    Unusual.unless(bytes[at++] == '>');
  }

  /** Scans character data up to the next tag. */
  void content() throws IOException {
    int end = find(at, '<', '&', ']');
    if (bytes[end] == '<' && bytes[end + 1] == '/') {
      take(end);
      return;
    }
    for (gather(end); ; gather(find(at, '<', '&', ']'))) {
      ensure();
      if (has(at, "<!--")) {
        comment();
      } else if (bytes[at] == '<') {
        break;
      } else if (bytes[at] >= ' ' && bytes[at] < 0x7f && bytes[at] != '&') {
        Unusual.unless(!has(at, "]]>"));
        gather(at + 1);
      } else {
        gatherSpecial(false);
      }
    }
    takeGathered();
  }

  /** The first space in {@link #text} from a position on, or else the end. */
  @SuppressWarnings("ReferenceEquality") // The window is one array.
  int wordEnd(int start, int end) {

    int next = text.array == bytes ? find(start, ' ', '"', '\'') : start;
    return next >= end ? end : Lexical.wordEnd(text.array, next, end);
  }

  /** Scans the next word of character data, or goes to the next tag and returns false. */
  boolean word() throws IOException {
    at += bytes[at] == ' ' ? 1 : 0;
    ensure();
    if ((bytes[at] <= ' ' || bytes[at] == '<') && skipToTag() == '<') {
      return false;
    }
    int end = find(at, ' ', '<', '&');
    if (bytes[end] == '&' || bytes[end] < 0 || bytes[end] == 0x7f) {
      gatherWord();
    } else {
      take(end);
    }
    // A comment would join this word to the next.
    Unusual.unless(text.length > 0 && bytes[at] != 0 && !has(at, "<!") && !hasEndOfSection());
    return true;
  }

  private void gatherWord() {
    for (gather(find(at, ' ', '<', '&'));
        bytes[at] == '&' || bytes[at] < 0;
        gather(find(at, ' ', '<', '&'))) {
      if (bytes[at] == '&') {
        int c = reference();
        Unusual.unless(c > ' ');
        gatherCharacter(c);
      } else {
        gather(at + wideLength(at));
      }
    }
    takeGathered();
  }

  /** Whether the word has {@code ]]>}, which character data may have only with a reference. */
  private boolean hasEndOfSection() {
    for (int i = text.offset + 2; i < text.offset + text.length; i++) {
      if (text.array[i] == '>' && text.array[i - 1] == ']' && text.array[i - 2] == ']') {
        return true;
      }
    }
    return false;
  }

  /** Gathers what a search for the end of a value or of content has stopped at. */
  private void gatherSpecial(boolean inAttribute) throws IOException {
    byte c = bytes[at];
    if (nearEnd()) {
      ensure();
    } else if (c == '&') {
      gatherCharacter(reference());
    } else if (c == '\n' || c == '\t' || c == '\r') {
      at += has(at, "\r\n") ? 2 : 1;
      gatherCharacter(inAttribute ? ' ' : c == '\t' ? c : '\n');
    } else {
      gather(at + wideLength(at));
    }
  }

  private int reference() {
    for (int i = 0; i < ENTITIES.length; i++) {
      if (skip(ENTITIES[i])) {
        return "<>&\"'".charAt(i);
      }
    }
    Unusual.unless(skip("&#"));
    int radix = skip("x") ? 16 : 10;
    int c = 0;
    for (int start = at; bytes[at] != ';'; at++) {
      int digit = Character.digit(bytes[at], radix);
      Unusual.unless(digit >= 0 && at - start < 7);
      c = c * radix + digit;
    }
    at++;
    Unusual.unless(c <= Character.MAX_CODE_POINT && (TextTraits.of(c) & TextTraits.CONTROL) == 0);
    return c;
  }

  private void comment() throws IOException {
    at += "<!--".length();
    while (!has(at, "--")) {
      if (!space()) {
        at += bytes[at] > ' ' && bytes[at] < 0x7f ? 1 : wideLength(at);
        ensure();
      }
    }
    Unusual.unless(skip("-->"));
  }

  /** Passes over white space, and returns whether there was any. */
  private boolean space() throws IOException {
    boolean any = false;
    for (byte c = bytes[at]; c == ' ' || c == '\n' || c == '\r' || c == '\t'; c = bytes[at]) {
      at = afterSpaces(at + 1);
      ensure();
      any = true;
    }
    return any;
  }
}
