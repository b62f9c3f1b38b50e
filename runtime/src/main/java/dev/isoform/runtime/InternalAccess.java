package dev.isoform.runtime;

import dev.isoform.ops.convert.Options;
import dev.isoform.ops.patch.Patching;
import dev.isoform.ops.patch.TableFragment;
import dev.isoform.ops.query.RowReader;
import dev.isoform.runtime.bridge.Internals;
import java.io.IOException;

/** Opens the facade's types to Isoform's other modules. */
final class InternalAccess implements Internals.Access {
  @Override
  public Options options(Object isoform) {
    return ((Isoform) isoform).options;
  }

  @Override
  public <T> T using(Object isoform, Object input, Internals.Use<T> use) throws IOException {
    return ((Input) input).using(options(isoform), use);
  }

  @Override
  public RowReader rows(Object isoform, Object input, RowReader.Planner planner)
      throws IOException {
    return ((Input) input).rows(options(isoform), planner);
  }

  @Override
  public void patch(
      Object isoform, Object input, String path, Object table, TableFragment rows, Object output)
      throws IOException {
    using(
        isoform,
        table,
        (source, unused) -> {
          Patching patching = new Patching(path, source, null, ((Input) table).file, rows);
          ((Isoform) isoform).transform((Input) input, (Output) output, patching);
          return output;
        });
  }
}
