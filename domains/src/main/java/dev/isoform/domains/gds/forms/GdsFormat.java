package dev.isoform.domains.gds.forms;

import dev.isoform.core.edit.NodeTree;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.ValidationLevel;
import dev.isoform.core.problem.Fault;
import dev.isoform.domains.gds.sheet.Checks;
import dev.isoform.domains.gds.sheet.Sheet;
import dev.isoform.ops.codecs.BuiltInFormat;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** EXAFS fit parameters, as a built-in format. */
public final class GdsFormat extends BuiltInFormat {
  public static final GdsFormat INSTANCE = new GdsFormat();

  private GdsFormat() {
    super("dev.isoform.gds", "Gds", "gds.capnp");
  }

  @Override
  protected @Nullable InputStream resource(String resource) {
    return GdsFormat.class.getResourceAsStream(resource);
  }

  @Override
  public void validate(
      Message message, ResourceLimits limits, ValidationLevel level, Consumer<Fault> findings) {
    if (level == ValidationLevel.ALL) {
      Checks.beyondSchema(Sheet.rows(NodeTree.root(message, root(), limits))).forEach(findings);
    }
  }
}
