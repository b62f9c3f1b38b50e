package dev.isoform.ops.migrate;

import dev.isoform.schema.Place;
import java.util.List;

/**
 * A step file, with its two schemas compiled.
 *
 * @param place where a finding goes that no one change is to blame for
 */
record StepDefinition(
    FormatVersion from,
    FormatVersion to,
    boolean dropsUnknown,
    List<Change> changes,
    Place place) {}
