package dev.isoform.json.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.ReadAhead;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.TextInput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The events of a YAML input: from the fast path for as long as the text is ordinary, and then from
 * the library, which starts again and passes over those that have been given.
 */
final class YamlEvents implements ReadAhead.Parser {
  /** Set this system property to {@code false} to have the library read everything. */
  private static final String SWITCH = "isoform.fastPath";

  private final Source source;
  private final ParserWarnings warnings;
  private final int batchSize;
  private @Nullable OrdinaryYaml fast;
  private @Nullable YamlTokens library;
  private long given;

  YamlEvents(Source source, ParserWarnings warnings) throws IOException {
    this(source, warnings, Integer.MAX_VALUE);
  }

  /** With batches that end as soon as they can once they have so many events. */
  YamlEvents(Source source, ParserWarnings warnings, int batchSize) throws IOException {
    this.source = source;
    this.warnings = warnings;
    this.batchSize = batchSize;
    if (!source.unbounded()
        && source.replayable()
        && TextInput.charset(source.head()).equals(UTF_8)
        && !"false".equals(System.getProperty(SWITCH))) {
      fast = new OrdinaryYaml(new YamlLines(TextInput.openUtf8(source), source));
    } else {
      library = new YamlTokens(new YamlNodes(source, warnings));
    }
  }

  boolean usedLibrary() {
    return library != null;
  }

  @Override
  public boolean fill(EventBatch batch) throws IOException {
    if (fast != null) {
      try {
        boolean more = fast.fill(batch, batchSize);
        given += batch.size();
        return more;
      } catch (Unusual unusual) {
        fast = null;
        batch.clear();
        library = new YamlTokens(new YamlNodes(source, warnings));
        library.skip(given);
      }
    }
    return requireNonNull(library).fill(batch);
  }
}
