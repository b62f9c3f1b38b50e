package dev.isoform.json.read;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.FastPath;
import dev.isoform.core.codec.PositionedReader;
import dev.isoform.core.io.ReadAhead;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.json.mapping.Mapping;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the messages of any JSON or YAML input, by way of a library's parser. */
public final class TreeReader implements FastPath.Library, PositionedReader {
  private static final long LOOK_AHEAD = 1 << 18;

  /** What labels and other names look like to a schema that lacks their overlay. */
  private static final Set<Problem> MISREADINGS =
      Set.of(
          Problem.WRONG_TYPE,
          Problem.UNKNOWN_KEY,
          Problem.UNKNOWN_ENUMERANT,
          Problem.DANGLING_LABEL);

  private final boolean yaml;
  private final Source source;
  private final DecodeContext context;
  private final TokenCursor in;

  private final ParserWarnings warnings = new ParserWarnings();
  private @Nullable Token ahead;
  private long count;

  /** The parser, if it is JSON's. */
  private final @Nullable JsonEvents json;

  private long position = -1;

  public TreeReader(boolean yaml, Source source, DecodeContext context) throws IOException {
    this.context = context;
    this.yaml = yaml;
    this.source = source;
    json = yaml ? null : new JsonEvents(source);
    in = json == null ? open(warnings) : tokens(json);
    if (hasNext() && ahead == Token.OBJECT) {
      RootKeys.readLeading(in, context, true);
    }
  }

  private TokenCursor open(ParserWarnings found) throws IOException {
    return tokens(yaml ? new YamlTokens(new YamlNodes(source, found)) : new JsonEvents(source));
  }

  private TokenCursor tokens(ReadAhead.Parser parser) {
    return new TokenCursor(new ReadAhead(source, parser), context.warnings());
  }

  @Override
  public long position() {
    return position;
  }

  private void noteEnd() {
    position = json == null ? -1 : Objects.requireNonNullElse(json.ends.poll(), -1L);
  }

  /** Reads the value of the key {@code $header}. */
  static void header(TokenCursor in, DecodeContext context) throws IOException {
    context.readHeader(
        in,
        Mapping.HEADER,
        assembler -> new StructReader(in, assembler, false, null).value(in.next(), null));
  }

  @Override
  public boolean hasNext() throws IOException {
    if (ahead == null) {
      ahead = in.next();
      warnings.deliver(ahead == Token.END ? Long.MAX_VALUE : in.line(), context.warnings());
    }
    return ahead != Token.END;
  }

  @Override
  public Message next() throws IOException {
    Token first = requireNonNull(ahead);
    ahead = null;
    Assembler assembler = null;
    try {
      if (++count > 1 && first == Token.OBJECT) {
        RootKeys.readLeading(in, context, false);
      }
      boolean raw = first == Token.OBJECT && RootKeys.readRawMark(in, context);
      assembler = context.assembler(raw, in);
      new StructReader(
              in, assembler, raw || context.indices() != DecodeContext.Indices.NAMED, context)
          .root(first);
    } catch (Fault fault) {
      throw assembler == null ? fault : cause(assembler.locate(fault));
    } finally {
      warnings.deliver(in.line() + 1, context.warnings());
    }
    noteEnd();
    return assembler.finish();
  }

  /** The fault to report for the first message, which may name its overlay after its labels. */
  private Fault cause(Fault fault) throws IOException {
    SchemaPlan plan = context.root().likelyPlan();
    if (count > 1
        || plan == null
        || !MISREADINGS.contains(fault.problem)
        || !source.replayable()
        || source.unbounded()) {
      return fault;
    }
    // Other input must fail soon, however long it is.
    boolean likely = plan.rootType.catalog.suggestedOverlay().isPresent();
    try {
      RootKeys.findLate(
          open(new ParserWarnings()),
          Mapping.All.of(plan).of(plan.root().struct()),
          likely ? Long.MAX_VALUE : LOOK_AHEAD);
      return fault;
    } catch (Fault other) {
      return other.problem == Problem.MISPLACED_OVERLAY ? other : fault;
    }
  }

  @Override
  public void skip() throws IOException {
    in.skip(requireNonNull(ahead));
    noteEnd();
    ahead = null;
    count++;
  }
}
