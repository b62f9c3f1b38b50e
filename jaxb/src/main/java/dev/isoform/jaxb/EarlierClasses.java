package dev.isoform.jaxb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.isoform.schema.Declaration;
import dev.isoform.schema.Field;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Serves the classes that version 0.1.0 generated. They hold a number for each {@code ref} that
 * names no list of structs, so the XML that they are given must have no label there.
 */
final class EarlierClasses {
  private static final Pattern REFERENCE =
      Pattern.compile("\\$(?:[\\w.]*\\.)?ref\\s*\\(\\s*\"([\\w.]*)\"\\s*\\)");

  private EarlierClasses() {}

  /** The schema's files as a root class understands them. */
  static Map<String, byte[]> sources(Class<?> root, Map<String, byte[]> sources) {
    if (followsPaths(root)) {
      return sources;
    }
    Schema schema = Schema.parse(sources);
    Set<String> structLists = new HashSet<>();
    schema.files().forEach(file -> gather(schema, file, structLists));
    Map<String, byte[]> plain = new LinkedHashMap<>(sources);
    plain.replaceAll(
        (name, content) ->
            REFERENCE
                .matcher(new String(content, ISO_8859_1))
                .replaceAll(
                    ref ->
                        structLists.contains(ref.group(1))
                            ? Matcher.quoteReplacement(ref.group())
                            : ref.group().replaceAll("\\S", " "))
                .getBytes(ISO_8859_1));
    return plain;
  }

  /** The base class got {@code overlays} together with references into text. */
  private static boolean followsPaths(Class<?> root) {
    return Stream.<Class<?>>iterate(root, type -> type != Object.class, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .anyMatch(method -> method.getName().equals("overlays"));
  }

  private static void gather(Schema schema, Declaration scope, Set<String> structLists) {
    scope.nested().forEach(nested -> gather(schema, nested, structLists));
    if (scope instanceof StructDecl struct) {
      for (Field field : struct.fields()) {
        if (field.group() && field.type() instanceof Type.StructRef group) {
          gather(schema, schema.declaration(group.id()), structLists);
        } else if (field.type() instanceof Type.ListOf list
            && list.element() instanceof Type.StructRef) {
          structLists.add(field.name());
        }
      }
    }
  }
}
