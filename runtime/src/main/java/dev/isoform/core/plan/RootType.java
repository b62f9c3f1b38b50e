package dev.isoform.core.plan;

import static java.util.Objects.requireNonNull;

import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import org.jspecify.annotations.Nullable;

/** A struct as the root of messages, with its plans. It is safe to share between threads. */
public final class RootType {
  public final SchemaCatalog catalog;
  public final StructDecl declaration;

  private volatile @Nullable SchemaPlan named;
  private volatile @Nullable SchemaPlan raw;

  RootType(SchemaCatalog catalog, StructDecl declaration) {
    this.catalog = catalog;
    this.declaration = declaration;
  }

  public Schema schema() {
    return catalog.schema;
  }

  /** The same struct in a catalog of the same schema under other overlays. */
  public RootType in(SchemaCatalog other) {
    return other.root((StructDecl) other.schema.declaration(declaration.id()));
  }

  /** The same struct under any suggested overlay, over which the schema's own overlays win. */
  public RootType withSuggestedOverlay() {
    return catalog.suggestedOverlay().map(name -> in(catalog.withShipped(name, 0))).orElse(this);
  }

  /** The plan in which indices stand for strings and entries. */
  public SchemaPlan named() {
    return plan(false);
  }

  /** The plan in which indices are plain numbers, and the string table is a plain list. */
  public SchemaPlan raw() {
    return plan(true);
  }

  public SchemaPlan plan(boolean asRaw) {
    SchemaPlan known = asRaw ? raw : named;
    return known != null ? known : make(asRaw);
  }

  private synchronized SchemaPlan make(boolean asRaw) {
    if (asRaw && raw == null) {
      raw = new SchemaPlan(this, true);
    } else if (!asRaw && named == null) {
      named = new SchemaPlan(this, false);
    }
    return requireNonNull(asRaw ? raw : named);
  }
}
