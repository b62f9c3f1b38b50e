package dev.isoform.ops.migrate;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A step's changes, by what they name. It notes which of them the planning has had a use for. */
final class Changes {
  /** A change whose path starts at a struct, and may lead into others. */
  record Anchored(Change change, ChangeTarget subject) {}

  private final Map<String, Change> byKey = new HashMap<>();
  private final List<Anchored> anchored = new ArrayList<>();
  private final Set<Change> unused = new LinkedHashSet<>();

  Changes(StepDefinition step, Findings findings) {
    for (Change change : step.changes()) {
      try {
        add(change, step);
      } catch (Fault fault) {
        findings.add(change.place(), fault);
      }
    }
  }

  private void add(Change change, StepDefinition step) {
    Schema old = step.from().schema();
    String verb = change.verb();
    if (verb.equals("java")) {
      for (String name : change.reads()) {
        byKey.putIfAbsent("drop " + ChangeTarget.of(name, old).key(old), change);
      }
      return;
    }
    ChangeTarget subject =
        ChangeTarget.of(change.subject(), verb.equals("default") ? step.to().schema() : old);
    boolean enumerant = subject.type() instanceof EnumDecl;
    String only = change.option("only");
    if (!only.isEmpty() && !only.equals("precision") && !only.equals("choice")) {
      throw Problem.WRONG_TYPE.fault(Problem.quote(only), "precision or choice");
    }
    String role = !only.isEmpty() ? only : enumerant && verb.equals("rename") ? "map" : verb;
    if (!role.equals("drop") && enumerant != role.equals("map")) {
      throw Problem.WRONG_TYPE.fault(
          Problem.quote(change.subject()), enumerant ? "a field" : "an enumerant, like Enum.name");
    } else if (verb.equals("move") || verb.equals("default")) {
      anchored.add(new Anchored(change, subject));
    } else if (byKey.putIfAbsent(role + " " + subject.key(old), change) != null) {
      throw Problem.REPEATED_KEY.fault("this change to " + change.subject());
    }
    unused.add(change);
  }

  /** The change to a field or enumerant with a role: its verb, or what it drops {@code only}. */
  @Nullable Change use(String role, String key) {
    Change change = byKey.get(role + " " + key);
    unused.remove(change);
    return change;
  }

  @Nullable Change use(String role, FieldPlan field) {
    return use(role, ChangeTarget.key(field));
  }

  /** The moves from an old struct, or the defaults of a new one. */
  List<Anchored> use(String verb, StructPlan plan) {
    long id = requireNonNull(plan.declaration).id();
    List<Anchored> found =
        anchored.stream()
            .filter(one -> one.change().verb().equals(verb) && one.subject().type().id() == id)
            .toList();
    found.forEach(one -> unused.remove(one.change()));
    return found;
  }

  Set<Change> unused() {
    return unused;
  }
}
