package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Says what each index of a message points at, from the stock tool's JSON and a table of links. It
 * shares nothing with Isoform. A fact has no position in it, so it outlasts a sound edit.
 */
final class IndexFacts {
  /** A value, with the names that lead to it and the struct around it. */
  private record At(Object value, String path, At outer) {
    At field(String name) {
      return new At(((Map<?, ?>) value).get(name), path + "/" + name, this);
    }

    List<At> entries() {
      List<?> list = value == null ? List.of() : (List<?>) value;
      return new AbstractList<>() {
        @Override
        public At get(int index) {
          return new At(list.get(index), path, outer);
        }

        @Override
        public int size() {
          return list.size();
        }
      };
    }
  }

  /** By the path of a field: its list, from the root or from the field's struct, like a file's. */
  private final Map<String, String> references;

  private final Map<String, String> parallels;
  private final Set<String> interned;
  private final At root;
  private final List<?> strings;
  private final List<String> facts = new ArrayList<>();
  private final IdentityHashMap<Object, String> identities = new IdentityHashMap<>();

  private IndexFacts(
      byte[] json,
      Map<String, String> references,
      Map<String, String> parallels,
      Set<String> interned) {
    this.references = references;
    this.parallels = parallels;
    this.interned = interned;
    root = new At(parse(json), "", null);
    strings = (List<?>) root.field("strList").value;
  }

  /** The names in {@code interned} are of fields that, unless they are links, index the table. */
  static List<String> of(
      byte[] json,
      Map<String, String> references,
      Map<String, String> parallels,
      Set<String> interned) {
    IndexFacts reader = new IndexFacts(json, references, parallels, interned);
    reader.struct(reader.root);

    return reader.facts;
  }

  /** JSON as maps, lists, strings, numbers and Booleans. */
  static Object parse(byte[] json) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      return value(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(new String(json, UTF_8), e);
    }
  }

  private static Object value(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> map = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        map.put(key, value(parser));
      }
      return map;
    } else if (token == JsonToken.START_ARRAY) {
      List<Object> list = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        list.add(value(parser));
      }
      return list;
    } else if (token.isNumeric()) {
      return parser.getNumberValue();
    }
    return token == JsonToken.VALUE_NULL
        ? null
        : token.isBoolean() ? (Object) parser.getBooleanValue() : parser.getText();
  }

  private void struct(At struct) {
    for (Object key : ((Map<?, ?>) struct.value).keySet()) {
      At field = struct.field((String) key);
      List<At> values = field.value instanceof List<?> ? field.entries() : List.of(field);
      List<At> owners =
          parallels.containsKey(field.path) ? list(struct, parallels.get(field.path)) : null;
      for (int i = 0; i < values.size(); i++) {
        At value = values.get(i);
        if (references.containsKey(field.path)) {
          facts.add(identity(struct) + " " + key + " -> " + identity(target(value)));
        }
        if (owners != null) {
          facts.add(identity(value) + " for " + identity(i < owners.size() ? owners.get(i) : null));
        }
        if (value.value instanceof Map<?, ?>) {
          struct(value);
        }
      }
    }
  }

  private At target(At reference) {
    List<At> list = list(reference.outer, references.get(reference.path));
    long index = ((Number) reference.value).longValue();
    return index < list.size() ? list.get((int) index) : null;
  }

  private List<At> list(At struct, String path) {
    At at = path.startsWith("/") ? root : struct;
    for (String step : path.substring(path.startsWith("/") ? 1 : 0).split("/", -1)) {
      at = at != null && references.containsKey(at.path) ? target(at) : at;
      at = at == null ? null : step.equals("..") ? at.outer : at.field(step);
    }
    return at == null ? List.of() : at.entries();
  }

  /** What tells an entry from others: the single values in it, and in the structs around it. */
  private String identity(At entry) {
    if (entry == null) {
      return "nothing";
    }
    String known = identities.get(entry.value);
    if (known == null) {
      known = (entry.outer == null ? "" : identity(entry.outer)) + entry.path + summary(entry, 1);
    }
    if (entry.value instanceof Map<?, ?>) {
      identities.put(entry.value, known);
    }
    return known;
  }

  private String summary(At at, int follows) {
    if (references.containsKey(at.path)) {
      At target = follows == 0 ? null : target(at);
      return target == null ? "?" : summary(target, follows - 1);
    } else if (at.value instanceof Map<?, ?> map) {
      StringJoiner parts = new StringJoiner(",", "{", "}");
      map.forEach(
          (key, value) -> {
            if (!(value instanceof List<?>)) {
              parts.add(summary(at.field((String) key), follows));
            }
          });
      return parts.toString();
    }
    String name = at.path.substring(at.path.lastIndexOf('/') + 1);
    return String.valueOf(
        interned.contains(name) && at.value instanceof Number index
            ? strings.get(index.intValue())
            : at.value);
  }
}
