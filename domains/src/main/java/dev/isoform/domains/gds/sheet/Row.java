package dev.isoform.domains.gds.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.isoform.core.edit.StructNode;
import dev.isoform.core.problem.Fault;
import dev.isoform.domains.gds.Kind;
import dev.isoform.domains.gds.expression.Decimals;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A parameter's struct, and its position in the list. */
public record Row(int index, StructNode struct) {
  /** A Text value as a string. Bytes that are not UTF-8 are taken as Latin-1. */
  public static String string(@Nullable Object text) {
    return text instanceof byte[] bytes
        ? new String(bytes, ISO_8859_1)
        : text == null ? "" : text.toString();
  }

  public String text(String field) {
    return string(struct.get(field));
  }

  public String name() {
    return text("name");
  }

  /** The name as expressions and Larch know it. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The kind; one from a newer schema is skipped. */
  public Kind kind() {
    return struct.get("kind") instanceof String word
        ? Kind.valueOf(word.toUpperCase(Locale.ROOT))
        : Kind.SKIP;
  }

  public String expression() {
    return text("expression");
  }

  public double bestFit() {
    return struct.getDouble("bestFit");
  }

  public double error() {
    return struct.getDouble("error");
  }

  /** Whether it has a value that expressions can use. */
  public boolean active() {
    return kind() != Kind.SKIP && kind() != Kind.MERGE;
  }

  boolean varied() {
    return kind() == Kind.GUESS || kind() == Kind.LGUESS;
  }

  /** Whether it is a guess with a result. Until there is one, Demeter stores two zeros. */
  boolean fitted() {
    return varied() && (bestFit() != 0 || error() != 0);
  }

  /** Keeps the result of an evaluation, as Demeter does. */
  public void store(double value) {
    struct.set("bestFit", value).set("modified", false);
    if (kind() != Kind.GUESS) {
      struct.set("error", 0.0);
    }
    if (struct.getBoolean("autonote")) {
      struct.set("note", name() + ": " + result());
    }
  }

  /** The best fit and, for a guess, its error. */
  String result() {
    return Decimals.fixed(bestFit())
        + (kind() == Kind.GUESS ? " +/- " + Decimals.fixed(error()) : "");
  }

  /** Gives a fault the path of one of this row's fields. */
  public Fault at(String field, Fault fault) {
    return fault.in(field).in(index).in("parameters");
  }
}
