package dev.isoform.runtime;

import dev.isoform.ops.envelope.Envelope;
import dev.isoform.ops.envelope.HeaderEdit;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds what to put in an envelope. The format and the digest come from the data. Nothing comes
 * from the clock, the host or the user, so the same wrapping gives the same bytes anywhere.
 */
public final class Wrapping {
  final HeaderEdit edit = new HeaderEdit();

  /** One that only makes a header, or refreshes a header's digest. */
  public Wrapping() {}

  /** The tool that made the data. */
  public Wrapping tool(String name, String version) {
    edit.tool = name;
    edit.version = version;
    return this;
  }

  /** The arguments that the tool was given. */
  public Wrapping arguments(List<String> arguments) {
    edit.arguments = List.copyOf(arguments);
    return this;
  }

  /** The tool's random seed. */
  public Wrapping seed(String seed) {
    edit.seed = seed;
    return this;
  }

  /**
   * When the tool ran. Without it there is a date only if {@code SOURCE_DATE_EPOCH} is set.
   *
   * @throws IllegalArgumentException unless it is an ISO 8601 date, with optional time and offset
   */
  public Wrapping date(String timestamp) {
    String fault = HeaderEdit.dateFault(timestamp);
    if (fault != null) {
      throw new IllegalArgumentException(fault);
    }
    edit.date = timestamp;
    return this;
  }

  /** Adds a file that the tool read, to be recorded by name and SHA-256. */
  public Wrapping input(Path file) {
    edit.inputs = with(edit.inputs, file);
    return this;
  }

  /** The id that all releases of the data share. */
  public Wrapping id(String id) {
    edit.id = id;
    return this;
  }

  /** Declares an extension, in place of any of that name. */
  public Wrapping extension(String name, String version, boolean required) {
    edit.extensions = with(edit.extensions, new Envelope.Extension(name, version, required));
    return this;
  }

  /** Adds a release to the history, in place of any of that version. */
  public Wrapping release(String version, String date, String notes) {
    edit.releases = with(edit.releases, new Envelope.Release(version, date, notes));
    return this;
  }

  /** Puts the schema in the header, so that the file can be read without it. */
  public Wrapping embedSchema() {
    edit.embedSchema = true;
    return this;
  }

  private static <T> List<T> with(List<T> list, T more) {
    return Stream.concat(list.stream(), Stream.of(more)).toList();
  }
}
