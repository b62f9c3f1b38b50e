package dev.isoform.core.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.core.Circuits;
import dev.isoform.schema.Schema;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class SchemaPlanTest {
  private static StructPlan cell(SchemaPlan plan) {
    return plan.root().struct().field("cells").type.element().struct();
  }

  @Test
  void typeIsPlannedOnceForItsSchema() {
    SchemaPlan plan = Circuits.TYPE.named();
    assertThat(SchemaCatalog.of(plan.schema).root("Circuit").named()).isSameAs(plan);
    assertThat(cell(plan).field("inner").type.struct()).isSameAs(cell(plan));
  }

  @Test
  void rawPlanHasNumbersWhereTheNamedOneHasConcepts() {
    assertThat(cell(Circuits.TYPE.named()).field("name").type.interned).isTrue();
    assertThat(cell(Circuits.TYPE.raw()).field("name").type.indexed()).isFalse();
  }

  @Test
  void threadsThatRaceForAColdPlanGetTheSameOne() throws Exception {
    PlanKey<Object> key = new PlanKey<>(plan -> new Object());
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (int round = 0; round < 20; round++) {
        SchemaCatalog catalog = SchemaCatalog.of(Circuits.newSchema());
        CountDownLatch ready = new CountDownLatch(8);
        Callable<List<Object>> look =
            () -> {
              ready.countDown();
              ready.await();
              SchemaPlan plan = catalog.root("Circuit").named();
              return List.of(plan, cell(plan), plan.table(key));
            };
        for (Future<List<Object>> seen : threads.invokeAll(Collections.nCopies(8, look))) {
          assertThat(seen.get()).isEqualTo(look.call());
        }
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void genericWithEndlessInstancesIsPlannedAsFarAsItIsUsed() {
    String text =
        """
        @0xd1c0ffee0ddba116;
        struct Box(T) { item @0 :T; next @1 :Box(Box(T)); }
        struct Root { box @0 :Box(Text); }
        """;
    SchemaPlan plan =
        SchemaCatalog.of(Schema.parse(Map.of("box.capnp", text.getBytes(UTF_8))))
            .root("Root")
            .named();
    StructPlan box = plan.root().struct().field("box").type.struct();
    assertThat(box.field("item").type.kind).isEqualTo(Kind.TEXT);
    assertThat(box.field("next").type.struct().field("item").type.struct()).isSameAs(box);
  }
}
