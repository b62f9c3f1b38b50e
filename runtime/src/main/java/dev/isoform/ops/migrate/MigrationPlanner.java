package dev.isoform.ops.migrate;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.schema.spelling.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Pairs a step's old and new structs, from the roots down, and finds a place for each old field.
 * Types are paired by the fields that hold them, so a type's name may change unmentioned.
 */
final class MigrationPlanner {
  /** A generic struct can have endless instances. */
  private static final int MOST_PAIRS = 5000;

  /** A moved value or, with no origin, a default on its way to the end of a new path. */
  private record Arrival(List<FieldPlan> path, @Nullable FieldSource origin, Change change) {
    Arrival deeper() {
      return new Arrival(
          path.subList(1, path.size()), origin == null ? null : origin.deeper(), change);
    }
  }

  /** Two structs, with what the moves around them take out and put in. */
  private record Pair(
      @Nullable StructPlan old,
      StructPlan plan,
      Set<List<FieldPlan>> taken,
      List<Arrival> arrivals) {}

  private final StepDefinition step;
  private final Findings findings;
  private final Changes changes;
  private final ConversionRules rules;
  private final boolean coded;
  private final Map<Pair, StructConversion> plans = new HashMap<>();
  private final Deque<Pair> open = new ArrayDeque<>();

  private MigrationPlanner(StepDefinition step, Findings findings) {
    this.step = step;
    this.findings = findings;
    changes = new Changes(step, findings);
    rules =
        new ConversionRules(
            step, changes, findings, (old, to) -> plan(old, to, Set.of(), List.of()));
    coded = step.changes().stream().anyMatch(change -> change.verb().equals("java"));
  }

  /** The plan of the root, which may be run only if nothing was added to the findings. */
  static StructConversion of(
      StepDefinition step, SchemaPlan old, SchemaPlan schemaPlan, Findings findings) {
    return new MigrationPlanner(step, findings)
        .run(old.root().struct(), schemaPlan.root().struct());
  }

  private StructConversion run(StructPlan old, StructPlan plan) {
    StructConversion root = plan(old, plan, Set.of(), List.of());
    while (!open.isEmpty()) {
      if (plans.size() > MOST_PAIRS) {
        findings.bad(step.place(), "the schemas have more than " + MOST_PAIRS + " types to pair");
        return root;
      }
      fill(open.remove());
    }
    rules.checkReferences();
    for (Change change : changes.unused()) {
      findings.bad(change.place(), "this change to " + change.subject() + " would never apply");
    }
    return root;
  }

  private StructConversion plan(
      @Nullable StructPlan old,
      StructPlan plan,
      Set<List<FieldPlan>> taken,
      List<Arrival> arrivals) {
    return plans.computeIfAbsent(
        new Pair(old, plan, taken, arrivals),
        pair -> {
          open.add(pair);
          return new StructConversion(plan);
        });
  }

  private void fill(Pair pair) {
    StructConversion plan = requireNonNull(plans.get(pair));
    for (FieldPlan field : plan.plan.fields) {
      plan.fills.add(new StructConversion.Fill(field));
    }
    Set<List<FieldPlan>> taken = new HashSet<>(pair.taken());
    List<Arrival> arrivals = new ArrayList<>(pair.arrivals());
    StructPlan old = pair.old();
    if (old != null) {
      arrivals.addAll(moves(old, plan.plan, taken));
    }
    arrivals.addAll(defaults(plan.plan));
    arrivals.forEach(arrival -> arrive(arrival, plan));
    if (old != null) {
      match(old, plan, taken);
    }
    for (StructConversion.Fill fill : plan.fills) {
      finish(
          fill,
          arrivals.stream()
              .filter(one -> one.path().size() > 1 && one.path().get(0).index == fill.field.index)
              .map(Arrival::deeper)
              .toList(),
          old != null || !pair.arrivals().isEmpty());
    }
    checkUnion(plan);
  }

  /** The moves and renames that start at a struct. Their old paths are added to those taken. */
  private List<Arrival> moves(StructPlan old, StructPlan plan, Set<List<FieldPlan>> taken) {
    Map<Change, List<FieldPlan>> sources = new LinkedHashMap<>();
    for (FieldPlan field : old.fields) {
      Change rename = changes.use("rename", field);
      if (rename != null) {
        sources.put(rename, List.of(field));
      }
    }
    for (Changes.Anchored move : changes.use("move", old)) {
      Change change = move.change();
      attempt(change, () -> sources.put(change, ChangeTarget.members(old, move.subject().path())));
    }
    taken.addAll(sources.values());
    List<Arrival> arrivals = new ArrayList<>();
    sources.forEach(
        (change, path) -> {
          List<String> to = List.of(change.option("to").split("\\.", -1));
          FieldSource origin = FieldSource.of(path, taken);
          attempt(
              change,
              () -> arrivals.add(new Arrival(ChangeTarget.members(plan, to), origin, change)));
        });
    return arrivals;
  }

