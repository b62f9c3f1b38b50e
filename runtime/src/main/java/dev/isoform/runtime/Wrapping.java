package dev.isoform.runtime;

import dev.isoform.ops.envelope.Envelope;
import dev.isoform.ops.envelope.HeaderEdit;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Collects what {@link Isoform#wrap} and {@link Document#wrap} put in an envelope. The format and
 * the digest come from the data. Nothing comes from the clock, the host or the user, so the same
 * settings give the same bytes on any machine.
 */
public final class Wrapping {
  final HeaderEdit edit = new HeaderEdit();

  /** Creates empty settings, which only add an envelope or update its digest. */
  public Wrapping() {}

  /** Records the tool that made the data. */
  public Wrapping tool(String name, String version) {
    edit.tool = name;
    edit.version = version;
    return this;
  }

  /** Records the arguments that the tool was given. */
  public Wrapping arguments(List<String> arguments) {
    edit.arguments = List.copyOf(arguments);
    return this;
  }

  /** Records the tool's random seed. */
  public Wrapping seed(String seed) {
    edit.seed = seed;
    return this;
  }

  /**
   * Records when the tool ran. By default, a date is recorded only if the environment variable
   * {@code SOURCE_DATE_EPOCH} is set.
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

  /** Sets the id that stays the same in all releases of the data. */
  public Wrapping id(String id) {
    edit.id = id;
    return this;
  }

  /** Declares an extension of the format. It replaces any extension with the same name. */
  public Wrapping extension(String name, String version, boolean required) {
    edit.extensions = with(edit.extensions, new Envelope.Extension(name, version, required));
    return this;
  }

  /** Adds a release to the history. It replaces any release with the same version. */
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
