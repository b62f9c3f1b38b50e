package dev.isoform.ops.convert;

import dev.isoform.codec.Locator;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.assemble.AssemblyListener;
import dev.isoform.core.codec.OverlayMark;
import dev.isoform.core.codec.RootResolver;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.StoreSink;
import dev.isoform.core.message.Verifier;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.codecs.BuiltInFormat;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.envelope.Envelope;
import dev.isoform.ops.envelope.Formats;
import dev.isoform.ops.envelope.HeaderCheck;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the schema and root type of one input, and judges its header. */
final class TypeResolver implements RootResolver {
  private final Options options;
  private final Consumer<Fault> warnings;
  private final Source source;
  private @Nullable SchemaCatalog catalog;
  private @Nullable Verifier opaques;
  private boolean headerAllowed = true;
  private List<String> marked = List.of();

  /** Null until something settles it. */
  @Nullable RootType type;

  @Nullable Envelope envelope;
  @Nullable AssemblyListener listener;

  TypeResolver(Source source, Options options, Consumer<Fault> warnings) {
    this.source = source;
    this.options = options;
    this.warnings = warnings;
    catalog = options.catalog();
    type = options.type();
    if (catalog != null) {
      // The type may be that of the other file of a comparison, whose mark says nothing of this
      // one.
      use(options.suggestedOverlay() ? catalog.original() : catalog);
    }
  }

  /** Takes the overlays that a message names, which are applied once there is a schema. */
  void mark(List<String> names) {
    if (!names.equals(marked)) {
      if (catalog != null) {
        use(catalog, names);
      }
      marked = names;
    }
  }

  private void use(SchemaCatalog found) {
    use(found, marked);
  }

  private void use(SchemaCatalog found, List<String> overlays) {
    SchemaCatalog overlaid =
        OverlayMark.applyShipped(OverlayMark.applyShipped(found, options.marked()), overlays);
    if (!overlays.isEmpty()) {
      OverlayMark.require(overlays, overlaid.schema, Problem.NEEDS_OVERLAY);
    }
    type = type == null || type.catalog.equals(overlaid) ? type : type.in(overlaid);
    catalog = overlaid;
  }

  @Override
  public void header(Message message) {
    if (!headerAllowed) {
      throw Problem.MISPLACED_HEADER.fault();
    }
    headerAllowed = false;
    Envelope header = Envelope.of(message, options.limits());
    envelope = header;
    if (options.skipHeaderChecks()) {
      return;
    }
    List<String> lineage = header.lineage();
    if (!options.expected().isEmpty()) {
      HeaderCheck.expect(lineage, options.expected());
    }
    Schema embedded = catalog == null ? header.schema() : null;
    if (embedded != null) {
      use(options.overlays().applyTo(SchemaCatalog.of(embedded)));
    }
    for (String format : lineage) {
      adopt(catalog == null ? Codecs.formatNamed(format) : null);
    }
    adoptImplied();
    SchemaCatalog known = catalog;
    if (known != null) {
      type = type != null ? type : named(known, header);
      HeaderCheck.judge(header, type(), options.understood(), warnings);
    }
  }

  private static @Nullable RootType named(SchemaCatalog catalog, Envelope header) {
    for (String format : header.lineage()) {
      StructDecl found = Formats.find(catalog.schema, Formats.name(format));
      if (found != null) {
        // Only the type's name gives generic arguments.
        RootType bound = found.generic() ? catalog.find(header.type()) : null;
        return bound != null && bound.declaration.id() == found.id() ? bound : catalog.root(found);
      }
    }
    return catalog.find(header.type());
  }

  /** Ends the search for a header. A file without one is of its type's format. */
  void noMoreHeaders() {
    headerAllowed = false;
    if (envelope == null && !options.expected().isEmpty()) {
      HeaderCheck.expect(Formats.lineage(type()), options.expected());
    }
  }

  @Override
  public void declare(String name) {
    adopt(catalog == null ? Codecs.formatWithType(name) : null);
    if (type == null) {
      type = catalog().root(name);
    } else if (!name.equals(type.declaration.qualifiedName())
        && !name.equals(type.declaration.name())
        && (envelope == null || !name.equals(envelope.type()))
        && !type.accepts(name)) {
      throw Problem.WRONG_ROOT.fault(name, type.name());
    }
  }

  RootType type() {
    if (type == null) {
      SchemaCatalog known = catalog();
      type = type != null ? type : known.evidentRoot();
    }
    return type;
  }

  private SchemaCatalog catalog() {
    adoptImplied();
    if (catalog == null) {
      throw Problem.NEEDS_SCHEMA.fault();
    }
    return catalog;
  }

  /** Failing any other schema, takes the built-in one that the caller expects or writes. */
  private void adoptImplied() {
    adopt(catalog == null ? options.impliedFormat() : null);
  }

  private void adopt(@Nullable BuiltInFormat format) {
    if (format != null) {
      type = format.root();
      use(options.overlays().applyTo(type.catalog));
    }
  }

  @Override
  public SchemaPlan plan(boolean raw) {
    return type().plan(raw);
  }

  @Override
  public @Nullable SchemaPlan likelyPlan() {
    try {
      return type != null ? type.raw() : catalog == null ? null : catalog.evidentRoot().raw();
    } catch (Fault noEvidentRoot) {
      return null;
    }
  }

  @Override
  public Assembler assembler(SchemaPlan plan, Locator locator) {
    return new Assembler(plan, sink(plan), locator, listener);
  }

  @Override
  public @Nullable Assembler silentAssembler(boolean raw) {
    if (listener != null && listener.root() != null) {
      return null;
    }
    SchemaPlan plan = plan(raw);
    return Assembler.silent(plan, sink(plan), listener != null);
  }

  private StoreSink sink(SchemaPlan plan) {
    if (opaques == null) {
      opaques = new Verifier(options.limits(), source.expansion());
    }
    return new StoreSink(plan, options.limits(), opaques);
  }
}
