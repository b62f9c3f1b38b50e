package dev.isoform.ops.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.assemble.ScalarSpelling;
import dev.isoform.core.edit.LabelIndex;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Says whether a single value is the one that a step like {@code [name=clk]} asks for. */
interface ValueTest {
  boolean passes(Cursor parent, int slot);

  /** After all tests: a warning where the value was a label that none of the lists had. */
  default @Nullable Fault doubt() {
    return null;
  }

  /** Raises a fault where no value of the type is spelt like that. */
  static ValueTest of(TypePlan type, DataPath.Match match) {
    byte[] bytes = match.value().getBytes(UTF_8);
    if (type.isText()) {
      return (parent, slot) -> Arrays.equals(Cells.storedBytes(parent, slot), bytes);
    } else if (type.reference != null) {
      return new LabelTest(bytes);
    } else if (type.kind == Kind.VOID && match.value().equals("true")) {
      return (parent, slot) -> true;
    } else if (type.kind.bits == 0) {
      throw PathFollower.failed(
          match, match.field() + " is " + type + ", expected a field with a single value");
    }
    try {
      long bits = ScalarSpelling.bits(type, match.value());
      return (parent, slot) -> parent.scalar(slot) == bits;
    } catch (Fault fault) {
      throw PathFollower.failed(match, fault.getMessage());
    }
  }

  /** Looks the label up once for each run of references into one list. */
  final class LabelTest implements ValueTest {
    private final byte[] label;
    private @Nullable Cursor searched;
    private int found;
    private boolean everFound;
    private @Nullable Fault doubt;

    private LabelTest(byte[] label) {
      this.label = label;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Cursors in two messages may be equal.
    public boolean passes(Cursor parent, int slot) {
      Cursor list = parent.referencedList(slot);
      if (list != null && list != searched) {
        found = LabelIndex.of(list).find(label);
        searched = list;
        everFound |= found >= 0;
        if (!everFound && doubt == null) {
          doubt = LabelIndex.of(list).notFound(label, found).asWarning();
        }
      }
      return list != null && parent.scalar(slot) == found;
    }

    @Override
    public @Nullable Fault doubt() {
      return everFound ? null : doubt;
    }
  }
}
