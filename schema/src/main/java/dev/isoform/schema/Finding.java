package dev.isoform.schema;

import dev.isoform.schema.syntax.Printable;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning about a schema or data.
 *
 * @param code names the kind of fault, and stays the same from release to release
 * @param path where in the data, like {@code nets[3].name}; empty where that does not apply
 * @param excerpt the line of source at the place; empty where there is none to show
 * @param alias what the format's reference tool calls it; null where there is no such number
 */
public record Finding(
    Severity severity,
    String code,
    Place place,
    String path,
    String message,
    String excerpt,
    @Nullable Alias alias) {

  /** The number that another tool gives to the same problem, in one stage of its checks. */
  public record Alias(String tool, String stage, int code) {}

  /** Creates a finding that has no alias. */
  public Finding(
      Severity severity, String code, Place place, String path, String message, String excerpt) {
    this(severity, code, place, path, message, excerpt, null);
  }

  /** Whether a finding is an error or a warning. */
  public enum Severity {
    /** A fault that makes the input invalid. */
    ERROR,
    /** Something doubtful that leaves the input valid. */
    WARNING
  }

  /** Returns an error that has no path and no excerpt. */
  public static Finding error(String code, Place place, String message) {
    return new Finding(Severity.ERROR, code, place, "", message, "");
  }

  /**
   * Returns the finding on one line: {@code file:line:column: error: message (at path) [alias]}.
   * Control characters are escaped.
   */
  @Override
  public String toString() {
    String kind = severity == Severity.ERROR ? "error" : "warning";
    String line =
        place
            + ": "
            + kind
            + ": "
            + message
            + (path.isEmpty() ? "" : " (at " + path + ")")
            + (alias == null
                ? ""
                : " [" + alias.tool() + " " + alias.stage() + " " + alias.code() + "]");
    return Printable.escape(line);
  }
}
