package dev.isoform.core.threads;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.limits.ResourceLimits;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Gives recursive work a stack that holds the deepest data that the limits allow. Shallow work
 * stays on the caller's thread. Deeper work moves to a thread with a large stack while the caller
 * waits.
 */
public final class DeepStack {
  /** The nesting that any thread's stack holds. */
  public static final int SHALLOW = 100;

  /** Room for one level of data, with the groups in it. It is reserved, and used only if needed. */
  private static final long LEVEL = 16 << 10;

  private static final long MOST = 4L << 30;

  /** By stack size. A thread stays for a second, since one input may go deep many times. */
  private static final Map<Long, ExecutorService> POOLS = new ConcurrentHashMap<>();

  private DeepStack() {}

  /** Work that gives a result. */
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  /** Work that gives none. */
  public interface Action<E extends Exception> {
    void run() throws E;
  }

  /** The size of a stack that holds all that the limits allow. */
  public static long bytes(ResourceLimits limits) {
    return Math.min(MOST, LEVEL * (limits.depth() + 256L));
  }

  /** Runs work that nests so many levels deep. */
  public static <E extends Exception> void run(int depth, ResourceLimits limits, Action<E> action)
      throws E {
    if (suffices(depth, limits)) {
      action.run();
    } else {
      var unused =
          DeepStack.<Boolean, E>handOver(
              bytes(limits),
              () -> {
                action.run();
                return true;
              });
    }
  }

  /** Runs work that nests so many levels deep, and returns its result. */
  public static <T, E extends Exception> T call(int depth, ResourceLimits limits, Work<T, E> work)
      throws E {
    return suffices(depth, limits) ? work.run() : handOver(bytes(limits), work);
  }

  private static boolean suffices(int depth, ResourceLimits limits) {
    return depth < SHALLOW
        || !limits.threads()
        || (Thread.currentThread() instanceof DeepThread deep && deep.size >= bytes(limits));
  }

  @SuppressWarnings("unchecked") // The work throws no other checked exception.
  private static <T, E extends Exception> T handOver(long size, Work<T, E> work) throws E {
    AtomicReference<@Nullable Thread> worker = new AtomicReference<>();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Future<T> task =
        POOLS
            .computeIfAbsent(size, DeepStack::pool)
            .submit(
                () -> {
                  Thread.currentThread().setContextClassLoader(loader);
                  worker.set(Thread.currentThread());
                  try {
                    return work.run();
                  } finally {
                    synchronized (worker) {
                      worker.set(null);
                    }
                  }
                });
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          // The work uses the caller's streams, so it must end before the caller goes on.
          interrupted = true;
          synchronized (worker) {
            Thread running = worker.get();
            if (running != null) {
              running.interrupt();
            }
          }
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (E) requireNonNull(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static ExecutorService pool(long size) {
    return new ThreadPoolExecutor(
        0,
        Integer.MAX_VALUE,
        1,
        TimeUnit.SECONDS,
        new SynchronousQueue<>(),
        work -> new DeepThread(work, size));
  }

  private static final class DeepThread extends Thread {
    final long size;

    DeepThread(Runnable work, long size) {
      super(null, work, "isoform-deep", size);
      this.size = size;
      setDaemon(true);
    }
  }
}
