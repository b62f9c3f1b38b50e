package dev.isoform.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Escapes;

/** Pushes the values that XML gives as text: in an attribute, or as all of an element. */
final class SimpleValues {
  private SimpleValues() {}

  /** Takes some UTF-8 as the whole of the next value. */
  static void push(byte[] text, int start, int end, Assembler assembler) {
    TypePlan type = assembler.type();
    if (type.kind == Kind.LIST) {
      assembler.beginList(null);
      for (int at = Lexical.trimStart(text, start, end); at < end; ) {
        int word = at;
        at = Lexical.wordEnd(text, word, end);
        spelling(text, word, at, assembler);
        at = Lexical.trimStart(text, at, end);
      }
      assembler.end();
    } else if (type.reference == null
        ? type.kind.bits > 0 || type.kind == Kind.TEXT
        : start == end || !(Lexical.space(text[start]) || Lexical.space(text[end - 1]))) {
      spelling(text, start, end, assembler);
    } else {
      pushRare(new String(text, start, end - start, UTF_8), assembler);
    }
  }

  /** Takes one scalar, label or word of a list. */
  static void spelling(byte[] text, int start, int end, Assembler assembler) {
    int digit = assembler.type().kind == Kind.BOOL ? Lexical.booleanDigit(text, start, end) : -1;
    if (digit >= 0) {
      assembler.bits(digit);
    } else {
      assembler.spelling(text, start, end - start);
    }
  }

  private static void pushRare(String text, Assembler assembler) {
    TypePlan type = assembler.type();
    if (type.reference != null) {
      assembler.spelling(text.strip());
    } else if (type.kind == Kind.STRUCT && type.struct().quantity) {
      assembler.spelling(text);
    } else if (type.kind == Kind.DATA) {
      assembler.bytes(Escapes.fromHex(text));
    } else if (type.kind == Kind.VOID && text.isBlank()) {
      assembler.nothing();
    } else {
      throw Problem.WRONG_TYPE.fault(
          Problem.quote(text),
          type.kind == Kind.VOID ? "nothing (Void)" : "an element for " + type);
    }
  }
}
