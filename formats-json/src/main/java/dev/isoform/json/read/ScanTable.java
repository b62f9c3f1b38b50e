package dev.isoform.json.read;

import dev.isoform.core.assemble.CollectionStore;
import dev.isoform.core.assemble.Push;
import dev.isoform.core.assemble.ValueStore;
import dev.isoform.core.io.KnownName;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.PlanKey;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructCache;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.json.mapping.Mapping;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link TreeScanner} expects of one value. It is made once for a plan, and shared. */
final class ScanTable {
  static final PlanKey<ScanTable> ROOT =
      new PlanKey<>(plan -> new ScanTable(plan.root(), null, null, new Structs(plan)));

  final TypePlan type;

  /** Null for the root and for an element of a list. */
  final @Nullable FieldPlan field;

  final Mapping.@Nullable Entry entry;

  /** The tokens that it {@link #spells}, as a set of bits. */
  private final int spelt;

  final Push store;

  /** For a struct, group or list. */
  final @Nullable CollectionStore collection;

  /** For a list. */
  final @Nullable ScanTable element;

  private final Structs structs;

  /** Found on first use, since types may be recursive. Threads that race for it do no harm. */
  private @Nullable Members members;

  /** The keys of a struct or group, in the order that they are written. */
  static final class Members {
    final Mapping mapping;

    /** Whether each key has a meaning of its own, with no tag and nothing flattened. */
    final boolean direct;

    final KnownName[] keys;

    /** By key. The label comes first. */
    final ScanTable[] values;

    private final Map<String, Integer> positions = new HashMap<>();

    private Members(Mapping mapping, Structs structs) {
      this.mapping = mapping;
      List<String> names = new ArrayList<>(List.of(mapping.id));
      values = new ScanTable[mapping.entries.length + 1];
      values[0] = new ScanTable(structs);
      positions.put(mapping.id, 0);
      boolean flattens = false;
      for (Mapping.Entry entry : mapping.entries) {
        String name = entry.field.table ? mapping.strings : entry.key;
        values[names.size()] = new ScanTable(entry.field.type, entry.field, entry, structs);
        positions.put(entry.key, names.size());
        positions.put(name, names.size());
        names.add(name);
        flattens |= entry.flat != null;
      }
      keys = KnownName.ring(names);
      direct = mapping.tag == null && !mapping.any && !flattens;
    }

    /** The position of a key, by its present name or an earlier one; else -1. */
    int find(String key) {
      return positions.getOrDefault(mapping.earlier.getOrDefault(key, key), -1);
    }
  }

  private static final class Structs extends StructCache<Members> {
    final Mapping.All mappings;
    final SchemaPlan plan;

    Structs(SchemaPlan plan) {
      mappings = Mapping.All.of(plan);
      this.plan = plan;
    }

    @Override
    protected Members plan(StructPlan struct) {
      return new Members(mappings.of(struct), this);
    }
  }

  private ScanTable(
      TypePlan type, @Nullable FieldPlan field, Mapping.@Nullable Entry entry, Structs structs) {
    this.type = type;
    this.field = field;
    this.entry = entry;
    this.structs = structs;
    spelt = ScalarReader.spelt(type, structs.mappings);
    store = ValueStore.of(structs.plan, type, field);
    collection = CollectionStore.of(structs.plan, type, field);
    element = type.kind == Kind.LIST ? new ScanTable(type.element(), null, null, structs) : null;
  }

  /** For a struct's label, which may be any scalar. */
  private ScanTable(Structs structs) {
    this.structs = structs;
    type = structs.plan.root();
    field = null;
    entry = null;
    element = null;
    spelt = ~(1 << Token.OBJECT.ordinal() | 1 << Token.ARRAY.ordinal());
    store = ValueStore.ofLabel(structs.plan);
    collection = null;
  }

  /** Whether {@link #store} can take the text of a token as it stands. */
  boolean spells(Token token) {
    return (spelt >>> token.ordinal() & 1) != 0;
  }

  /** For a struct or group. */
  Members members() {
    Members known = members;
    if (known == null) {
      Mapping group = entry == null ? null : entry.group();
      known = group != null ? new Members(group, structs) : structs.of(type.struct());
      members = known;
    }
    return known;
  }
}
