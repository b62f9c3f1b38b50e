package dev.isoform.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.PlanKey;
import dev.isoform.core.plan.StructCache;
import dev.isoform.core.plan.StructPlan;
import org.jspecify.annotations.Nullable;

/** The markup for one struct, ready to be copied. */
final class Tags {
  /** The start and end of an element. */
  static final class Tag {
    /** With no closing bracket, since attributes may follow. */
    final byte[] start;

    final byte[] end;

    /** The same name as an attribute, up to its value; null where no attribute can have it. */
    final byte @Nullable [] attribute;

    Tag(String name) {
      start = ("<" + name).getBytes(UTF_8);
      end = ("</" + name + ">").getBytes(UTF_8);
      attribute = name.equals("xmlns") ? null : (" " + name + "=\"").getBytes(UTF_8);
    }
  }

  static final class All extends StructCache<Tags> {
    static final PlanKey<All> KEY = new PlanKey<>(plan -> new All());

    @Override
    protected Tags plan(StructPlan plan) {
      return new Tags(plan);
    }
  }

  final StructPlan plan;

  /** For the struct as an element of a list. */
  final Tag own;

  final Tag[] members;

  private Tags(StructPlan plan) {
    this.plan = plan;
    own = new Tag(plan.name);
    members = new Tag[plan.fields.length];
    for (FieldPlan field : plan.fields) {
      members[field.index] = new Tag(field.name);
    }
  }
}
