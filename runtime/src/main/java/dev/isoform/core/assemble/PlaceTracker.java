package dev.isoform.core.assemble;

import dev.isoform.codec.Locator;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import org.jspecify.annotations.Nullable;

/** Tells a {@link AssemblyListener} where in the text the paths that it wants are. */
final class PlaceTracker {
  private final AssemblyListener watcher;
  private final Locator locator;

  PlaceTracker(AssemblyListener watcher, Locator locator) {
    this.watcher = watcher;
    this.locator = locator;
  }

  /** A member of a struct or group has been named. */
  void named(Frame frame, FieldPlan field) {
    if (frame.wanted != null) {
      reach(frame.wanted.child(new DataPath.Name(field.name)));
    }
  }

  /** A struct, group or list has opened. A member was reached when it was named. */
  void opened(Frame frame) {
    Frame parent = frame.parent;
    if (parent == null) {
      frame.wanted = reach(watcher.root());
    } else if (parent.wanted == null) {
      frame.wanted = null;
    } else if (parent.current != null) {
      frame.wanted = parent.wanted.child(new DataPath.Name(parent.current.name));
    } else {
      frame.wanted = reach(parent.wanted.child(new DataPath.Position(parent.count)));
    }
    frame.line = locator.line();
    frame.column = locator.column();
  }

  /** A list's element is complete. A struct or list was reached when it opened. */
  void completed(Frame list, Kind element) {
    if (list.wanted != null && element != Kind.STRUCT && element != Kind.LIST) {
      reach(list.wanted.child(new DataPath.Position(list.count)));
    }
  }

  private AssemblyListener.@Nullable WantedPath reach(AssemblyListener.@Nullable WantedPath node) {
    if (node != null) {
      node.reached(locator.line(), locator.column());
    }
    return node;
  }
}
