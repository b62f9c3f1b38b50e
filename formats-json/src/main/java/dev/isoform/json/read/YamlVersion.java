package dev.isoform.json.read;

import org.snakeyaml.engine.v2.events.DocumentStartEvent;

/** What a document's {@code %YAML} directive says. */
enum YamlVersion {
  /** Read as 1.2, with a warning where 1.1 gives another value. */
  UNSTATED,
  V1_1,
  V1_2;

  static YamlVersion of(DocumentStartEvent start) {
    return start.getSpecVersion().map(given -> given.getMinor() < 2 ? V1_1 : V1_2).orElse(UNSTATED);
  }
}
