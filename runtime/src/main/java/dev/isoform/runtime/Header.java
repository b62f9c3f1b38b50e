package dev.isoform.runtime;

import dev.isoform.core.edit.StructNode;
import dev.isoform.ops.envelope.Envelope;
import java.util.List;

/**
 * The content of a file's envelope: its format, version, origin and digest. Missing text is the
 * empty string.
 *
 * @param format the name of the format; empty where the root type has no {@code $Iso.format}
 * @param type the root type's name
 * @param id stays the same through all releases of the data
 * @param digest of the data in canonical form, like {@code sha256:9f86...}
 */
public record Header(
    String format,
    String version,
    String specification,
    String type,
    List<Extension> extensions,
    String id,
    List<Release> releases,
    List<Step> provenance,
    String digest) {
  /** Creates a header, and copies the lists. */
  public Header {
    extensions = List.copyOf(extensions);
    releases = List.copyOf(releases);
    provenance = List.copyOf(provenance);
  }

  static Header of(Envelope envelope) {
    return new Header(
        envelope.format("name"),
        envelope.format("version"),
        envelope.format("specification"),
        envelope.type(),
        envelope.extensions().stream()
            .map(one -> new Extension(one.name(), one.version(), one.required()))
            .toList(),
        Envelope.text(envelope.root, "id"),
        envelope.list("releases").stream()
            .map(
                one ->
                    new Release(
                        Envelope.text(one, "version"),
                        Envelope.text(one, "date"),
                        Envelope.text(one, "notes")))
            .toList(),
        envelope.list("provenance").stream().map(Header::step).toList(),
        envelope.digest());
  }

  private static Step step(StructNode step) {
    return new Step(
        Envelope.text(step, "tool"),
        Envelope.text(step, "version"),
        Envelope.texts(step, "arguments"),
        Envelope.text(step, "seed"),
        step.getList("inputs", StructNode.class).stream()
            .map(one -> new Input(Envelope.text(one, "name"), Envelope.text(one, "sha256")))
            .toList(),
        Envelope.text(step, "date"));
  }

  /** An addition to the format. A reader that does not know a required one refuses the file. */
  public record Extension(String name, String version, boolean required) {}

  /** One published state of the data. */
  public record Release(String version, String date, String notes) {}

  /** One run of a tool that made or changed the data. */
  public record Step(
      String tool,
      String version,
      List<String> arguments,
      String seed,
      List<Input> inputs,
      String date) {
    /** Creates a step, and copies the lists. */
    public Step {
      arguments = List.copyOf(arguments);
      inputs = List.copyOf(inputs);
    }
  }

  /** A file that a tool read: its name with no folder, and its hash in hex. */
  public record Input(String name, String sha256) {}
}
