package dev.isoform.runtime.codec;

import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Limits;
import dev.isoform.runtime.problem.Fault;
import dev.isoform.schema.Finding;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The choices for a job. What is null is worked out from the input, or from the output's name. */
public final class Settings {
  /** Null serves where the file embeds its schema, or binary goes to binary. */
  public final @Nullable Schema schema;

  public @Nullable StructDecl type;
  public Limits limits = Limits.DEFAULT;
  public boolean raw;
  public boolean tidy;
  public @Nullable Encoding from;
  public @Nullable Encoding to;
  public @Nullable Compression compression;

  /** The format that the caller insists on; empty for any. */
  public String expected = "";

  /** Extensions that the caller knows, beside those of the schema. */
  public List<String> understood = List.of();

  public Consumer<Finding> warnings = finding -> {};

  public Settings(@Nullable Schema schema) {
    this.schema = schema;
  }

  public Settings copy() {
    return copy(schema);
  }

  /** The same choices with another schema, whose type the caller must then set. */
  public Settings copy(@Nullable Schema other) {
    Settings copy = new Settings(other);
    copy.type = type;
    copy.limits = limits;
    copy.raw = raw;
    copy.tidy = tidy;
    copy.from = from;
    copy.to = to;
    copy.compression = compression;
    copy.expected = expected;
    copy.understood = understood;
    copy.warnings = warnings;
    return copy;
  }

  /** With the output's encoding and compression settled by its name, where they are not given. */
  public Settings named(String output) {
    Fault misleading = OutputName.check(output, to, compression);
    if (misleading != null && misleading.warning()) {
      warnings.accept(misleading.finding(output));
    } else if (misleading != null) {
      throw misleading.report(output);
    }
    Settings copy = copy();
    copy.to = to == null ? Encoding.forName(output) : to;
    copy.compression = compression == null ? Compression.forName(output) : compression;
    return copy;
  }

  public Job job() {
    return new Job(this);
  }
}
