package dev.isoform.testkit;

import dev.isoform.testkit.Sketch.Branch;
import dev.isoform.testkit.Sketch.Enumeration;
import dev.isoform.testkit.Sketch.Leaf;
import dev.isoform.testkit.Sketch.Member;
import dev.isoform.testkit.Sketch.Parameter;
import dev.isoform.testkit.Sketch.Shape;
import dev.isoform.testkit.Sketch.Struct;
import dev.isoform.testkit.Sketch.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;

/**
 * An invented schema whose root struct is {@code Root}, with values and earlier releases to match.
 * The same seeds give the same text, which is to be written as UTF-8.
 */
public final class RandomSchema {
  private final long id;
  private final List<Enumeration> enums;
  private final List<Struct> structs;
  private final JsonAnnotations annotations;
  private final boolean annotated;

  private RandomSchema(long seed, boolean restrained, boolean annotated) {
    this.annotated = annotated;
    annotations = new JsonAnnotations(seed);
    SplittableRandom random = new SplittableRandom(seed);
    id = random.nextLong() | Long.MIN_VALUE;
    SchemaInventor inventor = new SchemaInventor(random, restrained);
    enums = inventor.enums;
    structs = inventor.structs;
  }

  /** A schema that the stock compiler accepts. */
  public static RandomSchema generate(long seed) {
    return new RandomSchema(seed, true, false);
  }

  /** The same with the annotations of {@code json.capnp}, which may make its JSON ambiguous. */
  public static RandomSchema annotated(long seed) {
    return new RandomSchema(seed, true, true);
  }

  /**
   * A schema for testing layout, with more data fields and deeper unions. The stock compiler
   * refuses many of these, because a nested union would have to widen.
   */
  public static RandomSchema tangled(long seed) {
    return new RandomSchema(seed, false, false);
  }

  /** The schema file. */
  public String text() {
    return print(Enumeration::size, struct -> struct.fields.size());
  }

  /** A value of {@code Root} for {@code capnp convert text:binary}. It sets no AnyPointer. */
  public String value(long seed) {
    Shape root = new Use(structs.get(0), List.of());
    return ValueInventor.forMessages(new SplittableRandom(seed)).of(root);
  }

  /**
   * An earlier release of the file, with the same ids and defaults but without the highest ordinals
   * and the last enumerants. Now and then a declaration loses nothing.
   */
  public String olderText(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return print(
        type -> random.nextInt(type.lasting(), type.size() + 1),
        struct -> SchemaInventor.release(struct, struct.lasting, random));
  }

  private String print(ToIntFunction<Enumeration> enumerants, ToIntFunction<Struct> ordinals) {
    StringBuilder out = new StringBuilder("@0x" + Long.toHexString(id) + ";\n");
    out.append(annotated ? JsonAnnotations.IMPORT : "");
    for (Struct struct : structs) {
      List<Shape> parameters = new ArrayList<>();
      for (int i = 0; i < struct.parameters; i++) {
        parameters.add(new Parameter(i));
      }
      out.append("\nstruct ").append(new Use(struct, parameters).spelling());
      out.append(annotated ? annotations.of(struct) : "").append(" {\n");
      printMembers(out, struct.body, ordinals.applyAsInt(struct), "  ");
      out.append("}\n");
    }
    for (Enumeration type : enums) {
      out.append("\nenum ").append(type.spelling()).append(" {\n");
      int size = enumerants.applyAsInt(type);
      for (int i = 0; i < size; i++) {
        out.append("  e").append(i).append(" @").append(i);
        out.append(annotated ? annotations.ofEnumerant(type.spelling() + i) : "").append(";\n");
      }
      out.append("}\n");
    }
    return out.toString();
  }

  private void printMembers(StringBuilder out, Branch branch, int limit, String indent) {
    for (Member member : branch.membersBelow(limit)) {
      String notes = annotated ? annotations.of(member, branch) : "";
      out.append(indent);
      if (member instanceof Leaf field) {
        out.append(field.name + " @" + field.ordinal + " :" + field.shape.spelling());
        out.append(field.initial.isEmpty() ? "" : " = " + field.initial)
            .append(notes)
            .append(";\n");
      } else if (member instanceof Branch inner) {
        out.append(inner.name.isEmpty() ? "" : inner.name + " :");
        out.append(inner.union ? "union" : "group").append(notes).append(" {\n");
        printMembers(out, inner, limit, indent + "  ");
        out.append(indent).append("}\n");
      }
    }
  }
}
