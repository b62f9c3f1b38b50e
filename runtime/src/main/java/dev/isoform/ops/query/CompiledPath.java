package dev.isoform.ops.query;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.path.DataPath;
import dev.isoform.core.problem.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The steps of a path, each checked against the schema as it is added, and the types at its end.
 */
final class CompiledPath {
  private final List<Step> steps = new ArrayList<>();

  /** There is one, except after an any-depth step. */
  private List<TypeScope> types;

  /** Whether a match must be the only one, which holds until a wildcard is added. */
  private boolean single;

  CompiledPath(List<TypeScope> start, boolean single) {
    types = start;
    this.single = single;
  }

  /**
   * What a step gives for those types that it suits. If it suits none, the first fault is raised.
   */
  static List<TypeScope> any(List<TypeScope> types, UnaryOperator<TypeScope> step) {
    List<TypeScope> next = new ArrayList<>();
    Fault first = null;
    for (TypeScope type : types) {
      try {
        next.add(step.apply(type));
      } catch (Fault fault) {
        first = first == null ? fault : first;
      }
    }
    if (next.isEmpty()) {
      throw requireNonNull(first);
    }
    return next;
  }

  List<TypeScope> types() {
    return types;
  }

  Step[] steps() {
    return steps.toArray(new Step[0]);
  }

  /** The steps of a path that has no wildcard. */
  Step.ToOne[] singleSteps() {
    return steps.stream().map(Step.ToOne.class::cast).toArray(Step.ToOne[]::new);
  }

  /** The steps so far and then some fields, which only some of the types need have. */
  CompiledPath then(List<String> fields) {
    CompiledPath longer = new CompiledPath(types, single);
    longer.steps.addAll(steps);
    fields.forEach(name -> longer.add(new DataPath.Name(name)));
    return longer;
  }

  void add(DataPath.Step step) {
    if (step instanceof DataPath.Name name) {
      types = any(types, type -> member(type.entered(), name));
      steps.add(new Step.ToField(name.name()));
    } else if (step instanceof DataPath.Outward where) {
      types = any(types, type -> outer(type, where));
      steps.add(new Step.ToOuter(where));
    } else if (step instanceof DataPath.AnyDepth any) {
      FieldSearch search = new FieldSearch(any.name(), any(types, TypeScope::entered));
      types = search.types();
      steps.add(search);
      single = false;
    } else if (step instanceof DataPath.Match match) {
      types = any(types, type -> type.isList() ? type.element() : type);
      Filter filter = new Filter(match, types);
      steps.add(single ? filter.only() : filter);
    } else if (step instanceof DataPath.Slice slice) {
      types = any(types, type -> element(type, step));
      steps.add(new Step.ToEntries(slice));
      single = false;
    } else {
      types = any(types, type -> element(type, step));
      steps.add(new Step.ToEntry(((DataPath.Position) step).index()));
    }
  }

  private static TypeScope member(TypeScope struct, DataPath.Name name) {
    if (struct.isList()) {
      throw PathFollower.failed(
          name, "found a list; choose entries first, like [*], [0] or [name=x]");
    }
    return struct.member(TypeScope.field(struct.type, name.name(), name));
  }

  private static TypeScope element(TypeScope list, DataPath.Step step) {
    if (!list.isList()) {
      throw PathFollower.failed(step, "found " + list.type + ", expected a list");
    }
    return list.element();
  }

  private static TypeScope outer(TypeScope type, DataPath.Outward where) {
    TypeScope outer = where == DataPath.Outward.ROOT ? type.root() : type.outer();
    if (outer == null) {
      throw PathFollower.failed(where, "no struct holds the root");
    }
    return outer;
  }
}
