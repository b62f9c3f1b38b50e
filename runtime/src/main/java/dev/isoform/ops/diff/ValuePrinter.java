package dev.isoform.ops.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Digits;
import dev.isoform.core.text.Numbers;
import dev.isoform.core.text.Utf8;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Spells the paths and values of one message, each on one line. Long values are cut short. */
final class ValuePrinter {
  private static final int LONGEST = 200;

  /** How many equal bytes are shown before the first difference in a long string. */
  private static final int CONTEXT = 40;

  private static final Pattern PLAIN_KEY = Pattern.compile("[!-~&&[^\\[\\]\"'\\\\=]]{1,200}");

  private final DataPath prefix;
  private final Hasher hasher;
  private final Bytes text = new Bytes();

  /** The sorted hashes of the keys of each list that a path has gone through. */
  private final Map<Long, int[]> keys = new HashMap<>();

  ValuePrinter(Hasher hasher, DataPath prefix) {
    this.hasher = hasher;
    this.prefix = prefix;
  }

  /** The path of something below a value. */
  String path(Cursor value, DataPath below) {
    DataPath own = value.path(entry -> selector(requireNonNull(entry.parent), entry.slot), true);
    return prefix.then(own.steps()).then(below.steps()).toString();
  }

  /** An entry's key, where that is unique and needs no quotes; otherwise its position. */
  private DataPath.Step selector(Cursor list, int index) {
    FieldPlan key = Hasher.key(list);
    if (key != null) {
      Cursor entry = list.child(index);
      String name =
          !key.type.isText()
              ? scalar(key.type, entry.scalar(key.index))
              : entry.read(key.index, text) ? text.toString() : "";
      if (PLAIN_KEY.matcher(name).matches() && unique(list, index)) {
        return new DataPath.Match(key.name, name);
      }
    }
    return new DataPath.Position(index);
  }

  private boolean unique(Cursor list, int index) {
    int[] sorted = keys.get(list.identity());
    if (sorted == null) {
      sorted = hasher.keys(list);
      Arrays.sort(sorted);
      keys.put(list.identity(), sorted);
    }
    int at = Arrays.binarySearch(sorted, hasher.key(list, index));
    return (at == 0 || sorted[at - 1] != sorted[at])
        && (at + 1 == sorted.length || sorted[at + 1] != sorted[at]);
  }

  /** A value. A long string is shown from a little before the byte {@code focus}. */
  String value(Cursor parent, int slot, int focus) {
    StringBuilder out = new StringBuilder();
    TypePlan type = parent.type(slot);
    if (string(parent, slot, text)) {
      string(type, focus < LONGEST - CONTEXT ? 0 : focus - CONTEXT, out);
      return out.toString();
    }
    value(parent, slot, out);
    Cursor entry = type.reference == null ? null : parent.referencedEntry(slot);
    // A position alone does not say which entry it is, once entries have shifted.
    if (entry != null && entry.type.hasFields() && out.indexOf("=") < 0) {
      value(requireNonNull(entry.parent), entry.slot, out.append(' '));
    }
    return out.toString();
  }

  String struct(Cursor struct) {
    StringBuilder out = new StringBuilder();
    struct(struct, out);
    return out.toString();
  }

  /** The member that a union has chosen, with its value. */
  String choice(Cursor struct) {
    int which = struct.discriminant();
    if (which >= struct.plan().union.length) {
      return "{$member: " + which + "}";
    }
    FieldPlan member = struct.plan().union[which];
    return "{" + member.name + ": " + value(struct, member.index, 0) + "}";
  }

  String tableEntry(Cursor table, int index) {
    StringBuilder out = new StringBuilder();
    if (!table.read(index, text)) {
      return "null";
    }
    quote(0, out);
    return out.toString();
  }

  /** Unknown bytes, shown like Data. */
  String unknown(byte[] bytes, int focus) {
    if (bytes.length == 0) {
      return "null";
    }
    StringBuilder out = new StringBuilder();
    text.point(bytes);
    hex(focus < CONTEXT ? 0 : focus - CONTEXT / 2, out);
    return out.toString();
  }

  /** Finds the bytes of Text, Data, an AnyPointer or an interned string, where there are any. */
  static boolean string(Cursor parent, int slot, Bytes into) {
    return parent.type(slot).kind != Kind.STRUCT && parent.read(slot, into);
  }

