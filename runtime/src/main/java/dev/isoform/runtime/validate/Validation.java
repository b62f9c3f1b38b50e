package dev.isoform.runtime.validate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Stage;
import dev.isoform.runtime.assemble.Watcher;
import dev.isoform.runtime.codec.BuiltIn;
import dev.isoform.runtime.codec.BuiltIns;
import dev.isoform.runtime.codec.Job;
import dev.isoform.runtime.codec.Reading;
import dev.isoform.runtime.codec.Settings;
import dev.isoform.runtime.envelope.Envelope;
import dev.isoform.runtime.io.Source;
import dev.isoform.runtime.model.Message;
import dev.isoform.runtime.present.Presenter;
import dev.isoform.runtime.present.Survey;
import dev.isoform.runtime.problem.Fault;
import dev.isoform.runtime.problem.Problem;
import dev.isoform.runtime.shape.Constraints;
import dev.isoform.runtime.shape.Member;
import dev.isoform.schema.Finding;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Validates one input. Constraints are judged on the messages, the same way for every encoding. A
 * message has no lines, so text that has findings is read a second time to place them.
 */
public final class Validation implements Watcher {
  private final Source source;
  private final Settings settings;
  private final Stage stage;
  private final int most;
  private final Rules.All rules = new Rules.All();
  private final List<Fault> found = new ArrayList<>();

  /** The paths in the present message that could not be read, whose values are stand-ins. */
  private final Set<String> unreadable = new HashSet<>();

  /** The findings that have no place yet, by message. */
  private final Map<Long, PathIndex> unplaced = new HashMap<>();

  private long message;
  private long moreErrors;
  private long moreWarnings;

  private Validation(Source source, Settings settings, Stage stage, int most) {
    this.source = source;
    this.settings = settings;
    this.stage = stage;
    this.most = most;
  }

  /** At most so many findings, in the order of the input, and then one that counts the rest. */
  public static List<Finding> run(Source source, Settings settings, Stage stage, int most)
      throws IOException {
    return new Validation(source, settings, stage, most).run();
  }

  private List<Finding> run() throws IOException {
    Job job = settings.job();
    job.warnings = this::add;
    job.watcher = this;
    try {
      Reading reading = Reading.open(source, job);
      for (; reading.hasNext(); message++) {
        unreadable.clear();
        inspect(reading, job);
      }
    } catch (Fault fault) {
      Fault syntax = syntaxError(fault, job.input);
      if (syntax != null) {
        // A missing bracket or end tag misplaces what follows, so no other finding is sure.
        return List.of(syntax.finding(source.name));
      }
      found.add(fault.inMessage(message + 1));
    }
    if (!unplaced.isEmpty()) {
      place();
    }
    List<Finding> findings = new ArrayList<>();
    for (Fault fault : found) {
      findings.add(fault.finding(source.name));
    }
    findings.sort(
        Comparator.comparingLong((Finding finding) -> finding.place().line())
            .thenComparingLong(finding -> finding.place().column()));
    if (moreErrors + moreWarnings > 0) {
      Fault more = Problem.MORE_FINDINGS.fault(moreErrors + moreWarnings, moreErrors, moreWarnings);
      findings.add((moreErrors == 0 ? more.asWarning() : more).finding(source.name));
    }
    return findings;
  }

  /**
   * The syntax error that ended the reading of text, or that lies beyond the fault that did. The
   * XML reader looks for that itself. JSON and YAML are read again as a struct with no fields, so
   * that all is parsed and skipped.
   */
  private @Nullable Fault syntaxError(Fault last, @Nullable Encoding input) throws IOException {
    boolean keyed = input == Encoding.JSON || input == Encoding.YAML;
    if (last.problem == Problem.SYNTAX) {
      return keyed || input == Encoding.XML ? last : null;
    } else if (!keyed || last.problem == Problem.TOO_DEEP || last.problem == Problem.EXPANDS) {
      return null;
    }
    String text = "@0xd3c6f1a87b50e294; struct Empty {}";
    Schema schema = Schema.parse(Map.of("empty.capnp", text.getBytes(UTF_8)));
    Settings skipping = new Settings(schema);
    skipping.type = schema.struct("Empty").orElseThrow();
    skipping.from = input;
    skipping.limits = settings.limits;
    Job job = skipping.job();
    job.curious = true;
    job.watcher = new Watcher() {};
    try {
      for (Reading reading = Reading.open(source, job); reading.hasNext(); ) {
        reading.next();
      }
      return null;
    } catch (Fault fault) {
      return fault.problem == Problem.SYNTAX ? fault : null;
    }
  }

  private void inspect(Reading reading, Job job) throws IOException {
    Message data = reading.next();
    Presenter presenter = new Presenter(new Survey(data, job.shapes(false)), job.limits);
    Envelope envelope = job.envelope();
    if (stage != Stage.SYNTAX) {
      new Inspection(
              presenter,
              rules,
              stage,
              name -> envelope == null || envelope.declares(name),
              this::judged)
          .run();
    }
    BuiltIn format = BuiltIns.withRoot(job.type());
    if (format != null) {
      format.validate(data, job.as(format), stage, this::judged);
    }
  }

  private void judged(Fault fault) {
    if ((unreadable.isEmpty() || !unreadable.contains(fault.path()))
        && add(fault.inMessage(message + 1))
        && !fault.placed()) {
      unplaced.computeIfAbsent(message, key -> new PathIndex()).add(fault);
    }
  }

  private boolean add(Fault fault) {
    if (found.size() < most) {
      return found.add(fault);
    }
    moreWarnings += fault.warning() ? 1 : 0;
    moreErrors += fault.warning() ? 0 : 1;
    return false;
  }

  private void place() throws IOException {
    Job job = settings.job();
    job.warnings = fault -> {};
    long last = Collections.max(unplaced.keySet());
    try {
      job.watcher = unplaced.getOrDefault(0L, new PathIndex());
      Reading reading = Reading.open(source, job);
      for (long i = 0; i <= last && reading.hasNext(); i++) {
        job.watcher = unplaced.getOrDefault(i, new PathIndex());
        reading.next();
      }
    } catch (Fault again) {
      // The first reading met it too, and reported it.
    }
  }

  /** The finding for a field that is absent, if the stage has one. */
  static @Nullable Fault missing(Member member, Constraints constraints, Stage stage) {
    if (constraints.required() && stage != Stage.SYNTAX) {
      return Problem.MISSING_REQUIRED.fault(member.name, member.owner.name);
    } else if (constraints.recommended() && stage.compareTo(Stage.RECOMMENDED) >= 0) {
      return Problem.MISSING_RECOMMENDED.fault(member.name, member.owner.name).asWarning();
    }
    return null;
  }

  @Override
  public void tolerated(Fault fault) {
    if (add(fault.inMessage(message + 1))) {
      unreadable.add(fault.path());
    }
  }

  @Override
  public void leftOut(Member number, UnaryOperator<Fault> locate) {
    // A recommended number at its default is left out by our own writers, so it is not missed.
    Fault fault = number.required ? missing(number, Constraints.of(number.field), stage) : null;
    if (fault != null) {
      tolerated(locate.apply(fault));
    }
  }
}
