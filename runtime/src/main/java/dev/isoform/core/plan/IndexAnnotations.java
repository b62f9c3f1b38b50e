package dev.isoform.core.plan;

import dev.isoform.schema.Annotation;
import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.Field;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.Value;
import dev.isoform.schema.mark.Mark;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads how a schema represents its values: which field is the string table, and which numbers are
 * indices. It knows {@code isoform.capnp} by id, and the FPGA Interchange annotations by shape,
 * since each of those files declares them anew.
 */
final class IndexAnnotations {

  /** What a number stands for. An index with no target is into the string table. */
  record Role(boolean indexed, @Nullable Reference target) {
    static final Role PLAIN = new Role(false, null);
    static final Role STRING = new Role(true, null);

    static Role into(String list, int climb) {
      return new Role(
          true,
          new Reference(
              list.intern(), climb, List.of(), Reference.Entries.STRUCTS, null, null, null));
    }

    /** A record's own equals would cost a short run tens of milliseconds to link. */
    boolean interned() {
      return indexed && target == null;
    }

    String signature() {
      return target == null ? String.valueOf(indexed) : target.list() + "/" + target.climb();
    }
  }

  private final Schema schema;
  private final Map<Long, Map<String, Role>> aliasesByFile = new HashMap<>();
  private final Set<String> structLists = new HashSet<>();
  private final Set<String> targeted = new HashSet<>();
  private final Set<Long> referring = new HashSet<>();
  private final @Nullable Field table;
  final PathAnnotations paths;

  IndexAnnotations(RootType root, boolean raw) {
    schema = root.schema();
    List<StructDecl> reached = raw ? List.of() : TypeUses.reachedFrom(root);
    Set<String> named = new HashSet<>();
    for (StructDecl struct : reached) {
      for (Field field : struct.fields()) {
        if (holdsStructs(field)) {
          structLists.add(field.name());
        }
        Reference target = declared(struct, field).target();
        if (target != null) {
          targeted.add(target.list());
          if (target.climb() == Reference.ROOT) {
            named.add(target.list());
          }
        }
      }
    }
    targeted.retainAll(structLists);
    table = raw ? null : table(root.declaration, named);
    paths = new PathAnnotations(schema, reached, this::holdsText);
    for (boolean grew = !targeted.isEmpty() || paths.any(); grew; ) {
      grew = false;
      for (StructDecl struct : reached) {
        grew |=
            !referring.contains(struct.id())
                && leadsToReference(struct)
                && referring.add(struct.id());
      }
    }
  }

  /** Whether a struct can hold a reference at any depth. */
  boolean referring(StructDecl struct) {
    return referring.contains(struct.id());
  }

  private boolean leadsToReference(StructDecl struct) {
    Set<Long> used = new HashSet<>();
    boolean found = struct.generic();
    for (Field field : struct.fields()) {
      found |= role(struct, field).target() != null || paths.parallel(field) != null;
      TypeUses.collect(field.type(), used);
    }
    return found || !Collections.disjoint(used, referring);
  }

  boolean any() {
    return table != null || !targeted.isEmpty() || paths.any();
  }

  boolean isTable(Field field) {
    return table != null && table.name().equals(field.name());
  }

  boolean targeted(Field field) {
    return (targeted.contains(field.name()) && holdsStructs(field)) || paths.targeted(field);
  }

  /** An index that has nothing to point into under this root stays a plain number. */
  Role role(StructDecl owner, Field field) {
    Reference byPath = paths.reference(field);
    return byPath != null ? new Role(true, byPath) : any() ? byName(owner, field) : Role.PLAIN;
  }

  private Role byName(StructDecl owner, Field field) {
    Role role = declared(owner, field);
    Reference target = role.target();
    if (target == null) {
      return table == null ? Role.PLAIN : role;
    }
    if (table != null && target.climb() == Reference.ROOT && target.list().equals(table.name())) {
      return Role.STRING;
    }
    return targeted.contains(target.list()) ? role : Role.PLAIN;
  }

