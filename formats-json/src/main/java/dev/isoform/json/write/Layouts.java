package dev.isoform.json.write;

import dev.isoform.core.io.TextOutput;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.PlanKey;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructCache;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.Speller;
import dev.isoform.json.mapping.Mapping;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The {@link Layout}s of one plan, in JSON or in YAML. All writers share them. */
final class Layouts extends StructCache<Layout> {
  private static final PlanKey<Layouts> JSON =
      new PlanKey<>(plan -> new Layouts(plan, false, false));
  private static final PlanKey<Layouts> STOCK =
      new PlanKey<>(plan -> new Layouts(plan, false, true));
  private static final PlanKey<Layouts> YAML =
      new PlanKey<>(plan -> new Layouts(plan, true, false));

  final Mapping.All mappings;

  /** Whether values are spelt as the C++ tool does, where that loses nothing. */
  final boolean stock;

  /** Only for spelling keys. */
  final Emitter spelling;

  private final boolean yaml;
  private final Map<Mapping, Layout> parts = new ConcurrentHashMap<>();

  private Layouts(SchemaPlan plan, boolean yaml, boolean stock) {
    mappings = Mapping.All.of(plan);
    this.yaml = yaml;
    this.stock = stock;
    TextOutput nowhere = new TextOutput(OutputStream.nullOutputStream());
    spelling = yaml ? new YamlEmitter(nowhere) : new Emitter(nowhere);
  }

  static Layouts of(SchemaPlan plan, boolean yaml, boolean stock) {
    return plan.table(yaml ? YAML : stock ? STOCK : JSON);
  }

  @Override
  protected Layout plan(StructPlan plan) {
    return new Layout(mappings.of(plan), this);
  }

  /** That of any mapping, even a group's or a flattened member's. */
  Layout of(Mapping mapping) {
    Layout known = parts.get(mapping);
    if (known == null) {
      known = new Layout(mapping, this);
      parts.put(mapping, known);
    }
    return known;
  }

  /** Null for a type that has no {@link Speller}, or that this form spells another way. */
  @Nullable ScalarForm scalar(TypePlan type) {
    Kind kind = type.kind;
    boolean real = kind == Kind.FLOAT32 || kind == Kind.FLOAT64;
    Speller speller = Speller.of(type, yaml);
    if (speller == null
        || (stock && kind == Kind.FLOAT32)
        || (kind == Kind.ENUM && !mappings.renamed(type.enumeration()).isEmpty())) {
      return null;
    } else if (type.indexed() || kind == Kind.ENUM) {
      return new ScalarForm(speller, ScalarForm.Quotes.WHERE_NEEDED);
    }
    // Many parsers round numbers to doubles, so 64-bit integers are strings.
    return new ScalarForm(
        speller, kind.bits == 64 && !real ? ScalarForm.Quotes.ALWAYS : ScalarForm.Quotes.NEVER);
  }
}
