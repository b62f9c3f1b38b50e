package dev.isoform.jaxb.support;

import jakarta.xml.bind.annotation.XmlRootElement;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The members of one model class. */
final class ClassMapping {
  private static final ClassValue<ClassMapping> ALL =
      new ClassValue<>() {
        @Override
        protected ClassMapping computeValue(Class<?> type) {
          try {
            return new ClassMapping(type);
          } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
          }
        }
      };

  final List<FieldMapping> fields = new ArrayList<>();
  final Map<String, FieldMapping> byName = new HashMap<>();
  final Map<Integer, FieldMapping> union = new HashMap<>();
  final @Nullable FieldMapping key;
  final boolean root;
  private final String className;

  private ClassMapping(Class<?> type) throws ReflectiveOperationException {
    Object blank = type.getConstructor().newInstance();
    FieldMapping naming = null;
    for (Field field : type.getDeclaredFields()) {
      SchemaField member = field.getAnnotation(SchemaField.class);
      if (member != null) {
        FieldMapping mapping = new FieldMapping(field, member, blank);
        fields.add(mapping);
        byName.put(mapping.name, mapping);
        naming = member.key() ? mapping : naming;
        if (mapping.discriminant >= 0) {
          union.put(mapping.discriminant, mapping);
        }
      }
    }
    fields.sort(Comparator.comparingInt(mapping -> mapping.index));
    className = type.getSimpleName();
    key = naming;
    root = type.isAnnotationPresent(XmlRootElement.class);
  }

  FieldMapping field(@Nullable String name) {
    FieldMapping mapping = byName.get(name);
    if (mapping == null) {
      throw new IllegalArgumentException(
          "found \"" + name + "\", expected a field of " + className);
    }
    return mapping;
  }

  static ClassMapping of(ModelStruct struct) {
    return ALL.get(struct.getClass());
  }
}
