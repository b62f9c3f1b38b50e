package dev.isoform.domains.gds;

import dev.isoform.domains.gds.sheet.Row;

/**
 * One parameter of a {@link Gds}. Changing it changes that {@code Gds}. Missing text is the empty
 * string.
 */
public final class Parameter {
  private final Row row;

  Parameter(Row row) {
    this.row = row;
  }

  /** Returns the name, as it is spelled. */
  public String name() {
    return row.name();
  }

  /** Returns the kind; {@link Kind#SKIP} for one from a newer version of the format. */
  public Kind kind() {
    return row.kind();
  }

  /** Returns the math expression, which for a guess is its starting value. */
  public String expression() {
    return row.expression();
  }

  /** Returns an expression that was put aside. */
  public String stored() {
    return row.text("stored");
  }

  /** Returns the value that the last fit or evaluation stored. */
  public double bestFit() {
    return row.bestFit();
  }

  /** Returns the stored uncertainty. */
  public double error() {
    return row.error();
  }

  /** Returns the annotation. */
  public String note() {
    return row.text("note");
  }

  /** Returns whether it has changed since it was last evaluated. */
  public boolean modified() {
    return row.struct().getBoolean("modified");
  }

  /** Returns whether {@link Gds#evaluate} writes the note. */
  public boolean autonote() {
    return row.struct().getBoolean("autonote");
  }

  /** Returns whether it takes part in the fit. */
  public boolean use() {
    return row.struct().getBoolean("use");
  }

  /**
   * Stores a note, and returns this parameter. A blank note turns {@link #autonote} on, and any
   * other note turns it off.
   */
  public Parameter annotate(String note) {
    row.struct().set("note", note.isEmpty() ? null : note).set("autonote", note.isBlank());
    return this;
  }

  /** Stores what a fit found, and marks the parameter as modified. Returns this. */
  public Parameter fitted(double bestFit, double error) {
    row.struct().set("bestFit", bestFit).set("error", error).set("modified", true);
    return this;
  }

  /** Returns the parameter as a line like {@code guess amp = 1}. */
  @Override
  public String toString() {
    return kind() + " " + name() + " = " + expression();
  }
}
