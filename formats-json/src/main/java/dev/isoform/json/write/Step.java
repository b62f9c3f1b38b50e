package dev.isoform.json.write;

import dev.isoform.core.message.Cursor;
import java.io.IOException;

/**
 * One step in writing an object: its start, a member, or its end. All that the plan decides is
 * worked out beforehand.
 *
 * <p>One loop runs steps of many classes, so the JIT compiler inlines none of them there. It then
 * compiles each once, and not again at each level of the recursion, which would take it seconds.
 */
abstract class Step {
  /** Writes its part of a struct or group whose union has this discriminant. */
  abstract void write(StructWriter writer, Cursor view, int which) throws IOException;

  static final class Start extends Step {
    private final Layout layout;

    Start(Layout layout) {
      this.layout = layout;
    }

    @Override
    void write(StructWriter writer, Cursor view, int which) throws IOException {
      writer.start(layout, view);
    }
  }

  static final class End extends Step {
    private final Layout layout;

    End(Layout layout) {
      this.layout = layout;
    }

    @Override
    void write(StructWriter writer, Cursor view, int which) throws IOException {
      writer.remainder(layout, view, which);
      writer.emitter.end('}');
    }
  }
}
