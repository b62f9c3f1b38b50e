package dev.isoform.schema.layout;

import dev.isoform.schema.Annotated;
import dev.isoform.schema.Field;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Lays out one struct with all its groups. Fields are placed strictly by ordinal, whichever group
 * they are in, so that adding a field never moves an earlier one.
 */
final class LayoutPlanner {
  /** A struct pointer has 16 bits for the size of each section. */
  private static final int SECTION_LIMIT = 0xffff;

  private final Schema schema;
  private final StructDecl struct;
  private final Sections sections = new Sections();
  private final List<Scope> scopes = new ArrayList<>();
  private final Map<Integer, Step> steps = new TreeMap<>();

  /** The struct or one of its groups. Fields and offsets are indexed by code order. */
  private static final class Scope {
    final StructDecl declaration;
    final UnionOverlay union;
    final Field[] fields;
    final int[] offsets;

    Scope(StructDecl declaration, Space space) {
      this.declaration = declaration;
      union = new UnionOverlay(space);
      fields = new Field[declaration.fields().size()];
      offsets = new int[fields.length];
    }
  }

  /** What an ordinal stands for: a field, or without one the discriminant of the scope's union. */
  private record Step(Scope scope, @Nullable Field field, Space space) {}

  private LayoutPlanner(Schema schema, StructDecl struct) {
    this.schema = schema;
    this.struct = struct;
  }

  /** The layouts of a struct and of every group in it, by id. */
  static Map<Long, StructLayout> plan(Schema schema, StructDecl struct) {
    LayoutPlanner planner = new LayoutPlanner(schema, struct);
    planner.collect(struct, planner.sections);
    for (Step step : planner.steps.values()) {
      planner.place(step);
    }
    return planner.layouts();
  }

  private void collect(StructDecl declaration, Space space) {
    Scope scope = new Scope(declaration, space);
    scopes.add(scope);
    if (declaration.unionOrdinal().isPresent()) {
      steps.put(declaration.unionOrdinal().getAsInt(), new Step(scope, null, space));
    }
    for (Field field : declaration.fields()) {
      Space home = field.discriminant().isPresent() ? new Alternative(scope.union) : space;
      if (field.group()) {
        collect((StructDecl) schema.declaration(((Type.StructRef) field.type()).id()), home);
      } else {
        scope.fields[field.codeOrder()] = field;
        steps.put(field.ordinal().getAsInt(), new Step(scope, field, home));
      }
    }
  }

  private void place(Step step) {
    Field field = step.field();
    Annotated subject = field != null ? field : step.scope().declaration;
    try {
      if (field != null) {
        step.scope().offsets[field.codeOrder()] = claim(step.space(), field.type());
      } else {
        step.scope().union.placeDiscriminant();
      }
    } catch (Alternative.DisputedLayout e) {
      throw refusal(
          "nested-union-layout",
          subject,
          "would widen a union inside another union, which Cap'n Proto releases lay out"
              + " differently and the C++ capnp tool refuses; give the inner union's widest field"
              + " its lowest ordinal, or move that union into a struct of its own");
    }
    if (sections.dataWords() > SECTION_LIMIT || sections.pointerCount() > SECTION_LIMIT) {
      String unit = sections.dataWords() > SECTION_LIMIT ? " data words" : " pointers";
      throw refusal(
          "struct-too-large",
          subject,
          "does not fit: a struct holds at most " + SECTION_LIMIT + unit);
    }
  }

  private static int claim(Space space, Type type) {
    ElementSize size = ElementSize.of(type);
    if (size == ElementSize.POINTER) {
      return space.claimPointer();
    }
    if (size == ElementSize.VOID) {
      space.claimNothing();
      return 0;
    }
    return space.claimBits(Integer.numberOfTrailingZeros(size.bits())) / size.bits();
  }

  private IsoformException refusal(String code, Annotated subject, String problem) {
    String message = "'" + subject.name() + "' in " + struct.qualifiedName() + " " + problem;
    return new IsoformException(Finding.error(code, subject.place(), message));
  }

  private Map<Long, StructLayout> layouts() {
    Map<Long, StructLayout> layouts = new HashMap<>();
    for (Scope scope : scopes) {
      layouts.put(
          scope.declaration.id(),
          new StructLayout(
              sections, scope.fields, scope.offsets, scope.union.discriminantOffset()));
    }
    return layouts;
  }
}
