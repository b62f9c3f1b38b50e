package dev.isoform.json.write;

import dev.isoform.json.mapping.Mapping;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.codec.Encoder;
import dev.isoform.runtime.codec.Job;
import dev.isoform.runtime.model.Message;
import dev.isoform.runtime.present.Presenter;
import dev.isoform.runtime.problem.Problem;
import dev.isoform.runtime.text.TextOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes messages as JSON or YAML, which have one shape. */
public final class TreeWriter implements Encoder {
  private final Job job;
  private final Emitter emitter;
  private final Mapping.All mappings = new Mapping.All();
  private final ScalarWriter scalars;
  private final MappingCheck annotations;
  private @Nullable MessageWriter header;
  private boolean warned;

  public TreeWriter(Encoding encoding, OutputStream out, Job job) {
    this.job = job;
    TextOutput text = new TextOutput(out);
    emitter = encoding == Encoding.YAML ? new YamlEmitter(text) : new Emitter(text);
    scalars = new ScalarWriter(emitter, mappings, stock());
    annotations = new MappingCheck(mappings, emitter);
  }

  /** Raw JSON is the stock tool's, so it shows every scalar and has no key that marks it. */
  private boolean stock() {
    return job.raw && !(emitter instanceof YamlEmitter);
  }

  @Override
  public void header(Message message, Job headers) {
    Mapping.All own = new Mapping.All();
    header =
        new MessageWriter(
            headers.presenter(message), emitter, new ScalarWriter(emitter, own, false), own, false);
  }

  @Override
  public void write(Message message, boolean several) throws IOException {
    Presenter presenter = job.presenter(message);
    annotations.check(presenter.shape());
    emitter.beginDocument(several);
    new MessageWriter(presenter, emitter, scalars, mappings, stock())
        .root(job.raw && !stock(), header);
    header = null;
    emitter.endDocument();
    if (!warned && !emitter.escapes.isEmpty()) {
      warned = true;
      String escapes = String.join(", ", new TreeSet<>(emitter.escapes));
      job.warnings.accept(Problem.RAW_ESCAPE.fault(escapes).asWarning());
    }
  }

  @Override
  public void finish() throws IOException {
    emitter.out.drain();
  }
}
