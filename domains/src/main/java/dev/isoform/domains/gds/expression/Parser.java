package dev.isoform.domains.gds.expression;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.domains.gds.expression.Expression.Apply;
import dev.isoform.domains.gds.expression.Expression.Constant;
import dev.isoform.domains.gds.expression.Expression.Need;
import dev.isoform.domains.gds.expression.Expression.Step;
import dev.isoform.domains.gds.expression.Expression.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses by shunting-yard, with a stack of its own. As in Ifeffit, blanks and letter case mean
 * nothing, and every operator groups from the left: {@code 2^3^2} is 64.
 */
final class Parser {
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][-+]?+\\d++)?+");
  private static final Pattern NAME = Pattern.compile("[A-Za-z&?:_][\\w&?:.]*+|\\[[cC][vV]\\]");
  static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "etok", 0.2624682917);
  private static final Map<String, Function> FUNCTIONS = functions();

  /** One that has no operation needs a path or an array. */
  private record Function(String name, int arity, @Nullable Operation operation, boolean path) {}

  /** An open bracket, and the height of the operator stack outside it. */
  private static final class Bracket {
    final @Nullable Function function;
    final int floor;
    int arguments = 1;

    Bracket(@Nullable Function function, int floor) {
      this.function = function;
      this.floor = floor;
    }
  }

  private final String source;
  private final String text;
  private final Matcher number;
  private final Matcher name;
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Integer> names = new LinkedHashMap<>();
  private final Set<String> arrays = new LinkedHashSet<>();
  private final ArrayDeque<Operation> operators = new ArrayDeque<>();
  private final ArrayDeque<Bracket> brackets = new ArrayDeque<>();
  private @Nullable Need need;
  private int at;

  private final List<Token> tokens = new ArrayList<>();
  private int sourceAt;

  Parser(String source) {
    this.source = source;
    StringBuilder bare = new StringBuilder();
    source.chars().filter(c -> !Character.isWhitespace(c)).forEach(c -> bare.append((char) c));
    text = bare.toString();
    number = NUMBER.matcher(text);
    name = NAME.matcher(text);
  }

  private static Map<String, Function> functions() {
    List<Function> all = new ArrayList<>();
    for (Operation operation : Operation.values()) {
      if (operation.function()) {
        all.add(new Function(operation.spelling(), operation.arity, operation, false));
      }
    }
    for (String word : List.of("debye", "eins")) {
      all.add(new Function(word, 2, null, true));
    }
    for (String word :
        List.of(
            "npts", "ceil", "floor", "vsum", "vprod", "indarr", "ones", "zeros", "deriv",
            "smooth")) {
      all.add(new Function(word, 1, null, false));
    }
    for (String word : List.of("range", "interp", "qinterp", "splint")) {
      all.add(new Function(word, 3, null, false));
    }
    Map<String, Function> byName = new HashMap<>();
    all.forEach(function -> byName.put(function.name, function));
    return Map.copyOf(byName);
  }

  Expression parse() {
    balance();
    boolean wantsOperand = true;
    while (wantsOperand || at < text.length()) {
      int start = at;
      boolean operand = wantsOperand;
      wantsOperand = operand ? !operand() : operator();
      addToken(text.substring(start, at), operand);
    }
    reduce(0);
    return new Expression(steps, List.copyOf(names.keySet()), List.copyOf(arrays), need);
  }

  /** The tokens that {@link #parse} has read. */
  List<Token> tokens() {
    return tokens;
  }

  private void addToken(String word, boolean operand) {
    Token.Type type =
        switch (word) {
          case "(" -> Token.Type.OPEN;
          case ")" -> Token.Type.CLOSE;
          case "^", "**" -> Token.Type.POWER;
          case "+" -> operand ? Token.Type.PLUS_SIGN : Token.Type.OPERATOR;
          case "-", "*", "/", "," -> Token.Type.OPERATOR;
          default ->
              word.endsWith("(")
                  ? Token.Type.CALL
                  : NUMBER.matcher(word).matches() ? Token.Type.NUMBER : Token.Type.NAME;
        };
    int blanks = 0;
    while (Character.isWhitespace(source.charAt(sourceAt + blanks))) {
      blanks++;
    }
    for (int left = word.length(); left > 0; sourceAt++) {
      left -= Character.isWhitespace(source.charAt(sourceAt)) ? 0 : 1;
    }
    tokens.add(
        new Token(type, type == Token.Type.NUMBER ? word : word.toLowerCase(Locale.ROOT), blanks));
  }

  /** Goes first, since a lost bracket explains more than the slip that it leads to. */
  private void balance() {
    ArrayDeque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < source.length(); i++) {
      int closing = ")]}".indexOf(source.charAt(i));
      if ("([{".indexOf(source.charAt(i)) >= 0) {
        open.push(i);
      } else if (closing >= 0
          && (open.isEmpty() || source.charAt(open.pop()) != "([{".charAt(closing))) {
        throw unbalanced(i);
      }
    }
    if (!open.isEmpty()) {
      throw unbalanced(open.pop());
    }
  }

  private Fault unbalanced(int index) {
    return Problem.UNBALANCED_BRACKETS.fault(
        Problem.quote(source), source.charAt(index), index + 1);
  }

  /** Reads an operand, and returns true, or something that must be followed by one. */
  private boolean operand() {
    if (number.region(at, text.length()).lookingAt()) {
      double value = Double.parseDouble(number.group().replace('d', 'e').replace('D', 'e'));
      if (Double.isInfinite(value)) {
        throw unexpected("a number below 1.8e308");
      }
      at = number.end();
      steps.add(new Constant(value));
      return true;
    } else if (name.region(at, text.length()).lookingAt()) {
      at = name.end();
      String word = name.group().toLowerCase(Locale.ROOT);
      if (!take("(")) {
        variable(word.equals("[cv]") ? "cv" : word);
        return true;
      }
      call(word);
    } else if (take("(")) {
      brackets.push(new Bracket(null, operators.size()));
    } else if (take("-")) {
      operators.push(Operation.NEGATE);
    } else if (!take("+")) {
      throw unexpected("a number, a name or \"(\"");
    }
    return false;
  }

  private void variable(String word) {
    Double constant = CONSTANTS.get(word);
    if (constant != null) {
      steps.add(new Constant(constant));
    } else if (word.equals("reff")) {
      needs(true, word);
    } else if (word.contains(".")) {
      arrays.add(word);
      needs(false, word);
    } else {
      steps.add(new Variable(names.computeIfAbsent(word, key -> names.size())));
    }
  }

  private void call(String word) {
    Function function = FUNCTIONS.get(word);
    if (function == null) {
      throw Problem.UNKNOWN_FUNCTION.unknown(word, Problem.quote(source), FUNCTIONS.keySet());
    } else if (function.operation == null) {
      needs(function.path, word);
    }
    brackets.push(new Bracket(function, operators.size()));
  }

  private void needs(boolean path, String word) {
    need = need == null ? new Need(path, word) : need;
  }

  /** Reads what follows an operand, and returns whether another must come. */
  private boolean operator() {
    Bracket bracket = brackets.peek();
    if (bracket != null && take(")")) {
      reduce(0);
      close(brackets.pop());
      return false;
    } else if (bracket != null && bracket.function != null && take(",")) {
      reduce(0);
      bracket.arguments++;
      return true;
    }
    Operation operator = take("**") ? Operation.POWER : symbol();
    reduce(operator.precedence());
    operators.push(operator);
    return true;
  }

  private Operation symbol() {
    Operation operator =
        switch (text.charAt(at)) {
          case '+' -> Operation.ADD;
          case '-' -> Operation.SUBTRACT;
          case '*' -> Operation.MULTIPLY;
          case '/' -> Operation.DIVIDE;
          case '^' -> Operation.POWER;
          default -> throw unexpected("an operator");
        };
    at++;
    return operator;
  }

  private void close(Bracket bracket) {
    Function function = bracket.function;
    if (function != null && function.arity != bracket.arguments) {
      throw Problem.WRONG_ARGUMENTS.fault(function.name, bracket.arguments, function.arity);
    } else if (function != null && function.operation != null) {
      steps.add(new Apply(function.operation));
    }
  }

  /** Applies the waiting operators, within the open bracket, that bind at least so tightly. */
  private void reduce(int precedence) {
    int floor = brackets.isEmpty() ? 0 : brackets.element().floor;
    while (operators.size() > floor && operators.element().precedence() >= precedence) {
      steps.add(new Apply(operators.pop()));
    }
  }

  private boolean take(String symbol) {
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  private Fault unexpected(String expected) {
    int index = 0;
    for (int seen = 0; index < source.length(); index++) {
      if (!Character.isWhitespace(source.charAt(index)) && seen++ == at) {
        break;
      }
    }
    String found =
        index == source.length()
            ? "its end"
            : Problem.quote(Character.toString(source.codePointAt(index)))
                + " at character "
                + (index + 1);
    return Problem.BAD_EXPRESSION.fault(Problem.quote(source), found, expected);
  }
}
