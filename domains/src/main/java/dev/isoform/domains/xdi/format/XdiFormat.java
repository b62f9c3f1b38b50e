package dev.isoform.domains.xdi.format;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.ValidationLevel;
import dev.isoform.core.problem.Fault;
import dev.isoform.ops.codecs.BuiltInFormat;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** XAS Data Interchange, as a built-in format. */
public final class XdiFormat extends BuiltInFormat {
  public static final XdiFormat INSTANCE = new XdiFormat();

  private XdiFormat() {
    super("dev.isoform.xdi", "Xdi", "xdi.capnp");
  }

  @Override
  protected @Nullable InputStream resource(String resource) {
    return XdiFormat.class.getResourceAsStream(resource);
  }

  @Override
  public void validate(
      Message message, ResourceLimits limits, ValidationLevel level, Consumer<Fault> findings) {
    Checks.validate(Messages.scan(message), level, findings);
  }
}
