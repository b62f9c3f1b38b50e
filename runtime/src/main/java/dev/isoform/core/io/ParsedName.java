package dev.isoform.core.io;

import dev.isoform.core.plan.StructPlan;
import org.jspecify.annotations.Nullable;

/**
 * A key, tag or attribute's name, with its namespace or the empty string. A parser gives the same
 * object for the same name, so the reader can note on it what it means in each struct.
 */
public final class ParsedName {
  private static final int NOTES = 16;

  private final String text;
  private final String qualifier;
  private final boolean reserved;

  private @Nullable Object @Nullable [] notes;

  ParsedName(String text, String qualifier) {
    this.text = text;
    this.qualifier = qualifier;
    reserved = text.startsWith("$");
  }

  /** Whether it starts with a dollar sign. */
  public boolean reserved() {
    return reserved;
  }

  public String text() {
    return text;
  }

  public String qualifier() {
    return qualifier;
  }

  /** The last note for a struct. Structs share the room, so it may be another struct's. */
  public @Nullable Object note(StructPlan plan) {
    return notes == null ? null : notes[plan.id & (NOTES - 1)];
  }

  public void note(StructPlan plan, Object note) {
    if (notes == null) {
      notes = new Object[NOTES];
    }
    notes[plan.id & (NOTES - 1)] = note;
  }
}
