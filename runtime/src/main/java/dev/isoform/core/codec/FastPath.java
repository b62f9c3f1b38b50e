package dev.isoform.core.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.codec.BuiltMessage;
import dev.isoform.codec.MessageReader;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Reads text with a scanner for as long as that can, and then with a library's parser. The scanner
 * reports nothing. Where it gives up, the library starts from the top, passes over the messages
 * that have been given, and reads the rest. So every error comes from the library's reader.
 */
public final class FastPath implements PositionedReader {
  /**
   * A system property. With {@code false} the libraries read everything. With {@code only}, for
   * tests and benchmarks, it is an error for a scanner to give up.
   */
  public static final String SWITCH = "isoform.fastPath";

  /** Reads the ordinary subset of an encoding. It gives up with {@link Unusual} or a fault. */
  public interface Scanner extends PositionedReader {
    /**
     * Whether a header or an overlay's name may stand before the data. The library must take those,
     * since they can be judged only once. The scanner later passes over them.
     */
    boolean hasPreamble() throws IOException;
  }

  /** Reads all of an encoding. It has taken the preamble by the time it is made. */
  public interface Library extends MessageReader {
    /** Passes over the message that {@link #hasNext} found. */
    void skip() throws IOException;
  }

  /** Starts a reader at the beginning of the input. */
  public interface Opener<T extends MessageReader> {
    T open() throws IOException;
  }

  private final Opener<Library> opener;
  private final boolean only;
  private @Nullable Scanner scanner;
  private @Nullable Library library;
  private long given;
  private long position = -1;

  private FastPath(Opener<Library> opener, boolean only) {
    this.opener = opener;
    this.only = only;
  }

  /** A reader that starts with the scanner, if the input is in UTF-8 and can be read again. */
  public static MessageReader open(
      Source source, Charset charset, Opener<Scanner> scanner, Opener<Library> library)
      throws IOException {
    String mode = System.getProperty(SWITCH, "");
    if (!charset.equals(UTF_8)
        || source.unbounded()
        || !source.replayable()
        || mode.equals("false")) {
      return library.open();
    }
    FastPath both = new FastPath(library, mode.equals("only"));
    boolean preamble = true;
    try {
      both.scanner = scanner.open();
      preamble = both.scanner.hasPreamble();
    } catch (Unusual | Fault reason) {
      both.giveUp(reason);
    }
    if (preamble) {
      both.library = library.open();
    }
    return both;
  }

  @Override
  public boolean hasNext() throws IOException {
    if (scanner != null) {
      try {
        return scanner.hasNext();
      } catch (Unusual | Fault reason) {
        giveUp(reason);
      }
    }
    return library().hasNext();
  }

  @Override
  public BuiltMessage next() throws IOException {
    if (scanner != null) {
      try {
        BuiltMessage message = scanner.next();
        given++;
        position = scanner.position();
        return message;
      } catch (Unusual | Fault reason) {
        giveUp(reason);
      }
    }
    Library reader = library();
    if (!reader.hasNext()) {
      throw Problem.EMPTY_INPUT.fault();
    }
    BuiltMessage message = reader.next();
    position = reader instanceof PositionedReader positioned ? positioned.position() : -1;
    return message;
  }

  @Override
  public long position() {
    return position;
  }

  private void giveUp(RuntimeException reason) {
    if (only) {
      throw new IllegalStateException("the fast path gave up at message " + (given + 1), reason);
    }
    scanner = null;
  }

  /** The library's reader, after the messages that the scanner has given. */
  private Library library() throws IOException {
    if (library == null) {
      library = opener.open();
    }
    for (; given > 0 && library.hasNext(); given--) {
      library.skip();
    }
    return library;
  }
}
