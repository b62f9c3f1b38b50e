package dev.isoform.json.read;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.assemble.ScalarSpelling;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Escapes;
import dev.isoform.core.text.Numbers;
import dev.isoform.json.mapping.Mapping;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads the values that hold no other value, and the escapes that stand for them. */
final class ScalarReader {
  private final TokenCursor in;
  private final Assembler assembler;
  private final Mapping.All mappings;

  /** Whether a bare number may stand for an index or an enumerant, as in the stock tool's JSON. */
  private final boolean numbered;

  ScalarReader(TokenCursor in, Assembler assembler, Mapping.All mappings, boolean numbered) {
    this.in = in;
    this.assembler = assembler;
    this.mappings = mappings;
    this.numbered = numbered;
  }

  void read(Token token, Mapping.Spelling spelling) throws IOException {
    TypePlan type = assembler.type();
    Kind kind = type.kind;
    if (token == Token.STRING && type.indexed()) {
      in.spell(assembler);
    } else if (token == Token.OBJECT) {
      escape(type);
    } else if (token == Token.NULL
        && (in.empty() || (kind != Kind.ENUM && type.reference == null))) {
      assembler.nothing();
    } else if (token == Token.BINARY && (kind == Kind.DATA || kind == Kind.TEXT || type.interned)) {
      assembler.bytes(Escapes.fromBase64(in.text()));
    } else if (kind == Kind.DATA) {
      assembler.bytes(data(token, spelling));
    } else if (token == Token.ARRAY
        || token == Token.BINARY
        || (kind.bits == 0 && kind != Kind.TEXT)) {
      refuse(in.wrong(token, kind == Kind.VOID ? "null (Void)" : type), token);
    } else if (token == Token.NUMBER && numbered && (type.indexed() || kind == Kind.ENUM)) {
      assembler.bits(Numbers.integer(in.text(), kind == Kind.ENUM ? Kind.UINT16 : kind));
    } else if ((token == Token.NUMBER || token == Token.BOOLEAN)
        && (type.interned || kind == Kind.TEXT)) {
      boolean index = type.interned && token == Token.NUMBER;
      refuse(
          Problem.NOT_TEXT.fault(
              in.describe(token), index ? "; JSON with indices needs --raw" : ""),
          token);
    } else if (kind == Kind.ENUM && !mappings.renamed(type.enumeration()).isEmpty()) {
      assembler.bits(renamed(type));
    } else if (token.versioned() && !type.indexed()) {
      try {
        assembler.spelling(text(token, kind));
      } catch (Fault fault) {
        refuse(fault, token);
      }
    } else {
      in.spell(assembler);
    }
  }

  /** A quantity as one scalar, which may be a bare number. */
  void quantity(Token token) throws IOException {
    if (token == Token.BINARY) {
      refuse(in.wrong(token, "a quantity"), token);
    } else {
      assembler.spelling(text(token, Kind.FLOAT64));
    }
  }

  private String text(Token token, Kind kind) {
    return token.versioned()
        ? PlainScalars.forField(token, in.text(), kind, this::warn)
        : in.text();
  }

  private void warn(Fault fault) {
    in.warnings.accept(assembler.locate(fault).asWarning());
  }

  /** The tokens, as a set of bits, that {@link #read} would only spell for a value of a type. */
  static int spelt(TypePlan type, Mapping.All mappings) {
    int words = 1 << Token.STRING.ordinal() | 1 << Token.PLAIN.ordinal();
    if (type.kind == Kind.ENUM) {
      return mappings.renamed(type.enumeration()).isEmpty() ? words : 0;
    } else if (type.indexed() || type.kind == Kind.TEXT) {
      return words | 1 << Token.PLAIN_EITHER.ordinal();
    }
    return type.kind.bits == 0
        ? 0
        : words | 1 << Token.NUMBER.ordinal() | 1 << Token.BOOLEAN.ordinal();
  }

  /** An enumerant of an enum in which some have a {@code $Json.name}. */
  private int renamed(TypePlan type) {
    List<String> names = mappings.renamed(type.enumeration());
    String name = in.text();
    int ordinal = names.indexOf(name);
    if (ordinal < 0 && !type.enumeration().names.contains(name)) {
      ordinal = type.enumeration().ordinal(name);
    }
    if (ordinal < 0) {
      throw Problem.UNKNOWN_ENUMERANT.unknown(name, type, names);
    }
    return ordinal;
  }

  private void refuse(Fault fault, Token token) throws IOException {
    assembler.tolerate(fault);
    in.skip(token);
    assembler.standIn();
  }

  private byte[] data(Token token, Mapping.Spelling spelling) throws IOException {
    if (spelling != Mapping.Spelling.NUMBERS && token != Token.ARRAY) {
      return spelling == Mapping.Spelling.HEX
          ? Escapes.fromHex(in.text())
          : Escapes.fromBase64(in.text());
    }
    if (token != Token.ARRAY) {
      throw in.wrong(
          token,
          "Data, as a list of numbers from 0 to 255; a string needs $Json.base64 or $Json.hex on"
              + " the field or, in YAML, the tag !!binary");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Token item = in.next(); item != Token.END_ARRAY; item = in.next()) {
      if (item.nesting() != 0 || item == Token.BINARY) {
        throw in.wrong(item, "a number from 0 to 255");
      }
      bytes.write((int) Numbers.integer(text(item, Kind.UINT8), Kind.UINT8));
    }
    return bytes.toByteArray();
  }

  private void escape(TypePlan type) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    while (in.next() == Token.KEY) {
      String key = in.text();
      if (!key.startsWith("$")) {
        throw in.wrong(Token.OBJECT, type);
      } else if (parts.put(key.substring(1), in.scalar()) != null) {
        throw Problem.REPEATED_KEY.fault(Problem.quote(key));
      }
    }
    if (parts.isEmpty() && type.kind != Kind.VOID) {
      throw in.wrong(Token.OBJECT, type);
    } else if (parts.isEmpty()) {
      assembler.nothing();
    } else {
      ScalarSpelling.unescape(parts, assembler);
    }
  }

  UnknownFields unknownFields() throws IOException {
    in.expect(Token.OBJECT, in.next(), "an object with data and pointers");
    byte[] data = {};
    TreeMap<Integer, byte[]> pointers = new TreeMap<>();
    Set<String> seen = new HashSet<>();
    while (in.next() == Token.KEY) {
      String key = in.text();
      if (!seen.add(key)) {
        throw Problem.REPEATED_KEY.fault(Problem.quote(key));
      } else if (key.equals("data")) {
        data = Escapes.fromHex(in.scalar());
      } else if (key.equals("pointers")) {
        in.expect(Token.OBJECT, in.next(), "an object of pointers by position");
        while (in.next() == Token.KEY) {
          Escapes.addPointer(pointers, in.text(), in.scalar());
        }
      } else {
        throw Problem.UNKNOWN_KEY.unknown(key, "$unknown", List.of("data", "pointers"));
      }
    }
    return new UnknownFields(data, pointers);
  }
}
