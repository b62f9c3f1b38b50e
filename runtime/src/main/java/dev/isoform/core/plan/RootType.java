package dev.isoform.core.plan;

import static java.util.Objects.requireNonNull;

import dev.isoform.schema.Brand;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.link.TypeNames;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A struct as the root of messages, with its plans. It is safe to share between threads. */
public final class RootType {
  public final SchemaCatalog catalog;
  public final StructDecl declaration;

  /** Its generic arguments, and those of the structs around it. */
  public final Brand brand;

  private volatile @Nullable String name;
  private volatile @Nullable SchemaPlan named;
  private volatile @Nullable SchemaPlan raw;

  RootType(SchemaCatalog catalog, StructDecl declaration, Brand brand) {
    this.catalog = catalog;
    this.declaration = declaration;
    this.brand = brand;
  }

  /** The name by which its catalog finds it, like {@code Netlist} or {@code Box(Note)}. */
  public String name() {
    String known = name;
    if (known == null) {
      known =
          brand.scopes().isEmpty() && ownNameServes()
              ? declaration.qualifiedName()
              : catalog.names().spell(new Type.StructRef(declaration.id(), brand));
      name = known;
    }
    return known;
  }

  private boolean ownNameServes() {
    if (catalog.requested(declaration) && schema().requested().size() == 1) {
      return true;
    }
    RootType found = catalog.find(declaration.qualifiedName());
    return found != null && found.brand.scopes().isEmpty() && isInstanceOf(found);
  }

  /** The name of XML's root, which has no room for arguments. An alias can stand for them. */
  String elementName() {
    if (brand.scopes().isEmpty()) {
      return name();
    }
    TypeNames names = catalog.names();
    for (Map.Entry<String, Type.StructRef> alias : names.aliases().entrySet()) {
      if (alias.getValue().id() == declaration.id()
          && names.spell(alias.getValue()).equals(name())) {
        return alias.getKey();
      }
    }
    return catalog.root(declaration).name();
  }

  /**
   * Whether data that gives this as the name of its type can be read as this one. Either side may
   * leave all generic arguments out.
   */
  public boolean accepts(String other) {
    if (other.equals(name())) {
      return true;
    }
    RootType found = catalog.find(other);
    return found != null && (isInstanceOf(found) || found.isInstanceOf(this));
  }

  private boolean isInstanceOf(RootType other) {
    return other.declaration.id() == declaration.id()
        && (other.brand.scopes().isEmpty() || other.name().equals(name()));
  }

  public Schema schema() {
    return catalog.schema;
  }

  /** The same struct in a catalog of the same schema under other overlays. */
  public RootType in(SchemaCatalog other) {
    return other.root((StructDecl) other.schema.declaration(declaration.id()), brand);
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
