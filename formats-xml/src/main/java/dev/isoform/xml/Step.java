package dev.isoform.xml;

import dev.isoform.core.message.Cursor;
import java.io.IOException;

/**
 * One step in writing a struct whose start tag is open: its marks, a member's attribute, or the
 * rest. All that the plan decides is worked out beforehand.
 *
 * <p>One loop runs steps of many classes, so the JIT compiler inlines none of them there. It then
 * compiles each once, and not again at each level of the recursion, which would take it seconds.
 */
abstract class Step {
  /** Writes its part of a struct or group whose union has this discriminant. */
  abstract void write(ElementWriter writer, Cursor view, int which) throws IOException;

  static final class Marks extends Step {
    @Override
    void write(ElementWriter writer, Cursor view, int which) throws IOException {
      writer.lists.entryMarks(view.slot);
    }
  }

  /** Writes the children, and ends the element. */
  static final class Rest extends Step {
    private final Tags tags;

    Rest(Tags tags) {
      this.tags = tags;
    }

    @Override
    void write(ElementWriter writer, Cursor view, int which) throws IOException {
      writer.rest(tags, view, which);
    }
  }
}
