package dev.isoform.ops.patch;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.edit.StructNode;
import dev.isoform.core.io.Source;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.values.TypeCheck;
import dev.isoform.ops.envelope.Envelope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The synthetic types of records and fragments, which hold one value of a message. */
final class Records {
  /** The fields that a struct has in a record, after its own. */
  static final int ID = 0;

  static final int REF = 1;
  static final int ABSENT = 2;

  /** Starts the label of a reference that has no target. */
  static final String NUMBER = "#";

  /** In an input no larger than this, no chain of references is long enough to fill a stack. */
  private static final int SMALL_INPUT = 4096;

  private Records() {}

  /** Whether text has a value of this type under the key {@code value}, since it has no fields. */
  static boolean wraps(TypePlan type) {
    return !type.hasFields();
  }

  /** Which of a record's own fields a slot is; negative for any other. */
  static int extra(StructPlan plan, int slot) {
    return plan.transparent ? -1 : slot - firstExtra(plan);
  }

  static int firstExtra(StructPlan plan) {
    return plan.fields.length - ABSENT - 1;
  }

  /** The name of a type in a record's header. */
  static String typeName(TypePlan type) {
    if (type.reference != null) {
      return "Ref(" + type.reference.path() + ")";
    }
    return switch (type.kind) {
      case LIST -> "List(" + typeName(type.element()) + ")";
      case STRUCT, GROUP -> requireNonNull(type.struct().declaration).qualifiedName();
      case ENUM -> type.enumeration().declaration.qualifiedName();
      default -> type.toString();
    };
  }

  /** The plan of a record, or of a plain fragment, that holds a value like this one. */
  static SchemaPlan plan(Cursor value, boolean raw, boolean record) {
    return SchemaPlan.ofValue(
        value.root.plan().schemaPlan.rootType,
        raw,
        record,
        root -> {
          TypePlan type = root;
          for (Cursor level : value.descent()) {
            Cursor parent = requireNonNull(level.parent);
            type =
                !parent.isList()
                    ? type.struct().fields[level.slot].type
                    : parent.storage() == null ? type.element() : type.element().boxed();
          }
          return type;
        },
        wraps(value.type) ? "Record" : typeName(value.type));
  }

  /** The arguments of the {@code get} that made a record; none for any other file. */
  static List<String> origin(@Nullable Envelope envelope) {
    List<StructNode> steps = envelope == null ? List.of() : envelope.list("provenance");
    List<String> words =
        steps.size() == 1 && Envelope.text(steps.get(0), "tool").equals("isoform")
            ? Envelope.texts(steps.get(0), "arguments")
            : List.of();
    return words.size() > 1 && words.get(0).equals("get") ? words : List.of();
  }

  /** The root of a message, which is first checked against its type. */
  static Cursor root(Message message, RootType type, ResourceLimits limits) {
    TypeCheck.run(message, type.raw(), limits);
    return message.root(type.named());
  }

  /** How deep a walk may go that also follows references. */
  static int depth(Message message, RootType type, Source source) {
    return type.named().root().struct().referring && source.capacity() > SMALL_INPUT
        ? Integer.MAX_VALUE
        : message.depth();
  }

  /** The name of a list that references point into. */
  static String name(Cursor list) {
    return requireNonNull(list.field()).name;
  }
}
