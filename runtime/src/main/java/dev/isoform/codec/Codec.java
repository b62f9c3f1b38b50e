package dev.isoform.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;

/**
 * One encoding. Isoform finds codecs with {@link java.util.ServiceLoader}, and shares each between
 * threads, so a codec must hold no state.
 */
public interface Codec {
  /** What an encoding can do. */
  enum Capability {
    /** It shows fields by name, and so needs the schema. All but Cap'n Proto's own do. */
    NAMED_FIELDS,
    /** One file can hold more than one message. */
    SEVERAL_MESSAGES,
    /** A file can hold an envelope's header. */
    HEADER
  }

  /** How well an input's content fits an encoding. */
  enum Match {
    /** It is not in this encoding. */
    NO,
    /** It starts like the encoding, but may be another, or is faulty further on. */
    POSSIBLE,
    /** It is in this encoding. */
    YES
  }

  /** The name that users give to {@code --from} and {@code --to}, like {@code cbor}. */
  String id();

  /** The endings of the file names that ask for it, in lower case, like {@code .cbor}. */
  List<String> extensions();

  /** What it can do. Isoform refuses, or warns of, an output that needs more. */
  Set<Capability> capabilities();

  /**
   * Judges an input whose encoding was not given.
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
