package dev.isoform.schema.syntax;

import dev.isoform.schema.AnnotationDecl.Target;
import dev.isoform.schema.spelling.Spelling;
import dev.isoform.schema.syntax.Head.Numeral;
import dev.isoform.schema.syntax.Statement.Signature;
import dev.isoform.schema.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the statements of a file. After an error it goes on with the next statement. */
public final class Parser {
  /** How deep blocks, types and values may nest. */
  public static final int MAX_DEPTH = 64;

  /** The message for passing {@link #MAX_DEPTH}. */
  public static final String TOO_DEEP =
      "found nesting that is too deep, expected at most " + MAX_DEPTH + " levels";

  private static final List<String> KEYWORDS =
      List.of("struct", "enum", "interface", "const", "annotation", "using");

  private enum Block {
    FILE("a declaration"),
    STRUCT("a field or a declaration"),
    ENUM("an enumerant"),
    INTERFACE("a method or a declaration");

    final String expected;

    Block(String expected) {
      this.expected = expected;
    }
  }

  private final Source source;
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final HeadParser heads;
  private final List<Statement.Span> spans = new ArrayList<>();
  private int depth;

  private Parser(Source source) {
    this.source = source;
    tokens = new Tokens(source);
    expressions = new ExpressionParser(tokens);
    heads = new HeadParser(source, tokens);
  }

  /** Parses a file, and records its syntax errors in the source. */
  public static Statement.File parse(Source source) {
    return new Parser(source).file();
  }

  private Statement.File file() {
    List<Statement> members = new ArrayList<>();
    List<Head.Use> annotations = new ArrayList<>();
    Numeral id = null;
    String doc = "";
    while (!tokens.atEnd()) {
      try {
        if (tokens.peek().is("$")) {
          annotations.add(expressions.annotation());
          semicolon();
        } else if (tokens.peek().is("@") && id == null) {
          id = heads.id();
          doc = semicolon();
        } else if (tokens.peek().is("@")) {
          throw tokens.abandon(
              tokens.peek().at(),
              "second-file-id",
              "found a second id for the file, expected only one");
        } else if (tokens.peek().is("}")) {
          source.error(
              tokens.next().at(),
              "unexpected-token",
              "found \"}\" with no block open, expected a declaration");
        } else {
          members.add(statementOrBroken(Block.FILE));
        }
      } catch (Tokens.Abandoned reported) {
        skipStatement(Block.STRUCT);
      }
    }
    Head head = new Head(0, "", id, List.of(), annotations, doc);
    return new Statement.File(head, members, expressions.imports(), spans);
  }

  private Statement statementOrBroken(Block block) {
    Token first = tokens.peek();
    Token second = tokens.peek(1);
    try {
      Statement statement = statement(block);
      spans.add(new Statement.Span(statement.head(), first.at(), tokens.peek().at()));
      return statement;
    } catch (Tokens.Abandoned reported) {
      Token name = second.kind() == Kind.NAME ? second : first;
      skipStatement(
          first.is("enum") ? Block.ENUM : first.is("interface") ? Block.INTERFACE : Block.STRUCT);
      return new Statement.Broken(Head.named(name.at(), name.text()));
    }
  }

  /** Skips the rest of a statement. Its block is still parsed, for the errors in it. */
  private void skipStatement(Block inside) {
    while (!tokens.atEnd() && !tokens.peek().is("}") && !tokens.take(";")) {
      if (tokens.peek().is("{")) {
        block(inside, new ArrayList<>());
        return;
      }
      Token skipped = tokens.next();
      boolean swallowedSemicolon = skipped.kind() == Kind.INVALID && tokens.atStartOfLine();
      if (swallowedSemicolon && tokens.peek().kind() == Kind.NAME) {
        return;
      }
    }
  }

