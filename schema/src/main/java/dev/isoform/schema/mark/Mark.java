package dev.isoform.schema.mark;

import dev.isoform.schema.Annotated;
import dev.isoform.schema.Annotation;
import dev.isoform.schema.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in annotations. */
public enum Mark {
  STRINGS(0xb1f0c0de15f04d10L),
  INTERNED(0xb1f0c0de15f04d11L),
  REF(0xb1f0c0de15f04d12L),
  KEY(0xb1f0c0de15f04d13L),
  FORMAT(0xb1f0c0de15f04d14L),
  WAS(0xb1f0c0de15f04d15L),
  REQUIRED(0xb1f0c0de15f04d16L),
  RECOMMENDED(0xb1f0c0de15f04d17L),
  RANGE(0xb1f0c0de15f04d18L),
  LENGTH(0xb1f0c0de15f04d19L),
  PATTERN(0xb1f0c0de15f04d1aL),
  FINITE(0xb1f0c0de15f04d1bL),
  SYNTAX(0xb1f0c0de15f04d1cL),
  UNITS(0xb1f0c0de15f04d1dL),
  EXTENSION(0xb1f0c0de15f04d1eL),
  PARALLEL(0xb1f0c0de15f04d1fL),
  JSON_NAME(0xfa5b1fd61c2e7c3dL),
  FLATTEN(0x82d3e852af0336bfL),
  DISCRIMINATOR(0xcfa794e8d19a0162L),
  BASE64(0xd7d879450a253e4bL),
  HEX(0xf061e22f0ae5c7b5L),
  JAVA_PACKAGE(0x9ee4c8f803b3b596L),
  JAVA_CLASS(0x9b066bb4881f7cd3L);

  /** The id of {@code isoform.capnp}. */
  public static final long FILE = 0xb1f0c0de15f04d01L;

  public final long id;

  Mark(long id) {
    this.id = id;
  }

  public boolean on(Annotated item) {
    return item.annotation(id).isPresent();
  }

  /** The argument; none where the annotation is absent. */
  public Value value(Annotated item) {
    Annotation annotation = item.annotation(id).orElse(null);
    return annotation == null ? Value.None.NONE : annotation.value();
  }

  public String text(Annotated item) {
    return value(item) instanceof Value.Bytes text ? text.text() : "";
  }

  /** One field of the argument; empty where it is not given. */
  public String text(Annotated item, String name) {
    return part(item, name) instanceof Value.Bytes text ? text.text() : "";
  }

  public double number(Annotated item, String name, double otherwise) {
    Value part = part(item, name);
    return part instanceof Value.Real real
        ? real.value()
        : part instanceof Value.Int whole ? (double) whole.value() : otherwise;
  }

  /** The names that {@code $Iso.was} gives an item. */
  public static List<String> earlierNames(Annotated item) {
    List<String> names = new ArrayList<>();
    for (Annotation annotation : item.annotations()) {
      if (annotation.id() == WAS.id && annotation.value() instanceof Value.Bytes name) {
        names.add(name.text());
      }
    }
    return names;
  }

  public static boolean was(Annotated item, String name) {
    return earlierNames(item).contains(name);
  }

  /** Whether two fields' ranges count in different units: each in the first of its field's. */
  public static boolean rangesDifferInUnit(Annotated one, Annotated other) {
    List<Value> first = units(one);
    List<Value> second = units(other);
    return RANGE.on(one)
        && RANGE.on(other)
        && Math.max(first.size(), second.size()) > 1
        && (first.isEmpty() || second.isEmpty() || !first.get(0).equals(second.get(0)));
  }

  /** Those that {@code $Iso.units} allows; none where any will do. */
  public static List<Value> units(Annotated item) {
    return UNITS.value(item) instanceof Value.Items units ? units.items() : List.of();
  }

  public static String jsonName(Annotated item) {
    return JSON_NAME.on(item) ? JSON_NAME.text(item) : item.name();
  }

  /** One field of the argument; null where it is not given. */
  public @Nullable Value part(Annotated item, String name) {
    return value(item) instanceof Value.Fields parts ? parts.fields().get(name) : null;
  }
}
