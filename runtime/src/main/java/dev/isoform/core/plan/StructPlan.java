package dev.isoform.core.plan;

import dev.isoform.schema.Field;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.mark.Mark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A struct or group with its generic arguments put in: what the hot loops know of a type. */
public final class StructPlan {
  /** What a struct has in a record, after its fields. JSON spells the prefix as a dollar sign. */
  private static final List<String> RECORD_MEMBERS = List.of("iso:id", "iso:ref", "iso:absent");

  public final SchemaPlan schemaPlan;

  /**
   * Numbers the structs of one {@link SchemaPlan} from 0, so that an encoding can index its plans.
   */
  public final int id;

  public final String name;

  /** Null for a {@link TypePlan#boxed} value. */
  public final @Nullable StructDecl declaration;

  /** Whether it is a group or a boxed value, neither of which counts as a level of the data. */
  public final boolean transparent;

  public final boolean group;

  /** Whether it is {@code Iso.Quantity}, which text shows as one string. */
  public final boolean quantity;

  /** The members that are structs, groups or lists. */
  public final FieldPlan[] containers;

  /** By ordinal, the members that are not plain scalars. */
  public final FieldPlan[] walked;

  /** By ordinal. */
  public final FieldPlan[] fields;

  /** In the order of the schema's source, which is the order of text. */
  public final FieldPlan[] written;

  /** The members of its union, by discriminant. */
  public final FieldPlan[] union;

  /** The member that names an entry of a list. */
  public final @Nullable FieldPlan key;

  /** One more than the highest {@link FieldPlan#serial} in it. */
  public final int serials;

  /** Whether it, or a group in it, has a reference as a direct field. */
  public final boolean refers;

  /** Whether it can hold a reference at any depth. */
  public final boolean referring;

  private final Map<String, FieldPlan> byName = new HashMap<>();
  private final FieldPlan[] targets;
  private final @Nullable FieldPlan table;

  /** Made on first use. It is immutable, so threads that race for it do no harm. */
  private @Nullable WireLayout layout;

  StructPlan(
      SchemaPlan schemaPlan,
      StructDecl declaration,
      Map<Long, List<TypePlan>> bindings,
      int firstSerial,
      boolean root) {
    this.schemaPlan = schemaPlan;
    this.declaration = declaration;
    id = schemaPlan.nextId();
    name = declaration.name().intern(); // As the XML parser does, so that equals is quick.
    group = declaration.group();
    quantity = !schemaPlan.raw && !root && Constraints.quantity(declaration);
    transparent = group;
    List<Field> declared = declaration.fields();
    fields =
        new FieldPlan[declared.size() + (schemaPlan.records && !group ? RECORD_MEMBERS.size() : 0)];
    int serial = firstSerial + fields.length;
    boolean anyReference = false;
    for (int i = declared.size(); i < fields.length; i++) {
      TypePlan type = TypePlan.plain(schemaPlan, i + 1 < fields.length ? Kind.TEXT : Kind.BOOL);
      fields[i] =
          new FieldPlan(
              this, i, firstSerial + i, null, type, false, RECORD_MEMBERS.get(i - declared.size()));
    }
    for (int i = 0; i < declared.size(); i++) {
      Field field = declared.get(i);
      TypePlan type;
      if (field.group()) {
        StructPlan inner =
            new StructPlan(schemaPlan, schemaPlan.struct(field.type()), bindings, serial, false);
        serial = inner.serials;
        anyReference |= inner.refers;
        type = TypePlan.of(schemaPlan, Kind.GROUP, inner);
      } else {
        type = schemaPlan.typePlan(declaration, field, bindings);
        anyReference |= type.reference != null;
      }
      boolean table = root && schemaPlan.marks.isTable(field);
      fields[i] = new FieldPlan(this, i, firstSerial + i, field, type, table);
    }
    serials = serial;
    refers = anyReference;
    referring = schemaPlan.marks.referring(declaration);

    Map<Integer, FieldPlan> inSource = new TreeMap<>();
    Map<Integer, FieldPlan> inUnion = new TreeMap<>();
    List<FieldPlan> targeted = new ArrayList<>();
    for (FieldPlan member : fields) {
      Field field = member.declaration;
      inSource.put(field == null ? member.index - fields.length : field.codeOrder(), member);
      byName.put(member.name, member);
      for (String earlier : field == null ? List.<String>of() : Mark.earlierNames(field)) {
        byName.putIfAbsent(earlier, member);
      }
      if (member.discriminant >= 0) {
        inUnion.put(member.discriminant, member);
      }
      if (member.targeted) {
        targeted.add(member);
      }
    }
    written = inSource.values().toArray(new FieldPlan[0]);
    union = inUnion.values().toArray(new FieldPlan[0]);
    targets = targeted.toArray(new FieldPlan[0]);
    key = key(fields);
    table = Arrays.stream(fields).filter(field -> field.table).findFirst().orElse(null);
    containers = select(fields, true);
    walked = select(fields, false);
  }

