package dev.isoform.domains.gds.expression;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * An expression in Python's spelling, with the meaning that it has in Ifeffit. What already means
 * the same in both stays as it was typed.
 */
public final class PythonExpression {
  /** Every integer of so many digits is also a double. */
  private static final int EXACT_DIGITS = 15;

  /** The functions that the text calls, by their names in it. */
  public final Set<String> functions = new LinkedHashSet<>();

  /** The parameters, arrays and constants that the text names. */
  public final Set<String> names = new LinkedHashSet<>();

  public final String text;

  /** What is known within one pair of brackets. */
  private static final class Level {
    final String closing;

    /** The token that starts the present chain of powers. */
    int base;

    boolean raised;
    boolean wantsExponent;

    Level(String closing) {
      this.closing = closing;
    }
  }

  /** Translates text, or throws the fault that says what is wrong with it. */
  public PythonExpression(String source) {
    Parser parser = new Parser(source);
    parser.parse();
    text = translate(parser.tokens());
  }

  private String translate(List<Token> tokens) {
    boolean floats = needsFloats(tokens);
    String[] words = new String[tokens.size()];
    int[] opened = new int[words.length];
    Deque<Level> levels = new ArrayDeque<>(List.of(new Level("")));
    for (int i = 0; i < words.length; i++) {
      Token token = tokens.get(i);
      Level level = levels.element();
      if (token.type() == Token.Type.POWER) {
        // Python groups powers from the right.
        if (level.raised) {
          opened[level.base]++;
          words[i - 1] += ")";
        }
        level.raised = true;
        level.wantsExponent = true;
      } else if (token.type() != Token.Type.PLUS_SIGN) {
        // A minus starts a new chain in both languages: a^-b^c is a^(-(b^c)).
        if (!level.wantsExponent || token.type() == Token.Type.OPERATOR) {
          level.base = i;
          level.raised = false;
        }
        level.wantsExponent = false;
      }
      words[i] = spell(token, levels, floats);
    }
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < words.length; i++) {
      result.append(" ".repeat(i == 0 ? 0 : tokens.get(i).blanks()));
      result.append("(".repeat(opened[i])).append(words[i]);
    }
    String bare = result.toString().replace(" ", "");
    return Expression.numeric(bare) ? bare : result.toString();
  }

  private String spell(Token token, Deque<Level> levels, boolean floats) {
    String word = token.text();
    return switch (token.type()) {
      case NUMBER -> number(word, floats);
      case NAME -> name(word);
      case CALL -> call(word.substring(0, word.length() - 1), levels);
      case OPEN -> {
        levels.push(new Level(")"));
        yield word;
      }
      case CLOSE -> levels.pop().closing;
      case POWER -> "**";
      case PLUS_SIGN, OPERATOR -> word;
    };
  }

  /**
   * NumPy's functions refuse very large integers, and give integers that have no negative power.
   */
  private static boolean needsFloats(List<Token> tokens) {
    boolean unusualPower = false;
    for (int i = 1; i < tokens.size(); i++) {
      unusualPower |=
          tokens.get(i - 1).type() == Token.Type.POWER
              && !tokens.get(i).text().matches("[0-4]|\\d*\\..*");
    }
    return unusualPower && tokens.stream().anyMatch(token -> token.type() == Token.Type.CALL);
  }

  private static String number(String word, boolean floats) {
    if (!word.chars().allMatch(Character::isDigit)) {
      return word.replace('d', 'e').replace('D', 'e');
    }
    String digits = word.replaceFirst("^0+(?=.)", "");
    return floats || digits.length() > EXACT_DIGITS ? digits + ".0" : digits;
  }

  private String name(String word) {
    if (word.equals("etok")) {
      return String.valueOf(Parser.CONSTANTS.get(word));
    }
    names.add(word);
    return word;
  }

  private String call(String word, Deque<Level> levels) {
    boolean reciprocal = word.equals("coth");
    String function = reciprocal ? "tanh" : word.equals("ln") ? "log" : word;
    functions.add(function);
    levels.push(new Level(reciprocal ? "))" : ")"));
    return (reciprocal ? "(1/" : "") + function + "(";
  }
}
