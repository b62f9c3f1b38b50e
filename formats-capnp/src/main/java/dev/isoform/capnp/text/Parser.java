package dev.isoform.capnp.text;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Pushes the values of one message into an assembler. It does not recurse. */
final class Parser {
  /** What a value can be inside. */
  private enum Level {
    STRUCT,
    LIST,

    /** Parentheses that only enclose one value, as in {@code (123)}. */
    PARENTHESES,

    /** A struct that is written as just the value of its first field. */
    FIRST_FIELD
  }

  private final Lexer in;
  private final Assembler assembler;
  private final LiteralReader literals;
  private final int depthLimit;
  private final Deque<Level> open = new ArrayDeque<>();

  /** The types of the open structs and groups, but for those that are passed over. */
  private final Deque<StructPlan> structs = new ArrayDeque<>();

  /** How many open levels the assembler does not know of, and so does not hold to the limit. */
  private int uncounted;

  /** While a validation passes over an unknown field: the number of levels around it. Else 0. */
  private int skippedFrom;

  Parser(Lexer in, Assembler assembler, LiteralReader literals, int depthLimit) {
    this.in = in;
    this.assembler = assembler;
    this.literals = literals;
    this.depthLimit = depthLimit;
  }

  /** Reads from a message's first token to its last, and no further. */
  void read(Token first) throws IOException {
    Token token = first;
    while (token != null) {
      token = beginValue(token);
      while (token == null && !open.isEmpty()) {
        token = afterValue();
      }
    }
  }

  /** Returns the first token of the first value inside this one, or null if this is complete. */
  private @Nullable Token beginValue(Token token) throws IOException {
    if (token == Token.OPEN) {
      return beginParentheses();
    } else if (token != Token.OPEN_LIST && !token.isLiteral()) {
      throw in.unexpected(token, "a value");
    } else if (!skipping() && standsForFirstField(token)) {
      FieldPlan first = assembler.type().struct().fields[0];
      push(Level.FIRST_FIELD);
      assembler.beginStruct();
      assembler.select(first);
      return token;
    } else if (token == Token.OPEN_LIST) {
      if (!skipping()) {
        if (assembler.type().kind != Kind.LIST) {
          throw Problem.WRONG_TYPE.fault("a list", assembler.type());
        }
        assembler.beginList(null);
      }
      push(Level.LIST);
      return element(in.next());
    } else if (!skipping()) {
      literals.read(token, assembler);
    }
    return null;
  }

  private boolean standsForFirstField(Token token) {
    TypePlan type = assembler.type();
    if (!type.hasFields() || type.struct().fields.length == 0) {
      return false;
    }
    Kind first = type.struct().fields[0].type.kind;
    return token == Token.OPEN_LIST
        ? first == Kind.LIST && type.struct().declaration == null
        : literals.fits(token, first) && (first != Kind.ENUM || type.struct().declaration == null);
  }

  private @Nullable Token beginParentheses() throws IOException {
    long line = in.line();
    long column = in.column();
    Token inner = in.next();
    boolean root = open.isEmpty() && !assembler.type().struct().schemaPlan.bareRoot();
    if (!root && inner != Token.CLOSE && (inner != Token.NAME || in.comes(')'))) {
      push(Level.PARENTHESES);
      return inner;
    } else if (!skipping()) {
      if (!assembler.type().hasFields()) {
        Fault fault = assembler.locate(Problem.WRONG_TYPE.fault("a struct", assembler.type()));
        fault.moveTo(line, column);
        throw fault;
      }
      structs.push(assembler.type().struct());
      assembler.beginStruct();
    }
    push(Level.STRUCT);
    return member(inner);
  }

  /** Returns the first token of the next value in the open level, or null if that has closed. */
  private @Nullable Token afterValue() throws IOException {
    if (skippedFrom == open.size()) {
      skippedFrom = 0;
    }
    Level level = open.element();
    if (level == Level.FIRST_FIELD) {
      return close();
    }
    Token closing = level == Level.LIST ? Token.CLOSE_LIST : Token.CLOSE;
    Token token = in.next();
    if (token == closing) {
      return close();
    } else if (level == Level.PARENTHESES) {
      throw in.unexpected(token, "\")\", since a struct's values need names");
    } else if (token != Token.COMMA) {
      throw in.unexpected(token, "\",\" or " + closing.description);
    }
    return level == Level.LIST ? element(in.next()) : member(in.next());
  }

  private @Nullable Token element(Token token) {
    return token == Token.CLOSE_LIST ? close() : token;
  }

  private @Nullable Token member(Token token) throws IOException {
    if (token == Token.CLOSE) {
      return close();
    } else if (token != Token.NAME) {
      throw in.unexpected(token, "the name of a field, or \")\"");
    } else if (!in.comes('=')) {
      throw in.unexpected(in.next(), "\"=\"");
    } else if (!skipping()) {
      select(in.word());
    }
    var unusedEquals = in.next();
    return in.next();
  }

  private void select(String name) {
    StructPlan plan = structs.element();
    FieldPlan field = plan.field(name);
    if (field != null) {
      assembler.select(field);
    } else {
      assembler.tolerate(Problem.UNKNOWN_KEY.unknown(name, plan.name, plan.names()));
      skippedFrom = open.size();
    }
  }

  private boolean skipping() {
    return skippedFrom > 0;
  }

  private void push(Level level) {
    // Groups may nest inside each level, so there is room to spare.
    if ((skipping() || level == Level.PARENTHESES) && ++uncounted > 4L * depthLimit) {
      throw Problem.TOO_DEEP.fault(depthLimit);
    }
    open.push(level);
  }

  private @Nullable Token close() {
    Level level = open.pop();
    if (skipping() || level == Level.PARENTHESES) {
      uncounted--;
      return null;
    } else if (level == Level.STRUCT) {
      structs.pop();
    }
    assembler.end();
    return null;
  }
}
