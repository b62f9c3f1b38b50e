package dev.isoform.ops.query;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.codec.RootResolver;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Failures;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.MessageSource;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.convert.OutputWriter;
import dev.isoform.ops.convert.Recognition;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a query from an input, one message at a time. Bad input raises an {@link
 * IsoformException}.
 */
public final class RowReader implements Closeable {

  /** Opens the input. */
  public interface Opener {
    Source open() throws IOException;
  }

  /** Makes the query's plan, once the type is known. */
  public interface Planner {
    QueryPlan plan(SchemaPlan schemaPlan);
  }

  private final Source source;
  private final Options options;
  private final Planner planner;
  private final InputReader input;
  private final QueryPlan plan;
  private final RowPath.Selection selection;

  private final DroppedFields dropped;

  /** These are set while the input is opened. */
  private @Nullable QueryPlan planned;

  private @Nullable RootResolver types;

  private @Nullable Message first;
  private @Nullable QueriedMessage current;
  private long count;

  private RowReader(Source source, Options options, Planner planner) throws IOException {
    this.source = source;
    this.options = options;
    this.planner = planner;
    Recognition.readAllUnlessStreamed(source, options);
    try {
      // To check a digest would mean reading every field.
      input = InputReader.open(source, options, this::checkingEarly).unchecked();
    } catch (Fault damage) {
      // Binary is read a little way to look for a header. A wrong query is the likelier mistake.
      SchemaPlan likely = types == null ? null : types.likelyPlan();
      if (likely != null && planned == null) {
        planFor(likely.rootType.withSuggestedOverlay());
      }
      throw damage;
    }
    source.lastPass();
    if (!Codecs.namesFields(input.codec)) {
      planFor(input.type());
    }
    first = input.next();
    plan = planFor(input.type());
    selection = plan.rows.selection();
    dropped = new DroppedFields(plan.leftOut());
    if (plan.rows.needsOneMessage() && input.hasNext()) {
      throw plan.rows.severalMessages();
    }
  }

  /** Plans the query, and reads the first message. */
  public static RowReader open(String name, Opener opener, Options options, Planner planner)
      throws IOException {
    return Failures.report(
        name,
        options.limits(),
        () -> {
          Source source = opener.open();
          try {
            // As for text output, raw is a choice for the cells, and the input may still have
            // names.
            return new RowReader(source, options.with(own -> own.rawOptional = true), planner);
          } catch (IOException | RuntimeException e) {
            source.close();
            throw e;
          }
        });
  }

  private RootResolver checkingEarly(RootResolver resolver) {
    types = resolver;
    return new EarlyCheck(resolver, this::planFor);
  }

  /** Its fault is reported here, or a reader would give it a place in the input. */
  private QueryPlan planFor(RootType type) {
    if (planned == null) {
      planned =
          Failures.report(
              source.name, options.limits(), () -> planner.plan(type.plan(options.raw())));
    }
    return planned;
  }

  public QueryPlan plan() {
    return plan;
  }

  /** Before any row is read: whether the input has more than one message. */
  public boolean hasSeveralMessages() throws IOException {
    return Failures.report(source.name, options.limits(), input::hasNext);
  }

  /**
   * Before any row is read: the input's one message, in binary. The holder is named in an error.
   */
  public byte[] onlyMessage(String holder) throws IOException {
    if (hasSeveralMessages()) {
      throw Problem.SEVERAL_MESSAGES.fault(holder).report(source.name);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    OutputWriter.write(
        MessageSource.of(requireNonNull(first), plan.type(), plan.type()::plan),
        () -> null,
        Options.DEFAULT.forOutput(""),
        source.name,
        bytes);
    return bytes.toByteArray();
  }

  /** The next row, or null at the end. It must not be called after that. */
  public @Nullable QueryRow next() throws IOException {
    try {
      Cursor row = selection.next();
      while (row == null) {
        current = null; // So that one message is not kept while the next is read.
        current = nextMessage();
        if (current == null) {
          Consumer<Fault> warnings = options.warningsFor(source.name);
          dropped.report(warnings);
          plan.rows.doubts().forEach(warnings);
          return null;
        }
        row = selection.first(current.message.root(plan.schemaPlan));
      }
      dropped.note(row);
      return new QueryRow(requireNonNull(current), row, plan.columns(), false);
    } catch (Fault fault) {
      throw fault.inMessage(count).report(source.name);
    } catch (StackOverflowError e) {
      throw Problem.TOO_DEEP.fault(options.limits().depth()).report(source.name);
    }
  }

  /** What follows the last message that is asked for is not read, and may be damaged. */
  private @Nullable QueriedMessage nextMessage() throws IOException {
    while (count < plan.rows.endMessage() && (first != null || input.hasNext())) {
      count++;
      Message message = first != null ? first : input.next();
      first = null;
      if (count > plan.rows.firstMessage()) {
        return new QueriedMessage(message, options.limits(), source.name, count);
      }
    }
    try {
      plan.rows.checkCount(count);
    } catch (Fault fault) {
      throw fault.report(source.name);
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
