package dev.isoform.cli;

import static dev.isoform.cli.Operations.ENCODINGS;
import static dev.isoform.cli.Operations.SMALL;
import static dev.isoform.cli.Operations.cold;
import static dev.isoform.cli.Operations.on;
import static dev.isoform.cli.Operations.results;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Difference;
import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Limits;
import dev.isoform.runtime.Struct;
import dev.isoform.schema.IsoformException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The limit on nesting holds, and can be reached, from a caller with a small stack. */
class NestingTest {
  private static final Isoform ISOFORM = cold();
  private static final Isoform GENEROUS = ISOFORM.withLimits(Limits.DEFAULT.withDepth(20_000));
  private static final int LIMIT = 10_000;

  static List<Encoding> encodings() {
    return ENCODINGS;
  }

  private static <T> T onSmallStack(Callable<T> work)
      throws InterruptedException, ExecutionException {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "caller", 512 << 10).start();
    return task.get();
  }

  /** The root is a level too. */
  private static Document nested(Isoform isoform, int levels) {
    Document document = isoform.parse(SMALL);
    Struct link = document.root();
    for (int i = 1; i < levels; i++) {
      link = link.init("next");
    }
    return document;
  }

  private static Struct innermost(Document document) {
    Struct link = document.root();
    while (link.has("next")) {
      link = link.getStruct("next");
    }
    return link;
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void everyOperationReachesTheLimit(Encoding encoding) throws Exception {
    byte[] message = onSmallStack(() -> nested(ISOFORM, LIMIT).toBytes(encoding));
    assertThat(onSmallStack(() -> results(ISOFORM, message, encoding)))
        .containsEntry("validate", "[]")
        .containsEntry("convert", message.length + " bytes, hash " + Arrays.hashCode(message));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void everyOperationRefusesOneLevelMore(Encoding encoding) {
    byte[] message = nested(GENEROUS, LIMIT + 1).toBytes(encoding);
    on(ISOFORM, message, encoding)
        .forEach(
            (name, call) -> assertThat(outcome(call)).as(name).contains("error", "--max-depth"));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void withoutThreadsTheCallersStackIsALimitAndNoCrash(Encoding encoding) {
    byte[] message = nested(ISOFORM, LIMIT).toBytes(encoding);
    Map<String, Callable<String>> usual = on(ISOFORM, message, encoding);
    // How many levels fit a stack depends on how much code the JVM has compiled.
    on(ISOFORM.withLimits(Limits.DEFAULT.withThreads(false)), message, encoding)
        .forEach(
            (name, call) ->
                assertThat(outcome(call))
                    .as(name)
                    .satisfiesAnyOf(
                        refusal -> assertThat(refusal).contains("error", "deep"),
                        result -> assertThat(result).isEqualTo(outcome(usual.get(name)))));
  }

  @Test
  void innermostStructCanBeChangedButNotNestedFurther() throws Exception {
    byte[] message = nested(ISOFORM, LIMIT).toBytes(Encoding.BINARY);
    Document document = ISOFORM.read(message);
    List<Difference> differences =
        onSmallStack(
            () -> {
              innermost(document).set("count", 7);
              return ISOFORM.diff(
                  ISOFORM.read(message), ISOFORM.read(document.toBytes(Encoding.BINARY)));
            });
    assertThat(differences).extracting(Difference::newValue).containsExactly("7");
    innermost(document).init("next");
    assertThat(outcome(() -> document.toText(Encoding.JSON))).contains("error", "--max-depth");
  }

  @Test
  void structThatHoldsItselfIsRefused() {
    Document document = ISOFORM.parse(SMALL);
    Struct link = document.root().getStruct("next");
    link.set("next", link);
    assertThat(outcome(() -> document.toText(Encoding.XML))).contains("error", "--max-depth");
  }

  /** A call's result, or the message of its refusal. */
  private static String outcome(Callable<String> call) {
    try {
      return onSmallStack(call);
    } catch (InterruptedException | ExecutionException e) {
      assertThat(e).cause().isInstanceOf(IsoformException.class);
      return e.getCause().getMessage();
    }
  }
}
