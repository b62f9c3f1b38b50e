package dev.isoform.schema.syntax;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.schema.Finding;
import dev.isoform.schema.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * The text of one schema file, and the errors found in it. Positions are offsets into its UTF-8
 * bytes: the language lets any byte stand in a string or a comment, so the text is not decoded.
 */
public final class Source {
  private static final int MAX_FINDINGS = 1000;
  private static final int MAX_EXCERPT = 1000;

  private final String name;
  private final byte[] bytes;
  private final int[] lineStarts;
  private final int[] continuationBytes;
  private final List<ErrorAt> errors = new ArrayList<>();

  /** An error, and the offset that it was found at. */
  public record ErrorAt(int at, Finding finding) {}

  /** Takes a file's content: UTF-8 with or without a byte order mark, or UTF-16 with one. */
  public Source(String name, byte[] content) {
    this.name = name;
    bytes = toUtf8(content);
    int[] lines = new int[64];
    int[] continuations = new int[16];
    int lineCount = 1;
    int continuationCount = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == '\n') {
        lines = put(lines, lineCount++, i + 1);
      } else if ((bytes[i] & 0xc0) == 0x80) {
        continuations = put(continuations, continuationCount++, i);
      }
    }
    lineStarts = Arrays.copyOf(lines, lineCount);
    continuationBytes = Arrays.copyOf(continuations, continuationCount);
  }

  private static int[] put(int[] array, int index, int value) {
    int[] roomy = index < array.length ? array : Arrays.copyOf(array, 2 * index);
    roomy[index] = value;
    return roomy;
  }

  private static byte[] toUtf8(byte[] content) {
    int mark = content.length < 2 ? 0 : (content[0] & 0xff) << 8 | (content[1] & 0xff);
    if (mark == 0xfffe || mark == 0xfeff) {
      return new String(content, UTF_16).getBytes(UTF_8);
    }
    return isByteOrderMark(content, 0) ? Arrays.copyOfRange(content, 3, content.length) : content;
  }

  static boolean isByteOrderMark(byte[] bytes, int at) {
    return at + 2 < bytes.length
        && bytes[at] == (byte) 0xef
        && bytes[at + 1] == (byte) 0xbb
        && bytes[at + 2] == (byte) 0xbf;
  }

  byte[] bytes() {
    return bytes;
  }

  /** The whole text, without a byte order mark. */
  public String text() {
    return new String(bytes, UTF_8);
  }

  /** Whether the other file has the same text. */
  public boolean sameText(Source other) {
    return Arrays.equals(bytes, other.bytes);
  }

  /** The line of an offset, counted from 1. */
  public int line(int at) {
    return countBelow(lineStarts, at + 1);
  }

  /** The line and column of an offset. Columns count characters, not bytes. */
  public Place place(int at) {
    int line = line(at);
    int start = lineStarts[line - 1];
    int continuations = countBelow(continuationBytes, at) - countBelow(continuationBytes, start);
    return Place.inText(name, line, at - start - continuations + 1L);
  }

  private static int countBelow(int[] sorted, int limit) {
    int index = Arrays.binarySearch(sorted, limit);
    return index >= 0 ? index : -index - 1;
  }

  /** Records an error at an offset. */
  public void error(int at, String code, String message) {
    if (!saturated()) {
      String shown = Printable.escape(message);
      errors.add(
          new ErrorAt(
              at, new Finding(Finding.Severity.ERROR, code, place(at), "", shown, excerpt(at))));
    }
  }

  /** Whether it has a zero byte, or more control characters than a slip would explain. */
  public boolean looksBinary() {
    int controls = 0;
    for (byte b : bytes) {
      if (b == 0) {
        return true;
      }
      controls += b > 0 && b < ' ' && (b < '\t' || b > '\r') ? 1 : 0;
    }
    return controls * 10L > bytes.length || (controls > 0 && text().indexOf('\ufffd') >= 0);
  }

  /** Puts one error in place of all so far, which would only quote the file's bytes. */
  public void refuseAsBinary() {
    errors.clear();
    String message =
        "found a binary file, expected a compiled schema, or a schema as text: UTF-8, or UTF-16"
            + " with a byte order mark";
    errors.add(new ErrorAt(0, Finding.error("not-text", Place.of(name), message)));
  }

  /** Whether the file has so many errors that further ones are dropped. */
  public boolean saturated() {
    return errors.size() >= MAX_FINDINGS;
  }

  /** Whether any error has been recorded. */
  public boolean failed() {
    return !errors.isEmpty();
  }

  /** The errors, in the order that they were found. */
  public List<ErrorAt> errors() {
    return List.copyOf(errors);
  }

  /** The errors that pass a test, in the order of the text. */
  public List<Finding> findings(Predicate<ErrorAt> wanted) {
    List<Finding> sorted =
        new ArrayList<>(errors.stream().filter(wanted).map(ErrorAt::finding).toList());
    sorted.sort(
        Comparator.comparingLong((Finding finding) -> finding.place().line())
            .thenComparingLong(finding -> finding.place().column()));
    if (saturated()) {
      sorted.add(
          Finding.error(
              "too-many-errors", Place.of(name), "stopped after " + MAX_FINDINGS + " errors"));
    }
    return sorted;
  }

  private String excerpt(int at) {
    int line = line(at);
    int start = lineStarts[line - 1];
    int end = line < lineStarts.length ? lineStarts[line] : bytes.length;
    return end - start > MAX_EXCERPT
        ? ""
        : Printable.blank(new String(bytes, start, end - start, UTF_8)).stripTrailing();
  }
}
