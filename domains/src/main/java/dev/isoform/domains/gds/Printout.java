package dev.isoform.domains.gds;

import dev.isoform.schema.Finding;
import java.util.List;

/**
 * Text made from the parameters, with what was found in making it.
 *
 * @param text whole lines
 * @param findings in the order of the file
 */
public record Printout(String text, List<Finding> findings) {
  /** Keeps its own copy of the list. */
  public Printout {
    findings = List.copyOf(findings);
  }
}