  StructPlan(SchemaPlan schemaPlan, TypePlan value) {
    this.schemaPlan = schemaPlan;
    id = schemaPlan.nextId();
    name = "item";
    declaration = null;
    group = false;
    quantity = false;
    transparent = true;
    fields = new FieldPlan[] {new FieldPlan(this, 0, 0, null, value, false)};
    written = fields;
    union = new FieldPlan[0];
    targets = union;
    key = null;
    table = null;
    containers = select(fields, true);
    walked = select(fields, false);
    serials = 1;
    refers = value.reference != null;
    referring = true;
    byName.put(fields[0].name, fields[0]);
  }

  private static FieldPlan[] select(FieldPlan[] members, boolean onlyContainers) {
    List<FieldPlan> found = new ArrayList<>();
    for (FieldPlan field : members) {
      Kind kind = field.type.kind;
      boolean container = kind == Kind.STRUCT || kind == Kind.GROUP || kind == Kind.LIST;
      if (container || (!onlyContainers && (kind.pointer() || field.type.indexed()))) {
        found.add(field);
      }
    }
    return found.toArray(new FieldPlan[0]);
  }

  private static @Nullable FieldPlan key(FieldPlan[] members) {
    FieldPlan named = null;
    for (FieldPlan field : members) {
      TypePlan type = field.type;
      boolean text = type.kind == Kind.TEXT || type.interned;
      boolean countable = type.kind.signed() || type.kind.unsigned() || type.kind == Kind.ENUM;
      if (field.discriminant >= 0 || type.reference != null || field.declaration == null) {
        continue;
      }
      if ((text || countable) && Mark.KEY.on(field.declaration)) {
        return field;
      }
      if (text && field.name.equals("name")) {
        named = field;
      }
    }
    return named;
  }

  /** The member with this name, present or earlier. */
  public @Nullable FieldPlan field(String name) {
    return byName.get(name);
  }

  /** The list of this name, if references may point into it. */
  public @Nullable FieldPlan target(String name) {
    for (FieldPlan target : targets) {
      if (target.name.equals(name)) {
        return target;
      }
    }
    return null;
  }

  /** The root's string table. */
  public @Nullable FieldPlan table() {
    return table;
  }

  /** Where its fields lie in a stored struct. */
  public WireLayout layout() {
    WireLayout known = layout;
    if (known == null) {
      known = new WireLayout(this, schemaPlan.rootType.catalog.layouts);
      layout = known;
    }
    return known;
  }

  /** Whether a discriminant is that of a union member from a newer schema. */
  public boolean lacksMember(int discriminant) {
    return discriminant > 0 && discriminant >= union.length;
  }

  /** The names of the members, in the order of the source. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (FieldPlan field : written) {
      names.add(field.name);
    }
    return names;
  }
}
