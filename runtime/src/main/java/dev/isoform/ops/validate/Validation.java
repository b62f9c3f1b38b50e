package dev.isoform.ops.validate;

import dev.isoform.core.assemble.AssemblyListener;
import dev.isoform.core.io.Source;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Message;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.Constraints;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.ValidationLevel;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.ReferenceScan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.core.values.TypeCheck;
import dev.isoform.ops.codecs.BuiltInFormat;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.envelope.Envelope;
import dev.isoform.schema.Finding;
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
public final class Validation implements AssemblyListener {
  private final Source source;
  private final Options options;
  private final ValidationLevel level;
  private final int most;
  private final List<Fault> found = new ArrayList<>();

  /** The paths in the present message that could not be read, whose values are stand-ins. */
  private final Set<DataPath> unreadable = new HashSet<>();

  /** The findings that have no place yet, by message. */
  private final Map<Long, FindingsByPath> unplaced = new HashMap<>();

  private long message;
  private long moreErrors;
  private long moreWarnings;

  private Validation(Source source, Options options, ValidationLevel level, int most) {
    this.source = source;
    this.options = options;
    this.level = level;
    this.most = most;
  }

  /** At most so many findings, in the order of the input, and then one that counts the rest. */
  public static List<Finding> run(Source source, Options options, ValidationLevel level, int most)
      throws IOException {
    return new Validation(source, options, level, most).run();
  }

  private List<Finding> run() throws IOException {
    InputReader input = null;
    try {
      for (input = InputReader.open(source, options, this::add, this); input.hasNext(); message++) {
        inspect(input);
        unreadable.clear();
      }
    } catch (Fault fault) {
      Fault syntax =
          SyntaxCheck.error(fault, source, input == null ? null : input.codec, options.limits());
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

  private void inspect(InputReader input) throws IOException {
    Message data = input.next();
    RootType type = input.type();
    ResourceLimits limits = options.limits();
    input.check(data);
    if (level != ValidationLevel.SYNTAX) {
      Envelope envelope = input.envelope();
      List<String> declared =
          envelope == null
              ? null
              : envelope.extensions().stream().map(Envelope.Extension::name).toList();
      Presenter presenter = new Presenter(ReferenceScan.full(data, type.named(), limits), limits);
      DeepStack.run(
          data.depth(),
          limits,
          new ConstraintCheck(
                  presenter,
                  level,
                  name -> declared == null || declared.contains(name),
                  this::judged)
              ::run);
    }
    BuiltInFormat format = Codecs.formatWithRoot(type.declaration);
    if (format != null) {
      TypeCheck.run(data, format.root().raw(), limits);
      format.validate(data, limits, level, this::judged);
    }
  }

  private void judged(Fault fault) {
    if ((unreadable.isEmpty() || !unreadable.contains(fault.path()))
        && add(fault.inMessage(message + 1))
        && !fault.placed()) {
      unplaced.computeIfAbsent(message, key -> new FindingsByPath()).add(fault);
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
    long last = Collections.max(unplaced.keySet());
    try {
      InputReader input = InputReader.open(source, options, fault -> {}, new FindingsByPath());
      for (long i = 0; i <= last; i++) {
        input.listen(unplaced.getOrDefault(i, new FindingsByPath()));
        if (input.hasNext()) {
          input.next();
        }
      }
    } catch (Fault again) {
      // The first reading met it too, and reported it.
    }
  }

  /** The finding for a field that is absent, if the level has one. */
  static @Nullable Fault missing(FieldPlan field, Constraints constraints, ValidationLevel level) {
    if (constraints.required() && level != ValidationLevel.SYNTAX) {
      return Problem.MISSING_REQUIRED.fault(field.name, field.owner.name);
    } else if (constraints.recommended() && level.compareTo(ValidationLevel.RECOMMENDED) >= 0) {
      return Problem.MISSING_RECOMMENDED.fault(field.name, field.owner.name).asWarning();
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
  public void leftOut(FieldPlan number, UnaryOperator<Fault> locate) {
    // A recommended number at its default is left out by our own writers, so it is not missed.
    Fault fault =
        number.required ? missing(number, Constraints.of(number.declaration), level) : null;
    if (fault != null) {
      tolerated(locate.apply(fault));
    }
  }
}
