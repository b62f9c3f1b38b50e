package dev.isoform.ops.convert;

import dev.isoform.core.io.Source;
import java.io.IOException;
import java.io.OutputStream;

/** Makes one output of one input. */
public interface Transform {
  /** The options are those that {@link Options#forOutput} gave. The stream is left open. */
  void run(Source source, Options options, OutputStream out) throws IOException;
}
