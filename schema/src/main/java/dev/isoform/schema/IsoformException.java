package dev.isoform.schema;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Thrown when a schema or data is invalid, or exceeds a limit. A file that cannot be read or
 * written causes an {@code IOException} instead.
 */
public final class IsoformException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Finding> findings;

  /** Reports several findings, at least one of them an error. */
  public IsoformException(List<Finding> findings) {
    super(findings.stream().map(Finding::toString).collect(Collectors.joining("\n")));
    this.findings = List.copyOf(findings);
  }

  /** Reports one error. */
  public IsoformException(Finding finding) {
    this(List.of(finding));
  }

  /** Returns all the errors and warnings, in the order of the input. */
  public List<Finding> findings() {
    return findings == null ? List.of() : findings;
  }
}