  private void value(Cursor parent, int slot, StringBuilder out) {
    TypePlan type = parent.type(slot);
    if (string(parent, slot, text)) {
      string(type, 0, out);
    } else if (type.indexed()) {
      Cursor entry = type.reference == null ? null : parent.referencedEntry(slot);
      Cursor list = entry == null ? null : entry.parent;
      out.append(
          list == null
              ? "{$index: " + Long.toUnsignedString(parent.scalar(slot)) + "}"
              : requireNonNull(list.field()).name + selector(list, (int) parent.scalar(slot)));
      if (list != null && !list.element().hasFields()) {
        value(list, (int) parent.scalar(slot), out.append(' '));
      }
    } else if (type.kind.bits > 0) {
      out.append(scalar(type, parent.scalar(slot)));
    } else if (!parent.holds(slot)) {
      out.append(type.kind == Kind.VOID ? "void" : "null");
    } else if (type.kind == Kind.LIST) {
      list(parent.child(slot), out);
    } else {
      struct(parent.child(slot), out);
    }
  }

  private void struct(Cursor struct, StringBuilder out) {
    int which = struct.discriminant();
    int start = out.append('{').length();
    for (FieldPlan field : struct.plan().written) {
      if (field.activeFor(which) && !field.table && !implied(field, struct)) {
        if (!separate(start, out)) {
          out.append('}');
          return;
        }
        value(struct, field.index, out.append(field.name).append(": "));
      }
    }
    if (struct.plan().lacksMember(which) && separate(start, out)) {
      out.append("$member: ").append(which);
    }
    if (struct.hasUnknownFields() && separate(start, out)) {
      out.append("$unknown: ...");
    }
    out.append('}');
  }

  private static boolean implied(FieldPlan field, Cursor view) {
    Kind kind = field.type.kind;
    if (field.discriminant >= 0 || field.type.indexed() || kind == Kind.GROUP) {
      return false;
    }
    return kind.pointer()
        ? !view.present(field.index)
        : kind == Kind.VOID || view.scalar(field.index) == field.defaultBits;
  }

  private void list(Cursor list, StringBuilder out) {
    ListStorage storage = list.storage();
    int start = out.append(storage == null ? "[" : "$" + storage.word() + " [").length();
    for (int i = 0; i < list.size() && separate(start, out); i++) {
      value(list, i, out);
    }
    out.append(']');
  }

  /** Goes before each part of a struct or list, and returns whether there is room for it. */
  private static boolean separate(int start, StringBuilder out) {
    boolean room = out.length() < LONGEST;
    out.append(out.length() > start ? ", " : "").append(room ? "" : "...");
    return room;
  }

  private void string(TypePlan type, int from, StringBuilder out) {
    if (type.kind == Kind.TEXT || type.interned) {
      quote(from, out);
    } else {
      hex(from, out);
    }
  }

  private void hex(int from, StringBuilder out) {
    int to = Math.min(text.length, from + LONGEST);
    out.append(from > 0 ? "...0x\"" : "0x\"")
        .append(HexFormat.of().formatHex(text.array, text.offset + from, text.offset + to))
        .append(to < text.length ? "\"..." : "\"");
  }

  private void quote(int from, StringBuilder out) {
    int end = text.offset + text.length;
    int at = text.offset + from;
    for (int i = 0; i < 3 && at > text.offset && (text.array[at] & 0xc0) == 0x80; i++) {
      at--;
    }
    out.append(from > 0 ? "...\"" : "\"");
    for (int stop = at + Math.min(end - at, LONGEST); at < stop; ) {
      int c = Utf8.decode(text.array, at, end);
      out.append(c < 0 ? "\\x" + HexFormat.of().toHexDigits(text.array[at]) : character(c));
      at += c < 0 ? 1 : Utf8.length(c);
    }
    out.append(at < end ? "\"..." : "\"");
  }

  /** What a terminal would hide or act on is escaped. */
  private static String character(int c) {
    if (c == '"' || c == '\\' || c == '\n' || c == '\t') {
      return "\\" + (c == '\n' ? 'n' : c == '\t' ? 't' : (char) c);
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          "\\u{" + Integer.toHexString(c) + "}";
      default -> Character.toString(c);
    };
  }

  private static String scalar(TypePlan type, long bits) {
    Kind kind = type.kind;
    if (kind == Kind.ENUM) {
      List<String> names = type.enumeration().names;
      return bits < names.size() ? names.get((int) bits) : "{$enumerant: " + bits + "}";
    } else if (kind == Kind.BOOL) {
      return Boolean.toString(bits != 0);
    } else if (kind != Kind.FLOAT32 && kind != Kind.FLOAT64) {
      return kind.signed() ? Long.toString(kind.extend(bits)) : Long.toUnsignedString(bits);
    }
    double real = Numbers.real(bits, kind);
    if (Double.isFinite(real)) {
      byte[] digits = new byte[Digits.ROOM];
      return new String(digits, 0, Digits.real(bits, kind, false, digits, 0), UTF_8);
    }
    boolean usual = bits == (kind == Kind.FLOAT32 ? Numbers.FLOAT_NAN : Numbers.DOUBLE_NAN);
    return usual || Double.isInfinite(real)
        ? Double.toString(real)
        : "{$nan: 0x" + Long.toHexString(bits) + "}";
  }
}
