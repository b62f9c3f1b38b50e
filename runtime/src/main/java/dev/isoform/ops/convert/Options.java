package dev.isoform.ops.convert;

import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Codec;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.io.OutputCompression;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.codecs.BuiltInFormat;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.schema.Finding;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The caller's choices. What is null is worked out from the input, or from the output's name.
 *
 * @param catalog null serves where the file embeds its schema, or binary goes to binary
 * @param raw applies to the output if that shows fields by name, and otherwise to the input
 * @param rawOptional whether raw admits raw input without refusing names, whatever the output
 * @param expected the format that the caller insists on; empty for any
 * @param understood extensions that the caller knows, beside those of the schema
 * @param overlays for a schema that is found later; the catalog, if there is one, has them
 * @param marked overlays that the text of another input names; the shipped ones apply here too
 * @param suggestedOverlay whether messages, once read, are judged under any suggested overlay
 * @param schemaLocation the URI of the hint for editors in text output; empty for none
 * @param salvage whether damage ends an input with a warning, where whole messages came before it
 * @param skipHeaderChecks whether a header is only wanted, and is not to be judged
 */
public record Options(
    @Nullable SchemaCatalog catalog,
    @Nullable RootType type,
    ResourceLimits limits,
    boolean raw,
    boolean rawOptional,
    boolean tidy,
    @Nullable Codec from,
    @Nullable Codec to,
    @Nullable OutputCompression compression,
    String expected,
    List<String> understood,
    boolean skipHeaderChecks,
    Consumer<Finding> warnings,
    ProgressMeter progress,
    OverlayList overlays,
    List<String> marked,
    boolean suggestedOverlay,
    String schemaLocation,
    boolean salvage) {
  public static final Options DEFAULT =
      new Options(
          null,
          null,
          ResourceLimits.DEFAULT,
          false,
          false,
          false,
          null,
          null,
          null,
          "",
          List.of(),
          false,
          finding -> {},
          ProgressMeter.NONE,
          OverlayList.NONE,
          List.of(),
          false,
          "",
          false);

  /** The choices while they are being changed. */
  public static final class Builder {
    public @Nullable SchemaCatalog catalog;
    public @Nullable RootType type;
    public ResourceLimits limits;
    public boolean raw;
    public boolean rawOptional;
    public boolean tidy;
    public @Nullable Codec from;
    public @Nullable Codec to;
    public @Nullable OutputCompression compression;
    public String expected;
    public List<String> understood;
    public boolean skipHeaderChecks;
    public Consumer<Finding> warnings;
    public ProgressMeter progress;
    public OverlayList overlays;
    public List<String> marked;
    public boolean suggestedOverlay;
    public String schemaLocation;
    public boolean salvage;

    private Builder(Options old) {
      catalog = old.catalog;
      type = old.type;
      limits = old.limits;
      raw = old.raw;
      rawOptional = old.rawOptional;
      tidy = old.tidy;
      from = old.from;
      to = old.to;
      compression = old.compression;
      expected = old.expected;
      understood = old.understood;
      skipHeaderChecks = old.skipHeaderChecks;
      warnings = old.warnings;
      progress = old.progress;
      overlays = old.overlays;
      marked = old.marked;
      suggestedOverlay = old.suggestedOverlay;
      schemaLocation = old.schemaLocation;
      salvage = old.salvage;
    }
  }

  public Options with(Consumer<Builder> change) {
    Builder b = new Builder(this);
    change.accept(b);
    return new Options(
        b.type != null ? b.type.catalog : b.catalog,
        b.type,
        b.limits,
        b.raw,
        b.rawOptional,
        b.tidy,
        b.from,
        b.to,
        b.compression,
        b.expected,
        b.understood,
        b.skipHeaderChecks,
        b.warnings,
        b.progress,
        b.overlays,
        b.marked,
        b.suggestedOverlay,
        b.schemaLocation,
        b.salvage);
  }

  public Options withType(RootType root) {
    return with(options -> options.type = root);
  }

  /** With one more overlay, which is applied at once if the schema is known. */
  public Options withOverlay(OverlayList.Entry overlay) throws IOException {
    SchemaCatalog overlaid =
        catalog == null ? null : SchemaCatalog.of(overlay.applyTo(catalog.schema));
    return with(
        options -> {
          options.overlays = overlays.and(overlay);
          options.catalog = overlaid;
          options.type = type == null || overlaid == null ? null : type.in(overlaid);
        });
  }

  /** For work that judges data and writes none, so that no text changes by a suggested overlay. */
  public Options forJudging() {
    return raw ? this : with(options -> options.suggestedOverlay = true);
  }

  /** For a second reading of an input, whose warnings have been given. */
  public Options quiet() {
    return with(options -> options.warnings = finding -> {});
  }

  /** With the output's encoding and compression settled by its name, where they are not given. */
  public Options forOutput(String name) {
    Fault misleading = name.isEmpty() ? null : OutputName.check(name, to, compression);
    if (misleading != null && !misleading.warning()) {
      throw misleading.report(name);
    } else if (misleading != null) {
      warnings.accept(misleading.finding(name));
    }
    return to != null && compression != null
        ? this
        : with(
            options -> {
              options.to = to != null ? to : Codecs.of(Codecs.idForName(name));
              options.compression =
                  compression != null ? compression : OutputCompression.forName(name);
            });
  }

  /**
   * The built-in format that the caller expects or writes, which serves where no schema is given.
   */
  public @Nullable BuiltInFormat impliedFormat() {
    BuiltInFormat wanted = expected.isEmpty() ? null : Codecs.formatNamed(expected);
    return wanted != null ? wanted : Codecs.format(to);
  }

  /** The schema, for work that has no input to give one. */
  public SchemaCatalog knownCatalog() {
    BuiltInFormat implied = catalog != null ? null : impliedFormat();
    if (implied == null && catalog == null) {
      throw Problem.NEEDS_SCHEMA.fault();
    }
    return implied != null ? overlays.applyTo(implied.root().catalog) : requireNonNull(catalog);
  }

  /** The root type, for the same. */
  public RootType rootType() {
    return type != null ? type : knownCatalog().evidentRoot();
  }

  /** Whether an output that shows fields by name shows indices as numbers. */
  public boolean rawOutput() {
    return raw || Codecs.isCapnpText(to);
  }

  /** Passes faults on as warnings about a file. */
  public Consumer<Fault> warningsFor(String file) {
    return fault -> warnings.accept(fault.finding(file));
  }

  DecodeContext.Indices indices() {
    return !raw
        ? DecodeContext.Indices.NAMED
        : rawOptional || Codecs.namesFields(to)
            ? DecodeContext.Indices.EITHER
            : DecodeContext.Indices.RAW;
  }
}
