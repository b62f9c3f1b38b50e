package dev.isoform.xml;

import dev.isoform.core.assemble.CollectionStore;
import dev.isoform.core.assemble.Push;
import dev.isoform.core.assemble.ValueStore;
import dev.isoform.core.io.KnownName;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.PlanKey;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructCache;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an {@link XmlScanner} expects of one value. It is made once for a plan, and shared. */
final class ScanTable {
  static final PlanKey<ScanTable> ROOT =
      new PlanKey<>(plan -> new ScanTable(plan.root(), null, new Structs(plan)));

  final TypePlan type;

  /** Null for the root and for an element of a list. */
  final @Nullable FieldPlan field;

  /** Whether {@link #store} can take any text as it stands. */
  final boolean spelt;

  final Push store;

  /** Whether it is a list whose elements can be words. */
  final boolean words;

  /** Whether it is a struct or a group. */
  final boolean struct;

  /** For a struct, group or list. */
  final @Nullable CollectionStore collection;

  /** For a list: its elements, and the names that they may have. */
  final @Nullable ScanTable element;

  private final Structs structs;

  /** Found on first use, since types may be recursive. Threads that race for them do no harm. */
  private @Nullable Members members;

  private volatile @Nullable KnownName itemNames;

  /** The fields of a struct or group, in the order that they are written. */
  static final class Members {
    final StructPlan plan;
    final KnownName[] names;
    final ScanTable[] values;
    final Push label;

    private Members(StructPlan plan, Structs structs) {
      this.plan = plan;
      values = new ScanTable[plan.written.length];
      label = ValueStore.ofLabel(plan.schemaPlan);
      List<String> texts = new ArrayList<>();
      for (FieldPlan field : plan.written) {
        values[texts.size()] = new ScanTable(field.type, field, structs);
        // As an attribute, this name would declare a namespace.
        texts.add(field.name.equals("xmlns") ? "" : field.name);
      }
      names = KnownName.ring(texts);
    }

    /** A field by its present name or an earlier one. The scanner gives up at any other. */
    ScanTable find(String name) {
      int found = name.equals("xmlns") ? -1 : Arrays.asList(plan.written).indexOf(plan.field(name));
      Unusual.unless(found >= 0);
      return values[found];
    }
  }

  private static final class Structs extends StructCache<Members> {
    final SchemaPlan plan;

    Structs(SchemaPlan plan) {
      this.plan = plan;
    }

    @Override
    protected Members plan(StructPlan struct) {
      return new Members(struct, this);
    }
  }

  private ScanTable(TypePlan type, @Nullable FieldPlan field, Structs structs) {
    this.type = type;
    this.field = field;
    this.structs = structs;
    spelt = type.isText() || (type.kind.bits > 1 && type.reference == null);
    store = ValueStore.of(structs.plan, type, field);
    words = type.kind == Kind.LIST && Vocabulary.words(type.element());
    struct = type.hasFields();
    collection = CollectionStore.of(structs.plan, type, field);
    element = type.kind == Kind.LIST ? new ScanTable(type.element(), null, structs) : null;
  }

  /** For a struct or group. */
  Members members() {
    Members known = members;
    if (known == null) {
      known = structs.of(type.struct());
      members = known;
    }
    return known;
  }

  /** The ring of the names that it may have as an element of a list. */
  KnownName itemNames() {
    KnownName known = itemNames;
    if (known == null) {
      known = KnownName.ring(List.of(Vocabulary.item(type), Vocabulary.ITEM))[0];
      itemNames = known;
    }
    return known;
  }
}
