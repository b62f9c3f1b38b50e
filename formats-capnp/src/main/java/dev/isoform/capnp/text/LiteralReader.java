package dev.isoform.capnp.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Numbers;
import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Gives an assembler the values that are one token. */
final class LiteralReader {
  /** Far more digits than any number needs, and few enough that big arithmetic stays quick. */
  private static final int LONGEST_NUMBER = 400;

  private static final Pattern HEX = Pattern.compile("0x[0-9a-fA-F]+");
  private static final Pattern OCTAL = Pattern.compile("0[0-7]+");

  private final Lexer in;
  private final Consumer<Fault> warnings;
  private boolean warned;

  LiteralReader(Lexer in, Consumer<Fault> warnings) {
    this.in = in;
    this.warnings = warnings;
  }

  /** Whether the last token is of the sort that values of a kind are written as. */
  boolean fits(Token token, Kind kind) {
    return switch (kind) {
      case VOID -> isName(token, "void");
      case BOOL -> isName(token, "true") || isName(token, "false");
      case FLOAT32, FLOAT64 ->
          token == Token.NUMBER || isName(token, "inf") || isName(token, "nan");
      case ENUM -> token == Token.NAME || token == Token.NUMBER;
      case TEXT -> token == Token.STRING;
      case DATA -> token == Token.STRING || token == Token.HEX_DATA;
      case ANY -> token == Token.PLACEHOLDER;
      case GROUP, STRUCT, LIST -> false;
      default -> token == Token.NUMBER;
    };
  }

  private boolean isName(Token token, String name) {
    return token == Token.NAME && in.value.length == name.length() && in.word().equals(name);
  }

  /** Pushes the last token as the next value. */
  void read(Token token, Assembler assembler) {
    TypePlan type = assembler.type();
    Kind kind = type.kind;
    if (token == Token.PLACEHOLDER && kind.pointer()) {
      // The C++ tool also prints one for a generic parameter whose argument it does not know.
      warnOfPlaceholder(assembler);
      assembler.standIn();
    } else if (!fits(token, kind)) {
      assembler.tolerate(Problem.WRONG_TYPE.fault(in.describe(token), type));
      assembler.standIn();
    } else if (kind == Kind.VOID) {
      assembler.nothing();
    } else if (kind.pointer()) {
      assembler.bytes(in.value);
    } else if (token == Token.NAME) {
      assembler.spelling(in.value.array, 0, in.value.length);
    } else {
      number(kind == Kind.ENUM ? Kind.UINT16 : kind, assembler);
    }
  }

  private void warnOfPlaceholder(Assembler assembler) {
    if (!warned) {
      warned = true;
      String what = "the value behind <" + in.word() + ">, here or later";
      warnings.accept(assembler.locate(Problem.LEFT_OUT.fault(TextCodec.ID, what)).asWarning());
    }
  }

  private void number(Kind kind, Assembler assembler) {
    long bits;
    try {
      Bytes digits = decimal(in.value);
      bits =
          kind == Kind.FLOAT32 || kind == Kind.FLOAT64
              ? Numbers.real(digits.array, 0, digits.length, kind)
              : Numbers.integer(digits.array, 0, digits.length, kind);
    } catch (Fault fault) {
      assembler.tolerate(fault);
      assembler.standIn();
      return;
    }
    assembler.bits(bits);
  }

  /** Respells a whole number that starts with a zero, which makes it hexadecimal or octal. */
  private Bytes decimal(Bytes number) {
    int start = number.array[0] == '-' ? 1 : 0;
    if (number.length < start + 2 || number.array[start] != '0' || number.array[start + 1] == '.') {
      return number;
    }
    String word = in.word();
    String digits = word.substring(start);
    boolean hex = HEX.matcher(digits).matches();
    if (!hex && !digits.chars().allMatch(Character::isDigit)) {
      return number;
    } else if (digits.length() > LONGEST_NUMBER || !(hex || OCTAL.matcher(digits).matches())) {
      throw Problem.WRONG_TYPE.fault(
          Problem.quote(word), (hex ? "a hexadecimal" : "an octal") + " number of up to 64 bits");
    }
    BigInteger value = hex ? new BigInteger(digits.substring(2), 16) : new BigInteger(digits, 8);
    Bytes respelt = new Bytes();
    respelt.point((start == 0 ? value : value.negate()).toString().getBytes(UTF_8));
    return respelt;
  }
}
