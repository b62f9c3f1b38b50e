package dev.isoform.core.problem;

import dev.isoform.codec.Locator;
import dev.isoform.core.path.DataPath;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Place;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Problem} on its way out. Code that finds one seldom knows the place or the path, so
 * outer code adds them.
 */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int PATH_ENDS = 12;

  public final Problem problem;
  private final String[] arguments;
  private transient DataPath path = DataPath.ROOT;
  private long line;
  private long column;
  private long offset = -1;
  private boolean placed;
  private long message;
  private boolean warning;
  private String advice = "";
  private transient Finding.@Nullable Alias alias;

  Fault(Problem problem, String[] arguments) {
    super(null, null, false, false);
    this.problem = problem;
    this.arguments = arguments;
  }

  /** Gives it a place in text, unless it has a place. */
  public Fault atLine(long atLine, long atColumn) {
    if (!placed) {
      placed = true;
      line = Math.max(1, atLine);
      column = Math.max(1, atColumn);
    }
    return this;
  }

  /** Gives it a place in binary input, unless it has a place. */
  public Fault atByte(long atOffset) {
    if (!placed) {
      placed = true;
      offset = atOffset;
    }
    return this;
  }

  /** Gives it the place that a reader has come to, unless it has a place. */
  public Fault at(Locator locator) {
    return locator.line() > 0 ? atLine(locator.line(), locator.column()) : atByte(locator.offset());
  }

  /** Gives it a path, unless it has one. */
  public Fault at(DataPath where) {
    path = path.isRoot() ? where : path;
    return this;
  }

  public boolean placed() {
    return placed;
  }

  /** Puts a field at the front of the path. */
  public Fault in(String field) {
    return in(DataPath.ROOT.field(field));
  }

  /** Puts a list position at the front of the path. */
  public Fault in(long index) {
    return in(DataPath.ROOT.at(index));
  }

  /** Puts a path at the front of its own. */
  public Fault in(DataPath outer) {
    path = outer.then(path.steps());
    return this;
  }

  /** Says which message of several it is in, counted from 1. */
  public Fault inMessage(long number) {
    message = number;
    return this;
  }

  @Override
  public String getMessage() {
    return problem.describe(arguments);
  }

  /** Adds what the user can do about it. */
  public Fault advise(String what) {
    advice = "; " + what;
    return this;
  }

  /** Makes it a finding that does not stop the work. */
  public Fault asWarning() {
    warning = true;
    return this;
  }

  /** Gives it the number that a format's reference tool has for it. */
  public void alias(Finding.Alias other) {
    alias = other;
  }

  public boolean warning() {
    return warning;
  }

  /** Gives it a place in text, whatever place it had. */
  public void moveTo(long atLine, long atColumn) {
    placed = false;
    atLine(atLine, atColumn);
  }

  public DataPath path() {
    return path;
  }

  public Finding finding(String file) {
    return new Finding(
        warning ? Finding.Severity.WARNING : Finding.Severity.ERROR,
        problem.code(),
        new Place(file, line, column, offset),
        path.abbreviated(PATH_ENDS),
        numbered(getMessage()) + advice,
        "",
        alias);
  }

  private String numbered(String text) {
    if (message <= 1 || line > 0) {
      return text;
    }
    return text + (text.endsWith("?") ? " This is in message " : ", in message ") + message;
  }

  /** The error as users see it. */
  public IsoformException report(String file) {
    return new IsoformException(finding(file));
  }
}
