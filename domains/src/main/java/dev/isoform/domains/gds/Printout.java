package dev.isoform.domains.gds;

import dev.isoform.schema.Finding;
import java.util.List;

/**
 * Text printed from the parameters, with any errors and warnings.
 *
 * @param text whole lines
 * @param findings in the order of the file
 */
public record Printout(String text, List<Finding> findings) {
  /** Creates a printout, and copies the list. */
  public Printout {
    findings = List.copyOf(findings);
  }
}
