package dev.isoform.runtime.bridge;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.io.Source;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.patch.TableFragment;
import dev.isoform.ops.query.RowReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Lets Isoform's other modules run their own operations with the options of an {@code Isoform}, on
 * an {@code Input}. It is not public API.
 */
public final class Internals {
  /** Work on an open input. */
  public interface Use<T> {
    T of(Source source, Options options) throws IOException;
  }

  /** Implemented by the facade, whose types this package cannot name. */
  public interface Access {
    Options options(Object isoform);

    <T> T using(Object isoform, Object input, Use<T> use) throws IOException;

    void patch(
        Object isoform, Object input, String path, Object table, TableFragment rows, Object output)
        throws IOException;

    RowReader rows(Object isoform, Object input, RowReader.Planner planner) throws IOException;
  }

  private static volatile @Nullable Access access;

  private Internals() {}

  public static void register(Access facade) {
    access = facade;
  }

  public static Options options(Object isoform) {
    return requireNonNull(access).options(isoform);
  }

  /** Opens the input for a query. */
  public static RowReader rows(Object isoform, Object input, RowReader.Planner planner)
      throws IOException {
    return requireNonNull(access).rows(isoform, input, planner);
  }

  /** Opens the input, and reports a fault of the work under its name. */
  public static <T> T using(Object isoform, Object input, Use<T> use) throws IOException {
    return requireNonNull(access).using(isoform, input, use);
  }

  /** Replaces the list at a path with the rows of a table, which is another {@code Input}. */
  public static void patch(
      Object isoform, Object input, String path, Object table, TableFragment rows, Object output)
      throws IOException {
    requireNonNull(access).patch(isoform, input, path, table, rows, output);
  }
}
