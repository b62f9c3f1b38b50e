package dev.isoform.core.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.core.limits.ResourceLimits;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class DeepStackTest {
  private static final ResourceLimits LIMITS = ResourceLimits.DEFAULT;

  private static Thread threadFor(int depth, ResourceLimits limits) {
    return DeepStack.call(depth, limits, Thread::currentThread);
  }

  private static int recurse(int levels) {
    return levels == 0 ? 0 : 1 + recurse(levels - 1);
  }

  @Test
  void onlyDeepWorkLeavesTheCallersThread() {
    assertThat(threadFor(DeepStack.SHALLOW - 1, LIMITS)).isSameAs(Thread.currentThread());
    assertThat(threadFor(DeepStack.SHALLOW, LIMITS)).isNotSameAs(Thread.currentThread());
    assertThat(threadFor(5000, new ResourceLimits(10_000, 0, false)))
        .isSameAs(Thread.currentThread());
  }

  @Test
  void deepWorkHasRoomAndMovesOnlyOnce() {
    DeepStack.run(
        5000,
        LIMITS,
        () -> {
          assertThat(recurse(500_000)).isEqualTo(500_000);
          assertThat(threadFor(6000, LIMITS)).isSameAs(Thread.currentThread());
        });
  }

  @Test
  void failureReachesTheCallerUnchanged() {
    IOException failure = new IOException();
    assertThatThrownBy(
            () ->
                DeepStack.run(
                    5000,
                    LIMITS,
                    () -> {
                      throw failure;
                    }))
        .isSameAs(failure);
  }

  @Test
  void interruptReachesTheWorkAndStaysSet() {
    Thread caller = Thread.currentThread();
    assertThatThrownBy(
            () ->
                DeepStack.run(
                    5000,
                    LIMITS,
                    () -> {
                      caller.interrupt();
                      new CountDownLatch(1).await();
                    }))
        .isInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