  private Statement statement(Block block) {
    Token first = tokens.expect(Kind.NAME, block.expected);
    Token second = tokens.peek();
    if (block == Block.ENUM) {
      return new Statement.Enumerant(line(first, heads.ordinal(), List.of()));
    } else if (block == Block.INTERFACE && (second.is("@") || second.is("("))) {
      return method(first);
    } else if (block == Block.STRUCT && first.is("union") && second.is("{")) {
      List<Statement> members = new ArrayList<>();
      block(Block.STRUCT, members);
      return new Statement.Group(Head.named(first.at(), ""), true, members);
    } else if (block == Block.STRUCT && (second.is("@") || second.is(":"))) {
      return field(first);
    }
    return switch (first.text()) {
      case "struct" -> struct();
      case "enum" -> enumeration();
      case "interface" -> anInterface();
      case "const" -> constant();
      case "annotation" -> annotation();
      case "using" -> using();
      default -> throw notAStatement(first, block);
    };
  }

  private Tokens.Abandoned notAStatement(Token first, Block block) {
    String hint =
        Spelling.hint(
            first.text(),
            block == Block.STRUCT && tokens.peek().is("{") ? List.of("union") : KEYWORDS);
    if (block == Block.STRUCT && first.is("union")) {
      return tokens.unexpected("\"{\"; a named union is written \"name :union {\"");
    }
    return tokens.abandon(
        first.at(),
        "unexpected-token",
        "found " + first.describe() + ", expected " + block.expected + hint);
  }

  private Statement struct() {
    Token name = heads.name();
    List<Statement> members = new ArrayList<>();
    Head head = body(name, heads.id(), heads.parameters("(", ")"), Block.STRUCT, members);
    return new Statement.Struct(head, members);
  }

  private Statement enumeration() {
    Token name = heads.name();
    List<Statement> members = new ArrayList<>();
    return new Statement.Enumeration(
        body(name, heads.id(), List.of(), Block.ENUM, members), members);
  }

  private Statement anInterface() {
    Token name = heads.name();
    Numeral id = heads.id();
    List<String> parameters = heads.parameters("(", ")");
    List<Expression> superclasses = new ArrayList<>();
    if (tokens.take("extends")) {
      tokens.expect("(");
      while (!tokens.take(")")) {
        superclasses.add(expressions.type());
        tokens.endItem(")");
      }
    }
    List<Statement> members = new ArrayList<>();
    return new Statement.Interface(
        body(name, id, parameters, Block.INTERFACE, members), superclasses, members);
  }

  private Statement constant() {
    Token name = heads.name();
    Numeral id = heads.id();
    Expression type = type();
    tokens.expect("=");
    Expression value = expressions.value();
    return new Statement.Constant(line(name, id, List.of()), type, value);
  }

  private Statement annotation() {
    Token name = heads.name();
    Numeral id = heads.id();
    Set<Target> targets = heads.targets();
    Expression type = type();
    return new Statement.Annotation(line(name, id, List.of()), targets, type);
  }

  private Statement using() {
    Head head = null;
    if (tokens.peek(1).is("=")) {
      Token name = heads.name();
      head = Head.named(name.at(), name.text());
      tokens.next();
    }
    int at = tokens.peek().at();
    Expression target = expressions.type();
    if (head == null && target instanceof Expression.Member member) {
      head = Head.named(member.at(), member.name());
    } else if (head == null) {
      throw tokens.abandon(
          at,
          "unnamed-alias",
          "found " + target.describe() + ", expected \"using Name = ...\" or \"using Scope.Name\"");
    }
    semicolon();
    return new Statement.Using(head, target);
  }

  private Statement field(Token name) {
    if (tokens.peek().is(":") && (tokens.peek(1).is("group") || tokens.peek(1).is("union"))) {
      tokens.next();
      return group(name, null);
    }
    Numeral ordinal = heads.ordinal();
    boolean kept = tokens.take("!");
    if (kept || (tokens.peek().is(":") && tokens.peek(1).is("union"))) {
      tokens.expect(":");
      if (!tokens.peek().is("union")) {
        throw tokens.unexpected("\"union\"");
      } else if (!kept) {
        source.error(
            ordinal.at(),
            "numbered-union",
            "found a union with an ordinal, expected none; to keep the layout of an old schema, write \"@"
                + ordinal.value()
                + "! :union\"");
      }
      return group(name, ordinal);
    } else if (tokens.peek(1).is("group") && tokens.peek(2).is("{")) {
      throw tokens.abandon(
          ordinal.at(),
          "numbered-group",
          "found a group with an ordinal, expected ordinals only on its fields");
    }
    Expression type = type();
    Expression value = tokens.take("=") ? expressions.value() : null;
    return new Statement.Slot(line(name, ordinal, List.of()), type, value);
  }

