package dev.isoform.json.read;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.EventCursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.json.mapping.Mapping;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one object whose meaning hangs on its other keys: a union's tag, its value where that
 * comes before the tag, and the keys of flattened members. They are read when the object ends.
 */
final class DeferredKeys {
  private final StructReader reader;
  private final TokenCursor in;
  private final Assembler assembler;
  private final EventBatch tape = new EventBatch();
  private final Map<String, EventCursor> values = new LinkedHashMap<>();
  private final Set<String> seen = new HashSet<>();

  /** The member that the object's own tag names, once that has been read. */
  private Mapping.@Nullable Entry named;

  DeferredKeys(StructReader reader, TokenCursor in, Assembler assembler) {
    this.reader = reader;
    this.in = in;
    this.assembler = assembler;
  }

  void take(String key, Mapping mapping) throws IOException {
    if (!seen.add(key)) {
      throw Problem.REPEATED_KEY.fault(Problem.quote(key));
    } else if (key.equals(mapping.tag)) {
      named = tagged(mapping);
    } else if (named != null && key.equals(named.key)) {
      assembler.select(named.field);
      reader.value(in.next(), named);
    } else {
      values.put(key, in.keep(tape));
    }
  }

  void finish(Mapping mapping) throws IOException {
    EventCursor live = in.source;
    apply(mapping, named);
    for (Map.Entry<String, EventCursor> left : values.entrySet()) {
      in.source = left.getValue();
      throw Problem.STRAY_KEY.fault(Problem.quote(left.getKey()));
    }
    in.source = live;
  }

  private void apply(Mapping mapping, Mapping.@Nullable Entry chosen) throws IOException {
    for (Mapping.Entry entry : mapping.entries) {
      FieldPlan field = entry.field;
      boolean wanted = chosen != null && chosen.field.index == field.index;
      boolean sharesKeys =
          mapping.tag != null && field.discriminant >= 0 && !mapping.direct.containsKey(entry.key);
      if (sharesKeys && !wanted) {
        continue;
      }
      EventCursor value = values.remove(entry.key);
      if (value != null) {
        in.source = value;
        assembler.select(field);
        reader.value(in.next(), entry);
      } else if (entry.flat != null && !Collections.disjoint(entry.flat.keys, values.keySet())) {
        assembler.select(field);
        assembler.beginStruct();
        EventCursor tag = values.remove(entry.flat.tag);
        in.source = tag == null ? in.source : tag;
        apply(entry.flat, tag == null ? null : tagged(entry.flat));
        assembler.end();
      }
    }
    if (chosen != null && !assembler.given(chosen.field)) {
      assembler.select(chosen.field);
      assembler.implied();
    }
  }

  private Mapping.Entry tagged(Mapping mapping) throws IOException {
    String name = in.scalar();
    List<String> known = new ArrayList<>();
    for (Mapping.Entry entry : mapping.entries) {
      if (entry.field.discriminant >= 0) {
        if (entry.name.equals(name)) {
          return entry;
        }
        known.add(entry.name);
      }
    }
    for (Mapping.Entry entry : mapping.entries) {
      if (entry.field.discriminant >= 0 && entry.earlierNames().contains(name)) {
        return entry;
      }
    }
    throw Problem.UNKNOWN_KEY.unknown(name, "the union of " + mapping.plan.name, known);
  }
}
