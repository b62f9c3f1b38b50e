package dev.isoform.json.write;

import dev.isoform.core.io.TextOutput;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.PlanKey;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.json.mapping.Mapping;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Follows the JSON annotations of every type that a root can hold, so that a clash is refused
 * before anything is written, whatever the data.
 */
final class MappingCheck {
  /** A generic struct can have endless instances. Any beyond these are checked on first use. */
  private static final int MOST_INSTANCES = 256;

  /** YAML's own limit on a key, in characters as written. */
  private static final int LONGEST_YAML_KEY = 1024;

  private static final PlanKey<Boolean> JSON =
      new PlanKey<>(
          plan ->
              new MappingCheck(plan, new Emitter(new TextOutput(OutputStream.nullOutputStream())))
                  .run(plan));
  private static final PlanKey<Boolean> YAML =
      new PlanKey<>(
          plan ->
              new MappingCheck(
                      plan, new YamlEmitter(new TextOutput(OutputStream.nullOutputStream())))
                  .run(plan));

  private final Mapping.All mappings;
  private final Emitter emitter;
  private final Deque<StructPlan> waiting = new ArrayDeque<>();
  private final Set<Integer> seen = new HashSet<>();
  private final Map<Long, Integer> instances = new HashMap<>();

  private MappingCheck(SchemaPlan plan, Emitter emitter) {
    mappings = Mapping.All.of(plan);
    this.emitter = emitter;
  }

  /** Raises a fault for a clash. A plan that has none is checked only once. */
  static void require(SchemaPlan plan, boolean yaml) {
    var unused = plan.table(yaml ? YAML : JSON);
  }

  private boolean run(SchemaPlan plan) {
    add(plan.root().struct());
    try {
      while (!waiting.isEmpty()) {
        members(mappings.of(waiting.remove()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return true;
  }

  private void add(StructPlan plan) {
    long declaration = plan.declaration == null ? 0 : plan.declaration.id();
    if (seen.add(plan.id) && instances.merge(declaration, 1, Integer::sum) <= MOST_INSTANCES) {
      waiting.add(plan);
    }
  }

  private void members(Mapping mapping) throws IOException {
    if (emitter instanceof YamlEmitter) {
      for (String key : mapping.keys) {
        checkLength(key, mapping);
      }
    }
    for (Mapping.Entry entry : mapping.entries) {
      Mapping group = entry.group();
      TypePlan type = entry.field.type;
      while (type.kind == Kind.LIST) {
        type = type.element();
      }
      if (group != null) {
        members(group);
      } else if (type.kind == Kind.STRUCT) {
        add(type.struct());
      } else if (type.kind == Kind.ENUM) {
        mappings.renamed(type.enumeration());
      }
    }
  }

  private void checkLength(String key, Mapping mapping) throws IOException {
    Emitter.Key bytes = emitter.spell(key);
    String spelt = new String(bytes.bytes, 0, bytes.length, StandardCharsets.UTF_8);
    if (spelt.codePointCount(Emitter.COMMA, spelt.lastIndexOf(':')) > LONGEST_YAML_KEY) {
      throw Problem.JSON_NAME_CLASH.fault(
          mapping.plan.name,
          "the key "
              + Problem.quote(key)
              + " is longer than the 1,024 characters that YAML allows");
    }
  }
}
