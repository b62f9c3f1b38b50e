package dev.isoform.capnp.text;

/** The tokens of Cap'n Proto text. */
enum Token {
  OPEN("\"(\""),
  CLOSE("\")\""),
  OPEN_LIST("\"[\""),
  CLOSE_LIST("\"]\""),
  COMMA("\",\""),
  EQUALS("\"=\""),
  NAME("a name"),

  /** With its sign, if it has one. That includes {@code -inf}. */
  NUMBER("a number"),

  /** One or more string literals in a row. */
  STRING("a string"),

  /** As in {@code 0x"00 ff"}. */
  HEX_DATA("hexadecimal data"),

  /** What the C++ tool prints for a pointer that it cannot show, like {@code <opaque pointer>}. */
  PLACEHOLDER("a placeholder for a pointer"),
  END("the end of the input");

  final String description;

  Token(String description) {
    this.description = description;
  }

  /** Whether it is a whole value. */
  boolean isLiteral() {
    return this == NAME
        || this == NUMBER
        || this == STRING
        || this == HEX_DATA
        || this == PLACEHOLDER;
  }
}
