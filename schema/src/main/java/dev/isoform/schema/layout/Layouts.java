package dev.isoform.schema.layout;

import static java.util.Objects.requireNonNull;

import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The layouts of a schema's structs, each worked out on first use. Safe to share between threads.
 */
public final class Layouts {
  private final Schema schema;
  private final Map<Long, StructLayout> known = new ConcurrentHashMap<>();

  /** Lays nothing out yet. */
  public Layouts(Schema schema) {
    this.schema = schema;
  }

  /**
   * The layout of a struct or group of this schema.
   *
   * @throws IsoformException if the struct is too large for the wire format, or nests unions in the
   *     way that the stock compiler refuses
   */
  public StructLayout of(StructDecl structOrGroup) {
    StructLayout layout = known.get(structOrGroup.id());
    if (layout != null) {
      return layout;
    }
    StructDecl struct = structOrGroup;
    while (struct.group()) {
      struct = (StructDecl) schema.declaration(struct.scopeId());
    }
    // Threads that race here compute equal layouts, so it does not matter whose are kept.
    known.putAll(LayoutPlanner.plan(schema, struct));
    return requireNonNull(known.get(structOrGroup.id()));
  }
}
