package dev.isoform.runtime.codec;

import static java.util.Objects.requireNonNull;

import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.assemble.Tidy;
import dev.isoform.runtime.envelope.Digests;
import dev.isoform.runtime.envelope.Envelope;
import dev.isoform.runtime.envelope.Judgement;
import dev.isoform.runtime.io.Source;
import dev.isoform.runtime.model.Message;
import dev.isoform.runtime.problem.Fault;
import dev.isoform.runtime.problem.Problem;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The messages of one input, after its header. At their end it checks the header's digest. */
public final class Reading implements Decoder {
  private final Source source;
  private final Decoder decoder;
  private final Job job;
  private @Nullable Digests digests;
  private boolean checking = true;
  private boolean started;
  private boolean ended;

  private Reading(Source source, Decoder decoder, Job job) {
    this.source = source;
    this.decoder = decoder;
    this.job = job;
  }

  /** Reads as far as a header would go, and leaves that in the job. */
  private static Decoder start(Source source, Job job) throws IOException {
    job.begin(source);
    try {
      Encoding from =
          job.settings.from != null ? job.settings.from : Codecs.recognise(source, job.settings);
      job.input = from;
      return Codecs.of(from).decoder(from, source, job);
    } catch (Fault fault) {
      throw source.blame(fault);
    }
  }

  /** A job that knows an input's encoding and its header, unjudged, and has read no data. */
  public static Job peek(Source source, Settings settings) throws IOException {
    Job job = settings.job();
    job.curious = true;
    start(source, job);
    Envelope envelope = job.envelope();
    if (!settings.expected.isEmpty() && envelope != null) {
      Judgement.expect(envelope.lineage(), settings.expected);
    }
    job.noMoreHeaders();
    return job;
  }

  /** An input that has at least one message. */
  public static Reading open(Source source, Job job) throws IOException {
    Reading reading = new Reading(source, start(source, job), job);
    if (!reading.hasNext()) {
      throw Problem.EMPTY_INPUT.fault();
    }
    return reading;
  }

  /** Reads a whole input, tidied or as it is, for the digest that it should have. */
  public static String digest(Source source, Job job, boolean tidy) throws IOException {
    Reading reading = open(source, job).unchecked();
    Digests digests = new Digests();
    while (reading.hasNext()) {
      digests.add(tidy ? Tidy.of(reading.next(), job) : reading.next(), job);
    }
    return digests.finish();
  }

  /** Leaves the digest unchecked, for a caller that replaces or drops it. */
  public Reading unchecked() {
    checking = false;
    return this;
  }

  @Override
  public boolean hasNext() throws IOException {
    boolean more;
    try {
      more = decoder.hasNext();
    } catch (Fault fault) {
      throw source.blame(fault);
    }
    Fault tail = more || ended ? null : source.ignoredTail();
    if (tail != null) {
      job.warnings.accept(tail);
    }
    ended = !more;
    if (!more && digests != null) {
      if (!digests.finish().equals(requireNonNull(job.envelope()).digest())) {
        job.warnings.accept(Problem.STALE_DIGEST.fault().asWarning());
      }
      digests = null;
    }
    return more;
  }

  @Override
  public Message next() throws IOException {
    Message message;
    try {
      message = decoder.next();
    } catch (Fault fault) {
      throw source.blame(fault);
    }
    if (!started) {
      started = true;
      job.noMoreHeaders();
      Envelope envelope = job.envelope();
      digests = checking && envelope != null && !envelope.digest().isEmpty() ? new Digests() : null;
    }
    if (digests != null) {
      digests.add(message, job);
    }
    return message;
  }
}
