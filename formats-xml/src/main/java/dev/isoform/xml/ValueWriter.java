package dev.isoform.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.assemble.ScalarSpelling;
import dev.isoform.core.io.TextOutput;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.ValueKind;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Digits;
import dev.isoform.core.text.Escapes;
import dev.isoform.core.text.Numbers;
import dev.isoform.core.text.TextTraits;
import dev.isoform.core.text.Utf8;
import java.io.IOException;
import java.util.Map;

/** Spells single values as the content of attributes and elements. */
final class ValueWriter {
  private static final byte[] TRUE = "true".getBytes(UTF_8);
  private static final byte[] FALSE = "false".getBytes(UTF_8);

  private final TextOutput out;
  private final Presenter presenter;
  private final byte[] digits = new byte[Digits.ROOM];

  ValueWriter(TextOutput out, Presenter presenter) {
    this.out = out;
    this.presenter = presenter;
  }

  /** Whether the value last looked at can only be written as an escape. */
  boolean escaped(ValueKind valueKind) {
    return valueKind.escape()
        || valueKind == ValueKind.NULL
        || (valueKind == ValueKind.TEXT && (presenter.traits & TextTraits.CONTROL) != 0);
  }

  /** Writes the value last looked at, which needs no escape. */
  void write(ValueKind valueKind, Kind kind, boolean attribute) throws IOException {
    long bits = presenter.bits;
    switch (valueKind) {
      case TEXT, ENUMERANT, QUANTITY -> text(presenter.text, presenter.traits, attribute);
      case BOOL -> out.put(bits != 0 ? TRUE : FALSE);
      case INTEGER -> out.put(digits, 0, Digits.integer(bits, kind, digits, 0));
      case DATA -> out.put(Escapes.hex(presenter.text.copy()));
      default -> {
        double value = Numbers.real(bits, kind);
        if (Double.isFinite(value)) {
          out.put(digits, 0, Digits.real(bits, kind, false, digits, 0));
        } else {
          out.put(Digits.word(value));
        }
      }
    }
  }

  /** Writes an escape as attributes, and ends its element. */
  void escape(ValueKind valueKind, Cursor parent, int slot, String prefix) throws IOException {
    Map<String, String> parts =
        valueKind == ValueKind.NULL
            ? Map.of("null", "true")
            : ScalarSpelling.escape(valueKind, presenter, parent, slot);
    for (Map.Entry<String, String> part : parts.entrySet()) {
      attribute(prefix + part.getKey(), part.getValue());
    }
    out.put("/>");
  }

  void attribute(String name, String value) throws IOException {
    Bytes text = new Bytes();
    text.point(value.getBytes(UTF_8));
    out.put(" " + name + "=\"");
    text(text, TextTraits.of(text), true);
    out.put('"');
  }

  /**
   * Parsers fold line ends everywhere and white space in attributes, so those become references.
   */
  void text(Bytes text, int traits, boolean attribute) throws IOException {
    if ((traits & TextTraits.SPECIAL) == 0) {
      out.put(text);
      return;
    }
    int end = text.offset + text.length;
    for (int i = text.offset; i < end; ) {
      int c = Utf8.decode(text.array, i, end);
      int length = Utf8.length(c);
      if (c == '<' || c == '>' || c == '&' || (c == '"' && attribute)) {
        out.put(c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : "&quot;");
      } else if (TextTraits.invisible(c) && (attribute || (c != '\n' && c != '\t'))) {
        out.put("&#" + c + ";");
      } else {
        out.put(text.array, i, length);
      }
      i += length;
    }
  }
}
