package dev.isoform.schema;

import java.util.Map;

/** A schema file. Its name is the display name that the C++ {@code capnp} tool gives it. */
public interface FileDecl extends Declaration {
  /**
   * Returns the id of each file that this one imports. The keys are the names in the imports,
   * sorted.
   */
  Map<String, Long> imports();

  /** Returns the text of the file. */
  String source();
}
