package dev.isoform.testkit;

import dev.isoform.testkit.Sketch.Branch;
import dev.isoform.testkit.Sketch.Builtin;
import dev.isoform.testkit.Sketch.Leaf;
import dev.isoform.testkit.Sketch.Member;
import dev.isoform.testkit.Sketch.Struct;
import dev.isoform.testkit.Sketch.Use;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Invents {@code json.capnp} annotations. Names come from a short list, so that some clash with
 * each other or with reserved keys. A part gets the same ones in every release of its schema.
 */
final class JsonAnnotations {
  static final String IMPORT = "using Json = import \"/capnp/compat/json.capnp\";\n";

  private static final List<String> NAMES =
      List.of(
          "",
          "a b",
          "null",
          "no",
          "<<",
          "010",
          "//a",
          "#",
          "é",
          "\\n",
          "e0",
          "e1",
          "f1",
          "$id",
          "$member",
          "$unknown",
          "$raw",
          "$opaque",
          "$struct",
          "$text",
          "$field.g1",
          "kind",
          "value");
  private static final List<String> PREFIXES = List.of("", "", "p.", "$", "f");

  private final long seed;

  JsonAnnotations(long seed) {
    this.seed = seed;
  }

  String of(Struct struct) {
    return discriminator(random(struct.name));
  }

  String ofEnumerant(String qualifiedName) {
    SplittableRandom random = random(qualifiedName);
    return random.nextInt(5) == 0 ? name(random) : "";
  }

  /** The members of a union often take one name, which only a tag can tell apart. */
  String of(Member member, Branch parent) {
    SplittableRandom random =
        random(member instanceof Leaf field ? field.name : ((Branch) member).name);
    String text = "";
    if (parent.union && random.nextInt(12) == 0) {
      text = " $Json.name(\"value\")";
    } else if (random.nextInt(6) == 0) {
      text = name(random);
    }
    if (member instanceof Branch branch) {
      text +=
          (random.nextBoolean() ? flatten(random) : "")
              + (branch.union ? discriminator(random) : "");
      return branch.name.isEmpty() ? "" : text;
    }
    Leaf field = (Leaf) member;
    if (random.nextInt(field.shape instanceof Use ? 4 : 30) == 0) {
      text += flatten(random);
    }
    if (field.shape == Builtin.DATA || random.nextInt(20) == 0) {
      text += pick(random, List.of("", " $Json.base64", " $Json.hex", " $Json.hex $Json.base64"));
    }
    return text;
  }

  private SplittableRandom random(String part) {
    return new SplittableRandom(seed + part.hashCode()).split();
  }

  private static String name(SplittableRandom random) {
    return " $Json.name(\"" + pick(random, NAMES) + "\")";
  }

  private static String flatten(SplittableRandom random) {
    return " $Json.flatten(prefix = \"" + pick(random, PREFIXES) + "\")";
  }

  private static String discriminator(SplittableRandom random) {
    String name = "name = \"" + pick(random, NAMES) + "\"";
    String valueName = "valueName = \"" + pick(random, NAMES) + "\"";
    return random.nextInt(4) == 0
        ? ""
        : " $Json.discriminator("
            + pick(random, List.of("", name, name, valueName, name + ", " + valueName))
            + ")";
  }

  private static String pick(SplittableRandom random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
