package dev.isoform.ops.convert;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.edit.NodeTree;
import dev.isoform.core.edit.NodeWriter;
import dev.isoform.core.edit.StructNode;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.RootType;
import dev.isoform.ops.envelope.Envelope;
import dev.isoform.ops.envelope.HeaderEdit;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** One message with its header, which a program reads, changes and writes. */
public final class EditableMessage {
  /** The name of its input. */
  public final String name;

  public final Options options;
  public final RootType type;
  public final @Nullable Envelope envelope;

  /** What to put into its header when it is written; null to keep the one that it has. */
  public @Nullable HeaderEdit headerEdit;

  private final @Nullable Message stored;
  private @Nullable StructNode root;

  /** A stored message must fit the type. Without one, every field is at its default. */
  public EditableMessage(
      String name,
      Options options,
      RootType type,
      @Nullable Message stored,
      @Nullable Envelope envelope) {
    this.name = name;
    this.options = options;
    this.type = type;
    this.stored = stored;
    this.envelope = envelope;
  }

  public StructNode root() {
    if (root == null) {
      root = stored == null ? StructNode.root(type) : NodeTree.root(stored, type, options.limits());
    }
    return root;
  }

  /** The message as it is now. */
  public Message message() {
    return stored != null && (root == null || !root.changed())
        ? stored
        : NodeWriter.write(root(), options.limits());
  }

  /** The message as it is now, under any overlay that is suggested for its schema. */
  public EditableMessage withSuggestedOverlay() {
    return new EditableMessage(name, options, type.withSuggestedOverlay(), message(), envelope);
  }

  /** Writes it with options that {@link Options#forOutput} gave. */
  public void write(Options output, OutputStream out) throws IOException {
    Message message = message();
    OutputWriter.write(
        MessageSource.of(message, type, type::plan),
        () -> {
          if (headerEdit == null && (envelope == null || !output.tidy())) {
            return envelope;
          }
          String digest = OutputWriter.digest(MessageSource.of(message, type, type::plan), output);
          return headerEdit != null
              ? headerEdit.apply(envelope, () -> type, digest)
              : Conversions.tidied(requireNonNull(envelope), type, digest);
        },
        output,
        name,
        out);
  }
}
