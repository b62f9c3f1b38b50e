package dev.isoform.schema.compat;

import dev.isoform.schema.Annotated;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.mark.Mark;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs all that two declarations reach, for one medium, and shows each pair to the rules. */
final class Walk {
  private static final List<Rule> RULES =
      List.of(
          new RenamedRoot(),
          new ChangedFormat(),
          new ChangedId(),
          new RemovedField(),
          new RenamedField(),
          new RenumberedField(),
          new ChangedType(),
          new UpgradedList(),
          new RenamedEntry(),
          new ChangedDefault(),
          new ChangedUnion(),
          new ChangedRepresentation(),
          new ChangedTarget(),
          new ChangedParallel(),
          new ChangedLabel(),
          new ChangedJsonName(),
          new ChangedJsonForm(),
          new ChangedPresence(),
          new ChangedConstraint(),
          new AddedField(),
          new AddedIndex(),
          new ChangedEnumerants(),
          new ChangedMethods(),
          new ChangedClass());

  /** A generic struct can hold ever deeper instances of itself, which soon show nothing new. */
  private static final int DEEPEST_INSTANCE = 3;

  final Medium medium;
  final Pair<Release> releases;
  final List<Change> changes = new ArrayList<>();

  /** Each pair of structs or groups. It is whole before any rule runs. */
  final List<Match> matches = new ArrayList<>();

  final Set<Pair<Declaration>> declarations = new LinkedHashSet<>();

  private final List<Pair<Slot>> fields = new ArrayList<>();
  private final Set<List<?>> seen = new HashSet<>();
  private final Deque<Step> queue = new ArrayDeque<>();
  private @Nullable Routes routes;

  /** The trail has the generic structs that lead to these scopes. */
  private record Step(Pair<Scope> scopes, List<Pair<Long>> trail) {}

  Walk(Medium medium, Pair<Release> releases, Pair<Declaration> start, boolean root) {
    this.medium = medium;
    this.releases = releases;
    declarations.add(start);
    if (start.old() instanceof StructDecl old && start.now() instanceof StructDecl now) {
      enter(
          new Pair<>(Scope.root(releases.old(), old), Scope.root(releases.now(), now)), List.of());
      if (root) {
        RULES.forEach(rule -> rule.roots(new Pair<>(old, now), this));
      }
    }
    while (!queue.isEmpty()) {
      pair(queue.remove());
    }
    RULES.forEach(this::apply);
  }

  /** Made when a rule first asks, since most schemas have no path. */
  Routes routes() {
    if (routes == null) {
      routes = new Routes(releases, fields);
    }
    return routes;
  }

  Change.Draft change(String code, Pair<Slot> slots, String what) {
    return change(code, slots.old().field(), slots.now().field(), slots.old().toString(), what);
  }

  Change.Draft declared(String code, Pair<? extends Declaration> pair, String what) {
    return change(code, pair.old(), pair.now(), pair.old().qualifiedName(), what);
  }

  /** For a field that only the new schema has. */
  Change.Draft added(String code, Match match, Slot slot, String what) {
    return change(code, match.scopes().old().struct().declaration(), slot.field(), "" + slot, what);
  }

  Change.Draft change(String code, Annotated old, Annotated now, String subject, String what) {
    return new Change.Draft(
        code, new Pair<>(old.place(), now.place()), subject, what, changes::add);
  }

  private void apply(Rule rule) {
    for (Pair<Declaration> pair : declarations) {
      rule.declarations(pair, this);
      if (pair.old() instanceof EnumDecl old && pair.now() instanceof EnumDecl now) {
        rule.enums(new Pair<>(old, now), this);
      }
    }
    matches.forEach(match -> rule.members(match, this));
    fields.forEach(slots -> rule.field(slots, this));
  }

  private void enter(Pair<Scope> scopes, List<Pair<Long>> trail) {
    Pair<Long> ids = scopes.map(scope -> scope.declaration().id());
    boolean generic = scopes.old().declaration().generic() || scopes.now().declaration().generic();
    if (Collections.frequency(trail, ids) < DEEPEST_INSTANCE
        && seen.add(List.of(ids, scopes.map(Scope::brand), scopes.map(Scope::flattened)))) {
      declarations.add(scopes.map(Scope::declaration));
      queue.add(
          new Step(
              scopes,
              generic ? Stream.concat(trail.stream(), Stream.of(ids)).toList() : List.of()));
    }
  }

  private void pair(Step step) {
    Match match = Match.of(step.scopes(), medium);
    matches.add(match);
    match.kept().forEach(slots -> follow(slots, step.trail()));
  }

  private void follow(Pair<Slot> slots, List<Pair<Long>> trail) {
    fields.add(slots);
    Pair<Type> types = Types.elements(slots);
    if (slots.old().field().group() || slots.now().field().group()) {
      if (!slots.differs(slot -> slot.field().group())) {
        queue.add(new Step(slots.map(Slot::members), trail));
      }
    } else if (medium == Medium.JAVA && slots.differs(Slot::spelling)) {
      // Another class is another type, whatever is inside it.
      return;
    } else if (types.old() instanceof Type.StructRef old
        && types.now() instanceof Type.StructRef now) {
      Pair<Boolean> flat = slots.map(slot -> Mark.FLATTEN.on(slot.field()));
      enter(
          new Pair<>(
              slots.old().owner().enter(old, flat.old()),
              slots.now().owner().enter(now, flat.now())),
          trail);
    } else if (types.old() instanceof Type.EnumRef old && types.now() instanceof Type.EnumRef now) {
      declarations.add(
          new Pair<>(
              releases.old().schema().declaration(old.id()),
              releases.now().schema().declaration(now.id())));
    } else if (medium == Medium.BINARY) {
      UpgradedList.match(slots)
          .ifPresent(
              match -> {
                matches.add(match);
                follow(match.kept().get(0), trail);
              });
    }
  }
}
