package dev.isoform.ops.convert;

import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The caller's overlays, for a schema that is not known until an input is read: an embedded one, a
 * built-in one, or that of a migration step. It is safe to share between threads.
 */
public final class OverlayList {
  public static final OverlayList NONE = new OverlayList(List.of());

  /** Applies one overlay. */
  public interface Entry {
    Schema applyTo(Schema schema) throws IOException;
  }

  private record Applied(SchemaCatalog plain, SchemaCatalog overlaid) {}

  private final List<Entry> entries;

  /** Spares a compile for each file of a built-in format. */
  private volatile @Nullable Applied last;

  private OverlayList(List<Entry> entries) {
    this.entries = entries;
  }

  public OverlayList and(Entry entry) {
    return new OverlayList(Stream.concat(entries.stream(), Stream.of(entry)).toList());
  }

  /** The catalog under all the overlays. One that does not suit it is an error. */
  public SchemaCatalog applyTo(SchemaCatalog plain) {
    if (entries.isEmpty()) {
      return plain;
    }
    Applied known = last;
    if (known == null || !known.plain().equals(plain)) {
      Schema schema = plain.schema;
      try {
        for (Entry entry : entries) {
          schema = entry.applyTo(schema);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      known = new Applied(plain, SchemaCatalog.of(schema));
      last = known;
    }
    return known.overlaid();
  }

  public RootType applyTo(RootType plain) {
    return plain.in(applyTo(plain.catalog));
  }

  /** The schema under those of the overlays that suit it. */
  public Schema applySuitable(Schema plain) throws IOException {
    Schema schema = plain;
    for (Entry entry : entries) {
      try {
        schema = entry.applyTo(schema);
      } catch (IsoformException unsuited) {
        // It is for another version of the schema.
      }
    }
    return schema;
  }
}