  private boolean holdsText(StructDecl owner, Field field) {
    return field.type() instanceof Type.ListOf list
        && !field.equals(table)
        && (list.element() == Type.Primitive.TEXT
            || (list.element() instanceof Type.Primitive number
                && Kind.valueOf(number.name()).unsigned()
                && byName(owner, field).interned()));
  }

  static boolean holdsStructs(Field field) {
    return field.type() instanceof Type.ListOf list && list.element() instanceof Type.StructRef;
  }

  private @Nullable Field table(StructDecl root, Set<String> named) {
    Field unmarked = null;
    for (Field field : root.fields()) {
      if (field.discriminant().isPresent()
          || !(field.type() instanceof Type.ListOf list && list.element() == Type.Primitive.TEXT)) {
        continue;
      }
      boolean hashSet = false;
      for (Annotation annotation : field.annotations()) {
        hashSet |= schema.declaration(annotation.id()).name().equals("hashSet");
      }
      if (Mark.STRINGS.on(field) || (hashSet && named.contains(field.name()))) {
        return field;
      }
      if (unmarked == null && (hashSet || named.contains(field.name()))) {
        unmarked = field;
      }
    }
    return unmarked;
  }

  private Role declared(StructDecl owner, Field field) {
    Role role = annotated(field);
    if (role.indexed() || field.alias().isEmpty()) {
      return role;
    }
    Map<String, Role> aliases = aliasesByFile.get(owner.fileId());
    if (aliases == null) {
      aliases = aliases(owner.fileId());
      aliasesByFile.put(owner.fileId(), aliases);
    }
    return aliases.getOrDefault(field.alias().get(), Role.PLAIN);
  }

  /** The role of each alias whose annotated uses in a file all agree. Overlays have no say. */
  private Map<String, Role> aliases(long file) {
    Map<String, Role> aliases = new HashMap<>();
    Schema plain = schema.withoutOverlays();
    for (StructDecl struct : TypeUses.declaredIn(plain, plain.declaration(file))) {
      for (Field field : struct.fields()) {
        Role role = annotated(field);
        if (role.indexed() && field.alias().isPresent()) {
          Role other = aliases.putIfAbsent(field.alias().get(), role);
          if (other != null && !other.signature().equals(role.signature())) {
            aliases.put(field.alias().get(), Role.PLAIN);
          }
        }
      }
    }
    return aliases;
  }

  private Role annotated(Field field) {
    for (Annotation annotation : field.annotations()) {
      if (annotation.id() == Mark.INTERNED.id) {
        return Role.STRING;
      } else if (annotation.id() == Mark.REF.id && annotation.value() instanceof Value.Bytes list) {
        return Role.into(list.text(), Reference.NEAREST);
      } else if (annotation.value() instanceof Value.Fields fields
          && argument(fields, "type") instanceof Value.Enumerant type
          && argument(fields, "field") instanceof Value.Bytes list) {
        if (type.name().equals("root") || type.name().equals("rootValue")) {
          return Role.into(list.text(), Reference.ROOT);
        } else if (type.name().equals("parent")) {
          long depth = argument(fields, "depth") instanceof Value.Int given ? given.value() : 1;
          return Role.into(list.text(), (int) Math.max(depth, Reference.NEAREST));
        }
      }
    }
    return Role.PLAIN;
  }

  private @Nullable Value argument(Value.Fields value, String name) {
    Value given = value.fields().get(name);
    Field field = ((StructDecl) schema.declaration(value.type().id())).field(name).orElse(null);
    if (given != null || field == null) {
      return given;
    }
    if (field.defaultValue().isEmpty() && field.type() instanceof Type.EnumRef type) {
      List<EnumDecl.Enumerant> all = ((EnumDecl) schema.declaration(type.id())).enumerants();
      return all.isEmpty() ? null : new Value.Enumerant(0, all.get(0).name());
    }
    return field.defaultValue().orElse(null);
  }
}
