package dev.isoform.ops.query;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The step {@code ..name}. It finds each field of that name which is set, in the order of the text.
 * It follows no references, and enters only the fields whose types can hold one.
 */
final class FieldSearch implements Step.ToMany {
  private final String name;

  /** For each struct: the fields that have the name, or may hold one that has. */
  private final Map<StructPlan, FieldPlan[]> searched = new IdentityHashMap<>();

  private final List<TypeScope> found = new ArrayList<>();

  /** Raises a fault where no field below the given types has the name. */
  FieldSearch(String name, List<TypeScope> starts) {
    this.name = name;
    Map<StructPlan, List<StructPlan>> holders = new IdentityHashMap<>();
    Set<String> names = new HashSet<>();
    Deque<TypeScope> todo = new ArrayDeque<>(starts);
    while (!todo.isEmpty()) {
      TypeScope scope = todo.remove();
      if (scope.isList()) {
        todo.add(scope.element());
      } else if (scope.type.hasFields() && isNew(scope, holders)) {
        for (FieldPlan field : scope.plan().written) {
          TypeScope member = scope.member(field);
          todo.add(member);
          names.add(field.name);
          if (field.name.equals(name)) {
            found.add(member);
          }
        }
      }
    }
    if (found.isEmpty()) {
      String owner = starts.get(0).type + " or of anything in it";
      throw PathFollower.failed(
          ".." + name, Problem.UNKNOWN_KEY.unknown(name, owner, names).getMessage());
    }
    prune(holders);
  }

  /** The types of what it finds. */
  List<TypeScope> types() {
    return found;
  }

  /** Notes a struct's holder. It is looked into once for each, since a column may go outwards. */
  private static boolean isNew(TypeScope struct, Map<StructPlan, List<StructPlan>> holders) {
    TypeScope outer = struct.outer();
    StructPlan holder = outer == null ? struct.plan() : outer.plan();
    List<StructPlan> known = holders.computeIfAbsent(struct.plan(), key -> new ArrayList<>());
    return !known.contains(holder) && known.add(holder) && struct.recursionDepth() < 2;
  }

  private void prune(Map<StructPlan, List<StructPlan>> holders) {
    Set<StructPlan> leading = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<StructPlan> todo = new ArrayDeque<>();
    found.forEach(scope -> todo.add(requireNonNull(scope.field).owner));
    while (!todo.isEmpty()) {
      StructPlan plan = todo.remove();
      if (leading.add(plan)) {
        todo.addAll(holders.getOrDefault(plan, List.of()));
      }
    }
    for (StructPlan plan : holders.keySet()) {
      searched.put(
          plan,
          Stream.of(plan.written)
              .filter(field -> field.name.equals(name) || leading.contains(innermost(field.type)))
              .toArray(FieldPlan[]::new));
    }
  }

  private static @Nullable StructPlan innermost(TypePlan type) {
    return type.kind == Kind.LIST
        ? innermost(type.element())
        : type.hasFields() ? type.struct() : null;
  }

  @Override
  public Step.Matches from(Cursor value) {
    Cursor start = Cells.entered(value);
    return start == null || innermost(start.type) == null ? Step.Matches.NONE : new Walk(start);
  }

  /** A struct or list that is being searched. */
  private final class Level {
    final Cursor cursor;
    final FieldPlan @Nullable [] fields;
    final int size;
    int next;

    Level(Cursor cursor) {
      this.cursor = cursor;
      fields = cursor.isList() ? null : searched.getOrDefault(cursor.plan(), cursor.plan().written);
      size = fields == null ? cursor.size() : fields.length;
    }
  }

  /** It keeps its own stack, so that it can stop after each match, at any depth. */
  private final class Walk implements Step.Matches {
    private final Deque<Level> open = new ArrayDeque<>();

    Walk(Cursor start) {
      open.push(new Level(start));
    }

    @Override
    public @Nullable Cursor next() {
      for (Level level = open.peek(); level != null; level = open.peek()) {
        if (level.next == level.size) {
          open.pop();
          continue;
        }
        FieldPlan field = level.fields == null ? null : level.fields[level.next];
        int slot = field == null ? level.next : field.index;
        level.next++;
        Cursor value = level.cursor.has(slot) ? level.cursor.at(slot) : null;
        if (value != null && value.exists() && innermost(value.type) != null) {
          open.push(new Level(value));
        }
        if (value != null
            && field != null
            && field.name.equals(name)
            && Cells.filled(value) != null) {
          return value;
        }
      }
      return null;
    }
  }
}
