package dev.isoform.domains.gds.expression;

/**
 * One word or symbol of an expression.
 *
 * @param text without the blanks that may stand inside it; a name is in lower case
 * @param blanks how many blanks come before it
 */
record Token(Type type, String text, int blanks) {
  enum Type {
    NUMBER,
    NAME,
    /** A function's name and its opening bracket. */
    CALL,
    OPEN,
    CLOSE,
    POWER,
    /** A plus before an operand, which means nothing. */
    PLUS_SIGN,
    /** Any other operator, or a comma. */
    OPERATOR
  }
}
