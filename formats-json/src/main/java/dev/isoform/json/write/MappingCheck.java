package dev.isoform.json.write;

import dev.isoform.json.mapping.Mapping;
import dev.isoform.runtime.problem.Problem;
import dev.isoform.runtime.shape.Form;
import dev.isoform.runtime.shape.Kind;
import dev.isoform.runtime.shape.Shape;
import java.io.IOException;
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

  private final Mapping.All mappings;
  private final Emitter emitter;
  private final Deque<Shape> waiting = new ArrayDeque<>();
  private final Set<Integer> seen = new HashSet<>();
  private final Map<Long, Integer> instances = new HashMap<>();

  MappingCheck(Mapping.All mappings, Emitter emitter) {
    this.mappings = mappings;
    this.emitter = emitter;
  }

  /** Costs nothing for a root that has been checked. */
  void check(Shape root) throws IOException {
    add(root);
    while (!waiting.isEmpty()) {
      members(mappings.of(waiting.remove()));
    }
  }

  private void add(Shape shape) {
    long declaration = shape.declaration == null ? 0 : shape.declaration.id();
    if (seen.add(shape.id) && instances.merge(declaration, 1, Integer::sum) <= MOST_INSTANCES) {
      waiting.add(shape);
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
      Form form = entry.member.form;
      while (form.kind == Kind.LIST) {
        form = form.element();
      }
      if (group != null) {
        members(group);
      } else if (form.kind == Kind.STRUCT) {
        add(form.shape());
      } else if (form.kind == Kind.ENUM) {
        mappings.renamed(form.enumeration());
      }
    }
  }

  private void checkLength(String key, Mapping mapping) throws IOException {
    String spelt = new String(emitter.spell(key), StandardCharsets.UTF_8);
    if (spelt.codePointCount(Emitter.COMMA, spelt.lastIndexOf(':')) > LONGEST_YAML_KEY) {
      throw Problem.JSON_NAME_CLASH.fault(
          mapping.shape.name,
          "the key "
              + Problem.quote(key)
              + " is longer than the 1,024 characters that YAML allows");
    }
  }
}