  private Statement group(Token name, @Nullable Numeral ordinal) {
    boolean union = tokens.next().is("union");
    List<Statement> members = new ArrayList<>();
    return new Statement.Group(
        body(name, ordinal, List.of(), Block.STRUCT, members), union, members);
  }

  private Statement method(Token name) {
    Numeral ordinal = heads.ordinal();
    List<String> parameters = heads.parameters("[", "]");
    if (tokens.peek().is("stream")) {
      throw tokens.unexpected("the method's parameters; \"stream\" can only follow \"->\"");
    }
    Signature arguments = signature();
    Signature results = tokens.take("->") ? signature() : new Signature(null, List.of());
    return new Statement.Method(line(name, ordinal, parameters), arguments, results);
  }

  private Signature signature() {
    if (tokens.peek().is("stream")) {
      return new Signature(expressions.streamResult(tokens.next().at()), List.of());
    } else if (!tokens.take("(")) {
      return new Signature(expressions.type(), List.of());
    }
    List<Statement> slots = new ArrayList<>();
    while (!tokens.take(")")) {
      Token name = heads.name();
      Expression type = type();
      Expression value = tokens.take("=") ? expressions.value() : null;
      Numeral position = new Numeral(name.at(), slots.size());
      Head head =
          new Head(name.at(), name.text(), position, List.of(), expressions.annotations(), "");
      slots.add(new Statement.Slot(head, type, value));
      tokens.endItem(")");
    }
    return new Signature(null, slots);
  }

  private Expression type() {
    tokens.expect(":");
    return expressions.type();
  }

  /** Reads the annotations and the semicolon that end a statement. */
  private Head line(Token name, @Nullable Numeral number, List<String> parameters) {
    return new Head(
        name.at(), name.text(), number, parameters, expressions.annotations(), semicolon());
  }

  /** Reads the annotations and the block that end a statement. */
  private Head body(
      Token name,
      @Nullable Numeral number,
      List<String> parameters,
      Block block,
      List<Statement> members) {
    return new Head(
        name.at(),
        name.text(),
        number,
        parameters,
        expressions.annotations(),
        block(block, members));
  }

  /** Returns the doc comment. A semicolon missing at the end of a line is taken as read. */
  private String semicolon() {
    Token next = tokens.peek();
    if (tokens.take(";")) {
      return next.doc();
    } else if (tokens.atEnd()
        || next.is("}")
        || (tokens.atStartOfLine() && next.kind() == Kind.NAME)) {
      source.error(
          tokens.peek(-1).end(),
          "missing-semicolon",
          "found the end of the statement, expected \";\"");
      return "";
    }
    throw tokens.unexpected("\";\"");
  }

  /** Returns the doc comment, which follows the opening brace or else the closing one. */
  private String block(Block block, List<Statement> members) {
    Token open = tokens.expect("{");
    if (depth == MAX_DEPTH) {
      source.error(open.at(), "too-deep", TOO_DEEP);
      members.add(new Statement.Broken(Head.named(open.at(), "")));
      skipBlock();
      return "";
    }
    depth++;
    while (!tokens.atEnd() && !tokens.peek().is("}")) {
      members.add(statementOrBroken(block));
    }
    depth--;
    if (tokens.atEnd()) {
      source.error(
          open.at(),
          "unclosed-block",
          "found the end of the file, expected \"}\" to close this block");
    }
    Token close = tokens.next();
    return open.doc().isEmpty() ? close.doc() : open.doc();
  }

  private void skipBlock() {
    for (int open = 1; open > 0 && !tokens.atEnd(); ) {
      Token token = tokens.next();
      open += token.is("{") ? 1 : token.is("}") ? -1 : 0;
    }
  }
}
