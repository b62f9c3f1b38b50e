package dev.isoform.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.io.TextOutput;
import dev.isoform.core.plan.PlanKey;
import dev.isoform.core.plan.StructCache;
import dev.isoform.core.plan.StructPlan;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The markup for one struct or group, ready to be copied. */
final class Tags {
  /**
   * Some markup. The array is longer, since a {@link TextOutput} likes to copy more than it must.
   */
  static final class Markup {
    private final byte[] bytes;
    private final int length;

    Markup(String text) {
      byte[] utf8 = text.getBytes(UTF_8);
      bytes = Arrays.copyOf(utf8, utf8.length + TextOutput.PIECE);
      length = utf8.length;
    }

    void write(TextOutput out) throws IOException {
      out.put(bytes, 0, length);
    }
  }

  /** The start and end of an element. */
  static final class Tag {
    /** With no closing bracket, since attributes may follow. */
    final Markup start;

    final Markup end;

    /** The same name as an attribute, up to its value; null where no attribute can have it. */
    final @Nullable Markup attribute;

    Tag(String name) {
      start = new Markup("<" + name);
      end = new Markup("</" + name + ">");
      attribute = name.equals("xmlns") ? null : new Markup(" " + name + "=\"");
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

  /** In the order that they are written. */
  final Member[] members;

  /** The marks, the members and the rest. */
  final Step[] steps;

  private Tags(StructPlan plan) {
    this.plan = plan;
    own = new Tag(plan.name);
    members = new Member[plan.written.length];
    for (int i = 0; i < members.length; i++) {
      members[i] = Member.of(plan.written[i], i);
    }
    steps = new Step[members.length + 2];
    steps[0] = new Step.Marks();
    System.arraycopy(members, 0, steps, 1, members.length);
    steps[steps.length - 1] = new Step.Rest(this);
  }
}
