package dev.isoform.ops.migrate;

import dev.isoform.schema.Place;
import java.util.List;
import java.util.Map;

/**
 * One entry of a step's {@code changes}.
 *
 * @param verb such as {@code rename}
 * @param subject what follows the verb
 * @param options the entry's other keys that hold text
 */
record Change(
    String verb, String subject, Map<String, String> options, List<String> reads, Place place) {
  /** Empty where it is not given. */
  String option(String name) {
    return options.getOrDefault(name, "");
  }
}
