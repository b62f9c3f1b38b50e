package dev.isoform.capnp;

import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.capnproto.MessageReader;
import org.capnproto.ReaderOptions;
import org.capnproto.Serialize;
import org.capnproto.StructFactory;
import org.capnproto.StructReader;

/**
 * Copies data between a {@link Document} and the readers of {@code org.capnproto:runtime}, which
 * the program must add to its own dependencies. Fields that the schema or the bindings do not know
 * are kept. A copy can be up to 2 GiB.
 *
 * <pre>{@code
 * Survey.Reader survey = CapnpBridge.toReader(isoform.read(file), Survey.factory);
 * CapnpBridge.from(isoform, survey).write(Path.of("survey.json"));
 * }</pre>
 */
@SuppressWarnings("exports") // A transitive requirement would force the library on every user.
public final class CapnpBridge {
  /** Isoform has checked the message against its own limits already. */
  private static final ReaderOptions NO_LIMITS = new ReaderOptions(-1, Integer.MAX_VALUE);

  private CapnpBridge() {}

  /**
   * Copies a struct, and all that it points to, into a new document. It can be any struct of a
   * message, or a builder's {@code asReader()}. The copy counts against the reader's traversal and
   * nesting limits, as any other reading does.
   *
   * @param isoform its root type must be the struct's type; see {@link Isoform#withType}
   * @throws org.capnproto.DecodeException if a pointer is damaged, or a reader's limit is passed
   * @throws dev.isoform.schema.IsoformException if Isoform refuses the data
   */
  public static Document from(Isoform isoform, StructReader reader) {
    try {
      return isoform.withInput(Encoding.FLAT).read(StructCopier.toFlatMessage(reader));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Copies a document's data, without its envelope, and returns a reader of the root. The reader
   * has no traversal or nesting limit, and does not see later changes to the document.
   *
   * @param factory the {@code factory} of the class that was generated for the root type
   */
  public static <R extends StructReader> R toReader(
      Document document, StructFactory<?, R> factory) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.write(out, Encoding.BINARY);
      ByteBuffer bytes = ByteBuffer.wrap(out.toByteArray());
      MessageReader message = Serialize.read(bytes, NO_LIMITS);
      if (bytes.hasRemaining()) { // The first message was the envelope's header.
        message = Serialize.read(bytes, NO_LIMITS);
      }
      return message.getRoot(factory);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