  private List<Arrival> defaults(StructPlan plan) {
    List<Arrival> arrivals = new ArrayList<>();
    for (Changes.Anchored given : changes.use("default", plan)) {
      attempt(
          given.change(),
          () -> {
            List<FieldPlan> path = ChangeTarget.members(plan, given.subject().path());
            Defaults.check(path.get(path.size() - 1).type, given.change().option("value"));
            arrivals.add(new Arrival(path, null, given.change()));
          });
    }
    return arrivals;
  }

  private void arrive(Arrival arrival, StructConversion plan) {
    StructConversion.Fill fill = plan.fills.get(arrival.path().get(0).index);
    FieldSource origin = arrival.origin();
    fill.defaulted |= origin == null;
    if (arrival.path().size() > 1) {
      if (origin != null) {
        fill.feeds.add(origin);
      }
    } else if (origin == null ? fill.fallback != null : fill.origin != null) {
      findings.bad(
          arrival.change().place(), "another change fills " + ChangeTarget.name(fill.field));
    } else if (origin == null) {
      fill.fallback = arrival.change().option("value");
    } else {
      fill.origin = origin;
    }
  }

  /** Gives each old field that no change names the new one of its name, or else reports it. */
  private void match(StructPlan old, StructConversion plan, Set<List<FieldPlan>> taken) {
    List<FieldPlan> members = new ArrayList<>(List.of(old.written));
    // A field's present name comes before another's $Iso.was.
    List<String> names = plan.plan.names();
    members.sort(Comparator.comparing(field -> !names.contains(field.name)));
    List<String> free = new ArrayList<>(names);
    free.removeAll(old.names());
    for (FieldPlan field : members) {
      if (taken.contains(List.of(field)) || changes.use("drop", field) != null) {
        continue;
      }
      FieldPlan table = field.table ? plan.plan.table() : null;
      FieldPlan same = table != null ? table : plan.plan.field(field.name);
      if (same != null && plan.fills.get(same.index).origin == null) {
        plan.fills.get(same.index).origin = FieldSource.of(List.of(field), taken);
      } else if (!field.table) {
        lose(field, FieldSource.below(List.of(field), taken), Spelling.hint(field.name, free));
      }
    }
  }

  /** Reports a field with no counterpart, unless all that it holds has moved out of it. */
  private void lose(FieldPlan field, Set<List<FieldPlan>> taken, String hint) {
    boolean chosen = field.discriminant >= 0;
    if (!taken.isEmpty() && !chosen) {
      for (FieldPlan inner : field.type.struct().written) {
        if (!taken.contains(List.of(inner)) && changes.use("drop", inner) == null) {
          lose(inner, FieldSource.below(List.of(inner), taken), "");
        }
      }
    } else if (chosen || field.type.kind != Kind.VOID) {
      rules.loses(
          (chosen ? "the union member " : "the field ")
              + ChangeTarget.name(field)
              + " has no counterpart",
          "rename, move or drop it" + hint);
    }
  }

  private void finish(StructConversion.Fill fill, List<Arrival> inner, boolean reached) {
    FieldPlan field = fill.field;
    FieldSource origin = fill.origin;
    if (origin == null) {
      if (!inner.isEmpty() || field.type.kind == Kind.GROUP) {
        fill.conversion = plan(null, field.type.struct(), Set.of(), inner);
      }
      if (reached && inner.isEmpty() && !fill.defaulted && !coded) {
        checkUnfilled(field);
      }
      return;
    }
    FieldPlan old = origin.field();
    if (ChangeTarget.hasFields(old.type)
        && ChangeTarget.hasFields(field.type)
        && changes.use("unit", old) == null) {
      fill.conversion = plan(old.type.struct(), field.type.struct(), origin.taken(), inner);
    } else {
      fill.conversion = rules.of(old, field);
    }
    fill.spellsDefault =
        Defaults.of(old) != null
            && (fill.defaulted || changes.use("unit", old) != null || !Defaults.same(old, field));
    if (old.discriminant >= 0 && field.discriminant < 0 && changes.use("choice", old) == null) {
      rules.loses(
          ChangeTarget.name(old) + " leaves its union, so nothing would tell whether it was chosen",
          "drop it with \"only: choice\"");
    }
  }

  private void checkUnfilled(FieldPlan field) {
    if (field.discriminant >= 0) {
      return;
    } else if (field.required) {
      findings.bad(
          step.place(),
          "nothing fills the required field " + ChangeTarget.name(field) + "; give it a default");
    } else if (field.type.kind == Kind.GROUP) {
      Arrays.stream(field.type.struct().written).forEach(this::checkUnfilled);
    }
  }

  private void checkUnion(StructConversion plan) {
    for (FieldPlan one : plan.plan.union) {
      for (int i = 0; i < one.discriminant; i++) {
        for (FieldSource first : plan.fills.get(plan.plan.union[i].index).origins()) {
          for (FieldSource second : plan.fills.get(one.index).origins()) {
            if (!first.excludes(second)) {
              rules.loses(
                  ChangeTarget.name(first.field())
                      + " and "
                      + ChangeTarget.name(second.field())
                      + " go into one union, which holds only one",
                  "move or drop one of them");
            }
          }
        }
      }
    }
  }

  private void attempt(Change change, Runnable work) {
    try {
      work.run();
    } catch (Fault fault) {
      findings.add(change.place(), fault);
    }
  }
}
