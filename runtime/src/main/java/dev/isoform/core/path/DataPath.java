package dev.isoform.core.path;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way from a message's root to a value, like {@code nets[3].route} or {@code
 * cells[name=top/q].pins}. That of a query may lead to many values. It is immutable, and shares its
 * first steps with the path that it extends.
 */
public final class DataPath {
  public static final DataPath ROOT = new DataPath(null, null);

  /** One step. Its {@code toString} is its spelling. */
  public sealed interface Step {}

  /** Into a field. */
  public record Name(String name) implements Step {
    @Override
    public String toString() {
      return name;
    }
  }

  /** To an entry of a list, or to a message of a file, counted from 0. */
  public record Position(long index) implements Step {
    @Override
    public String toString() {
      return "[" + index + "]";
    }
  }

  /** To each entry or message from one position up to another. Below 0 counts from the end. */
  public record Slice(long from, long to) implements Step {
    public static final Slice ALL = new Slice(0, Long.MAX_VALUE);

    @Override
    public String toString() {
      return equals(ALL) ? "[*]" : "[" + from + ":" + (to == ALL.to ? "" : to) + "]";
    }
  }

  /** To each field of a name, at any depth. */
  public record AnyDepth(String name) implements Step {
    @Override
    public String toString() {
      return ".." + name;
    }
  }

  /** Outwards from a row, at the start of a column's path. */
  public enum Outward implements Step {
    /** To the struct that holds it. */
    HOLDER,
    /** To its message's root. */
    ROOT;

    @Override
    public String toString() {
      return this == HOLDER ? "^" : "/";
    }
  }

  /** To the entry whose field has a value or, after a wildcard, to each such entry. */
  public record Match(String field, String value) implements Step {
    @Override
    public String toString() {
      boolean plain = !value.startsWith("\"") && PathParser.balanced(value);
      return "["
          + field
          + "="
          + (plain ? value : "\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"")
          + "]";
    }
  }

  private final @Nullable DataPath parent;
  private final @Nullable Step last;

  private DataPath(@Nullable DataPath parent, @Nullable Step last) {
    this.parent = parent;
    this.last = last;
  }

  /**
   * Reads the path of one value, as users type it.
   *
   * @throws PathSyntaxException if it is malformed
   */
  public static DataPath parse(String text) {
    return new PathParser(text, PathParser.Mode.VALUE).parse();
  }

  /** The same for the rows of a query, which may have wildcards. */
  public static DataPath parseRows(String text) {
    return new PathParser(text, PathParser.Mode.ROWS).parse();
  }

  /** The same for a column of a query, which may start {@link Outward}. */
  public static DataPath parseColumn(String text) {
    return new PathParser(text, PathParser.Mode.COLUMN).parse();
  }

  public static DataPath of(Iterable<? extends Step> steps) {
    return ROOT.then(steps);
  }

  public DataPath then(Step step) {
    return new DataPath(this, step);
  }

  public DataPath then(Iterable<? extends Step> steps) {
    DataPath path = this;
    for (Step step : steps) {
      path = path.then(step);
    }
    return path;
  }

  public DataPath field(String name) {
    return then(new Name(name));
  }

  public DataPath at(long index) {
    return then(new Position(index));
  }

  public boolean isRoot() {
    return parent == null;
  }

  /** The steps, from the root on. */
  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (DataPath path = this; path.parent != null; path = path.parent) {
      steps.add(requireNonNull(path.last));
    }
    Collections.reverse(steps);
    return steps;
  }

  /** The path with at most so many steps at each end, and dots for those between. */
  public String abbreviated(int ends) {
    StringBuilder text = new StringBuilder();
    List<Step> steps = steps();
    for (int i = 0; i < steps.size(); i++) {
      if (i < ends || i >= steps.size() - ends) {
        Step step = steps.get(i);
        boolean dotted = step instanceof Name || step == Outward.HOLDER;
        text.append(dotted && i > 0 && steps.get(i - 1) != Outward.ROOT ? "." : "").append(step);
      } else if (i == ends) {
        text.append("...");
      }
    }
    return text.toString();
  }

  /** The whole path; empty for the root. */
  @Override
  public String toString() {
    return abbreviated(Integer.MAX_VALUE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DataPath path && steps().equals(path.steps());
  }

  @Override
  public int hashCode() {
    return steps().hashCode();
  }
}
