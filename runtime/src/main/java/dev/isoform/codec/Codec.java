package dev.isoform.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;

/**
 * Reads and writes one encoding; implement this to add an encoding to Isoform. Isoform finds codecs
 * with {@link java.util.ServiceLoader}, and shares each between threads, so a codec must hold no
 * state.
 */
public interface Codec {
  /** What an encoding can do. */
  enum Capability {
    /**
     * The encoding shows fields by name, so it needs the schema. This is true of all but Cap'n
     * Proto's binary encodings.
     */
    NAMED_FIELDS,
    /** One file can hold more than one message. */
    SEVERAL_MESSAGES,
    /** A file can hold an envelope's header. */
    HEADER
  }

  /** How well an input's content fits an encoding. */
  enum Match {
    /** The input is not in this encoding. */
    NO,
    /**
     * The input starts like this encoding, but may be another one, or may have an error further on.
     */
    POSSIBLE,
    /** The input is in this encoding. */
    YES
  }

  /** Returns the name that users give to {@code --from} and {@code --to}, like {@code cbor}. */
  String id();

  /** Returns the file name endings that choose this encoding, in lower case, like {@code .cbor}. */
  List<String> extensions();

  /**
   * Returns what this encoding can do. If an output needs more, Isoform gives an error or a
   * warning.
   */
  Set<Capability> capabilities();

  /**
   * Tells whether an input is in this encoding. Isoform calls this when the user has not named the
   * encoding.
   *
   * @param whole false to look only at {@link ByteSource#head}; true where several encodings are
   *     possible, and more of the input may be read to tell them apart
   */
  Match recognize(ByteSource input, boolean whole) throws IOException;

  /** Starts reading an input. */
  MessageReader reader(ByteSource input, ReadContext context) throws IOException;

  /** Starts an output. Isoform compresses and closes the stream. */
  MessageWriter writer(OutputStream out, WriteContext context) throws IOException;
}
