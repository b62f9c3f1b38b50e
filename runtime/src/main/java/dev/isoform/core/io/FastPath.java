package dev.isoform.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.function.IntPredicate;

/**
 * The events of a text: from a scanner of its ordinary subset until that throws {@link Unusual},
 * and then from a library's parser. That starts again and passes over what has been given, so every
 * error is the library's.
 */
public final class FastPath implements ReadAhead.Parser {
  /** Set this system property to {@code false} to have the libraries read everything. */
  private static final String SWITCH = "isoform.fastPath";

  /** Starts a parser at the beginning of the input. */
  public interface Opener {
    ReadAhead.Parser open() throws IOException;
  }

  private final Opener library;
  private final IntPredicate counted;
  private ReadAhead.Parser parser;
  private boolean fast;

  /** How many counted events the scanner has given that the library has not yet passed. */
  private long ahead;

  private boolean catchingUp;

  /**
   * Starts with the scanner, if the input is in UTF-8 and can be read again.
   *
   * @param scanner it ends a batch only where nothing later can change what the batch has, and only
   *     just before a counted event
   * @param counted the kinds of event that both always give alike
   */
  public FastPath(
      Source source, Charset charset, Opener scanner, Opener library, IntPredicate counted)
      throws IOException {
    this.library = library;
    this.counted = counted;
    fast =
        charset.equals(UTF_8)
            && !source.unbounded()
            && source.replayable()
            && !"false".equals(System.getProperty(SWITCH));
    parser = (fast ? scanner : library).open();
  }

  /** Whether the library has not been needed so far. */
  public boolean fast() {
    return fast;
  }

  @Override
  public boolean fill(EventBatch batch) throws IOException {
    if (fast) {
      try {
        boolean more = parser.fill(batch);
        for (int i = 0; more && i < batch.size; i++) {
          ahead += counted.test(batch.kind(i)) ? 1 : 0;
        }
        return more;
      } catch (Unusual unusual) {
        fast = false;
        catchingUp = ahead > 0;
        batch.clear();
        parser = library.open();
      }
    }
    return catchingUp ? catchUp(batch) : parser.fill(batch);
  }

  /** Gives those of the library's next events that are new, even if an error follows them. */
  private boolean catchUp(EventBatch batch) throws IOException {
    EventBatch again = new EventBatch();
    try {
      return parser.fill(again);
    } finally {
      for (int i = 0; i < again.size; i++) {
        catchingUp = catchingUp && !(counted.test(again.kind(i)) && ahead-- == 0);
        if (!catchingUp) {
          batch.copy(again, i);
        }
      }
    }
  }
}
