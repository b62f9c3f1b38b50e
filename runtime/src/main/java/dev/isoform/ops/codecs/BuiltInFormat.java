package dev.isoform.ops.codecs;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.plan.ValidationLevel;
import dev.isoform.core.problem.Fault;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A format that needs no {@code --schema}. Each is found through its {@link NativeCodec}s whenever
 * Isoform starts, so a subclass should load little until it is used.
 */
public abstract class BuiltInFormat {
  /** The name in the root's {@code $Iso.format}. */
  public final String name;

  public final String typeName;

  private final String file;
  private @Nullable RootType root;

  /** The schema's file is a resource beside the subclass. */
  protected BuiltInFormat(String name, String typeName, String file) {
    this.name = name;
    this.typeName = typeName;
    this.file = file;
  }

  /** Opens a resource beside the subclass. Only its own module may do that. */
  protected abstract @Nullable InputStream resource(String resource);

  /**
   * Adds what the schema cannot say to a validation, in whichever encoding the data came. A finding
   * with a path and no place gets the place of that path.
   */
  public abstract void validate(
      Message message, ResourceLimits limits, ValidationLevel level, Consumer<Fault> findings);

  /** The schema's path below a folder of imports. */
  public final String path() {
    return "isoform/" + file;
  }

  /** The schema's text. */
  public final byte[] source() {
    try (InputStream in = requireNonNull(resource(file), file)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public final synchronized RootType root() {
    if (root == null) {
      root = SchemaCatalog.of(Schema.parse(Map.of(file, source()))).root(typeName);
    }
    return root;
  }
}
