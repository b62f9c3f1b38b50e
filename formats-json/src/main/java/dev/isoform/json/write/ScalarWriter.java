package dev.isoform.json.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.assemble.ScalarSpelling;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.ValueKind;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Digits;
import dev.isoform.core.text.Escapes;
import dev.isoform.core.text.Numbers;
import dev.isoform.core.text.TextTraits;
import dev.isoform.json.mapping.Mapping;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes the values that hold no other value. */
final class ScalarWriter {
  private static final byte[] NULL = "null".getBytes(UTF_8);
  private static final byte[] TRUE = "true".getBytes(UTF_8);
  private static final byte[] FALSE = "false".getBytes(UTF_8);
  static final int PER_LINE = 16;

  private final Emitter emitter;
  private final Mapping.All mappings;
  private final boolean yaml;

  /** Whether to spell values as the stock tool does, where that loses nothing. */
  private final boolean stock;

  private final byte[] digits = new byte[Digits.ROOM + 2];
  private final Bytes word = new Bytes();

  ScalarWriter(Emitter emitter, Mapping.All mappings, boolean stock) {
    this.emitter = emitter;
    this.mappings = mappings;
    this.stock = stock;
    yaml = emitter instanceof YamlEmitter;
  }

  void write(ValueKind valueKind, Presenter presenter, TypePlan type, Cursor parent, int slot)
      throws IOException {
    if ((valueKind == ValueKind.TEXT || valueKind == ValueKind.QUANTITY)
        && (presenter.traits & TextTraits.INVALID) == 0) {
      emitter.string(presenter.text, presenter.traits);
      return;
    }
    switch (valueKind) {
      case VOID, NULL -> nothing();
      case BOOL -> bool(presenter.bits != 0);
      case INTEGER -> integer(presenter.bits, type.kind);
      case REAL -> real(presenter.bits, type.kind);
      case ENUMERANT -> {
        List<String> renamed = mappings.renamed(type.enumeration());
        if (renamed.isEmpty()) {
          emitter.string(presenter.text, 0);
        } else {
          string(renamed.get((int) presenter.bits));
        }
      }
      default -> {
        if (stock && valueKind == ValueKind.UNKNOWN_ENUMERANT) {
          integer(presenter.bits, Kind.UINT16);
        } else {
          escape(ScalarSpelling.escape(valueKind, presenter, parent, slot));
        }
      }
    }
  }

  void nothing() throws IOException {
    emitter.literal(NULL, NULL.length);
  }

  void bool(boolean value) throws IOException {
    emitter.literal(value ? TRUE : FALSE, value ? TRUE.length : FALSE.length);
  }

  /** Many parsers round numbers to doubles, so 64-bit integers are strings. */
  void integer(long bits, Kind kind) throws IOException {
    if (kind.bits < 64) {
      emitter.literal(digits, Digits.integer(bits, kind, digits, 0));
    } else {
      int end = Digits.integer(bits, kind, digits, 1);
      digits[0] = '"';
      digits[end] = '"';
      emitter.literal(digits, end + 1);
    }
  }

  void real(long bits, Kind kind) throws IOException {
    double value = Numbers.real(bits, kind);
    if (!Double.isFinite(value)) {
      string(Double.toString(value));
    } else if (stock) {
      emitter.literal(
          digits, Digits.real(Double.doubleToRawLongBits(value), Kind.FLOAT64, false, digits, 0));
    } else {
      emitter.literal(digits, Digits.real(bits, kind, yaml, digits, 0));
    }
  }

  void data(Bytes data, Mapping.Spelling spelling) throws IOException {
    if (spelling != Mapping.Spelling.NUMBERS) {
      string(
          spelling == Mapping.Spelling.HEX
              ? Escapes.hex(data.copy())
              : Escapes.base64(data.copy()));
      return;
    }
    emitter.begin('[', true);
    for (int i = 0; i < data.length; i++) {
      emitter.item(data.length > PER_LINE && i % PER_LINE == 0);
      emitter.literal(digits, Digits.integer(data.array[data.offset + i] & 0xff, digits, 0));
    }
    emitter.end(']');
  }

  void string(String text) throws IOException {
    word.point(text.getBytes(UTF_8));
    emitter.string(word, TextTraits.of(word));
  }

  void key(String key) throws IOException {
    emitter.key(emitter.spell(key));
  }

  /** The key of an escape, which the stock tool does not know. */
  void escapeKey(String key) throws IOException {
    note(key);
    key(key);
  }

  void note(String escape) {
    if (stock) {
      emitter.escapes.add(escape);
    }
  }

  void residue(UnknownFields unknownFields) throws IOException {
    emitter.begin('{', true);
    if (unknownFields.data.length > 0) {
      key("data");
      string(Escapes.hex(unknownFields.data));
    }
    if (!unknownFields.pointers.isEmpty()) {
      key("pointers");
      emitter.begin('{', true);
      for (Map.Entry<Integer, byte[]> pointer : unknownFields.pointers.entrySet()) {
        key(pointer.getKey().toString());
        string(Escapes.base64(pointer.getValue()));
      }
      emitter.end('}');
    }
    emitter.end('}');
  }

  private void escape(Map<String, String> parts) throws IOException {
    emitter.begin('{', true);
    for (Map.Entry<String, String> part : parts.entrySet()) {
      escapeKey("$" + part.getKey());
      String value = part.getValue();
      if ((part.getKey().equals("index") || part.getKey().equals("enumerant"))
          && value.length() < 16) {
        emitter.literal(value.getBytes(UTF_8), value.length());
      } else {
        string(value);
      }
    }
    emitter.end('}');
  }
}
