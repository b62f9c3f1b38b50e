package dev.isoform.jaxb.support;

import jakarta.xml.bind.annotation.XmlEnumValue;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@link SchemaField}, ready for use. */
final class FieldMapping {
  final int index;
  final String name;
  final ValueKind kind;
  final int lists;
  final int discriminant;
  final boolean always;
  final boolean targeted;
  final String overlay;
  final long defaultIndex;

  /** For a reference, the way to its list. */
  final @Nullable ListPath target;

  /** For a parallel list, the way to the list that it belongs to. */
  final @Nullable ListPath parallel;

  /** The class of the innermost values. */
  final Class<?> type;

  /** What a new object holds. */
  final @Nullable Object initial;

  final Map<String, Object> enumerants = new HashMap<>();
  final Map<Object, String> enumerantNames = new HashMap<>();

  private final Field field;
  private final Constructor<? extends ElementContent> content;

  FieldMapping(Field field, SchemaField member, Object blank) throws ReflectiveOperationException {
    this.field = field;
    field.setAccessible(true);
    index = member.index();
    name = member.name();
    kind = member.kind();
    lists = member.lists();
    discriminant = member.discriminant();
    always = member.always();
    targeted = member.targeted();
    overlay = member.overlay();
    defaultIndex = member.defaultIndex();
    initial = field.get(blank);
    content = member.content().getDeclaredConstructor();
    content.setAccessible(true);
    Type inner = field.getGenericType();
    for (int i = 0; i < lists; i++) {
      inner = ((ParameterizedType) inner).getActualTypeArguments()[0];
    }
    type = (Class<?>) inner;
    for (Field constant : type.getFields()) {
      if (constant.isEnumConstant()) {
        String spelt = constant.getAnnotation(XmlEnumValue.class).value();
        enumerants.put(spelt, constant.get(null));
        enumerantNames.put(constant.get(null), spelt);
      }
    }
    target =
        kind == ValueKind.REFERENCE
            ? ListPath.of(this, member.target(), member.climb(), false)
            : null;
    parallel =
        member.parallel().isEmpty()
            ? null
            : ListPath.of(this, member.parallel(), SchemaField.NEAREST, true);
  }

  @Nullable Object get(ModelStruct owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  void set(ModelStruct owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  ElementContent newContent() {
    try {
      return content.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether the innermost values are objects of model classes that this member holds. */
  boolean nests() {
    return kind == ValueKind.STRUCT || kind == ValueKind.GROUP;
  }

  boolean listsStructs() {
    return lists == 1 && kind == ValueKind.STRUCT;
  }

  boolean listsText() {
    return lists == 1 && (kind == ValueKind.TEXT || kind == ValueKind.INTERNED);
  }

  boolean refersToText() {
    return kind == ValueKind.REFERENCE && type == String.class;
  }

  /** Whether what is written of it depends on labels that {@link WrittenLabels} holds. */
  boolean needsLabels() {
    return refersToText() || ((targeted || parallel != null) && !listsStructs());
  }

  IllegalArgumentException invalid(String found, String expected) {
    return new IllegalArgumentException(
        "found " + found + ", expected " + expected + " (at " + this + ")");
  }

  @Override
  public String toString() {
    return field.getDeclaringClass().getSimpleName() + "." + name;
  }
}
