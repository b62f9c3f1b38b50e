package dev.isoform.jaxb;

import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.schema.IsoformException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads and writes the model classes of {@code isoform generate java} in any encoding. The classes
 * contain their schema.
 *
 * <pre>{@code
 * Netlist netlist = Models.read(Path.of("adder.bin"), Netlist.class);
 * netlist.setName("adder");
 * Models.write(netlist, Path.of("adder.yaml"));
 * }</pre>
 *
 * <p>Invalid data throws an {@link IsoformException}, and a class that is not a generated root an
 * {@link IllegalArgumentException}. If writing fails, an existing file stays as it was. Streams are
 * left open. Any thread may call these methods.
 */
public final class Models {
  private Models() {}

  /**
   * Reads a file of one message, whose encoding and compression are recognised from content.
   *
   * @param <T> the class of the root
   * @param file the file to read
   * @param root a generated class that is a root
   * @return the message as objects
   * @throws IOException if the file cannot be read
   */
  public static <T> T read(Path file, Class<T> root) throws IOException {
    ModelBinding binding = ModelBinding.of(root);
    return root.cast(binding.toObjects(binding.isoform.read(file)));
  }

  /**
   * Reads a stream of one message, whose encoding and compression are recognised from content.
   *
   * @param <T> the class of the root
   * @param in the stream to read
   * @param root a generated class that is a root
   * @return the message as objects
   * @throws IOException if the stream cannot be read
   */
  public static <T> T read(InputStream in, Class<T> root) throws IOException {
    ModelBinding binding = ModelBinding.of(root);
    return root.cast(binding.toObjects(binding.isoform.read(in)));
  }

  /**
   * Reads every message of a file.
   *
   * @param <T> the class of the root
   * @param file the file to read
   * @param root a generated class that is a root
   * @return the messages, in order
   * @throws IOException if the file cannot be read
   */
  public static <T> List<T> readAll(Path file, Class<T> root) throws IOException {
    ModelBinding binding = ModelBinding.of(root);
    List<T> roots = new ArrayList<>();
    for (Document document : binding.isoform.readAll(file)) {
      roots.add(root.cast(binding.toObjects(document)));
    }
    return roots;
  }

  /**
   * Writes a file, in the encoding and compression that its name asks for.
   *
   * @param root an object of a generated root class
   * @param file the file to make or replace
   * @throws IOException if the file cannot be written
   */
  public static void write(Object root, Path file) throws IOException {
    ModelBinding.of(root.getClass()).toDocument(root).write(file);
  }

  /**
   * Writes to a stream, uncompressed.
   *
   * @param root an object of a generated root class
   * @param out the stream to write to
   * @param encoding the encoding to write
   * @throws IOException if the stream cannot be written
   */
  public static void write(Object root, OutputStream out, Encoding encoding) throws IOException {
    ModelBinding.of(root.getClass()).toDocument(root).write(out, encoding);
  }
}
