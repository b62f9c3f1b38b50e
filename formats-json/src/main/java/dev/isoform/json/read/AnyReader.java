package dev.isoform.json.read;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.text.Numbers;
import dev.isoform.json.mapping.Mapping;
import java.io.IOException;

/** Reads any JSON into a {@code Json.Value}. Only here does a value's spelling decide its type. */
final class AnyReader {
  private final StructReader reader;
  private final TokenCursor in;
  private final Assembler assembler;
  private final Mapping mapping;

  AnyReader(StructReader reader, TokenCursor in, Assembler assembler, Mapping mapping) {
    this.reader = reader;
    this.in = in;
    this.assembler = assembler;
    this.mapping = mapping;
  }

  void read(Token token) throws IOException {
    if (assembler.needsDeepStack() && token.nesting() > 0) {
      assembler.onDeepStack(() -> read(token));
      return;
    } else if (token == Token.OBJECT && in.startsWith("$struct")) {
      in.next();
      reader.struct(in.next(), mapping);
      in.close();
      return;
    } else if (token == Token.BINARY) {
      throw in.wrong(token, "a JSON value");
    }
    String typed =
        token.versioned()
            ? PlainScalars.untyped(
                token, in.text(), fault -> in.warnings.accept(assembler.locate(fault).asWarning()))
            : null;
    String member =
        typed == null ? member(token) : typed.matches("true|false") ? "boolean" : "number";
    assembler.beginStruct();
    assembler.select(requireNonNull(mapping.plan.field(member)));
    if (token.nesting() > 0) {
      assembler.beginList(null);
      for (Token inner = in.next(); inner.nesting() >= 0; inner = in.next()) {
        if (inner == Token.KEY) {
          field();
        } else {
          read(inner);
        }
      }
      assembler.end();
    } else if (token == Token.NULL) {
      assembler.nothing();
    } else {
      assembler.spelling(typed == null ? in.text() : typed);
    }
    assembler.end();
  }

  private void field() throws IOException {
    FieldPlan[] members = assembler.type().struct().fields;
    assembler.beginStruct();
    assembler.select(members[0]);
    assembler.spelling(in.text());
    assembler.select(members[1]);
    read(in.next());
    assembler.end();
  }

  private String member(Token token) {
    return switch (token) {
      case OBJECT -> "object";
      case ARRAY -> "array";
      case NULL -> "null";
      case BOOLEAN -> "boolean";
      case NUMBER -> "number";
      case PLAIN -> {
        if (in.text().matches("true|True|TRUE|false|False|FALSE")) {
          yield "boolean";
        }
        char[] text = in.text().toCharArray();
        yield Numbers.decimal(text, 0, text.length) ? "number" : "string";
      }
      default -> "string";
    };
  }
}
