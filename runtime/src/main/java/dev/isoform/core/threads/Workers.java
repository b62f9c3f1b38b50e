package dev.isoform.core.threads;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Collection;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Helper threads whose failures surface, unchanged, in the thread that waits for them. */
public final class Workers {
  /** How often a waiting thread looks whether the helpers still live. */
  private static final long PATIENCE_MILLISECONDS = 200;

  private final ExecutorService threads;

  /** Memory can run out between two tasks too. The thread then dies, and strands what is queued. */
  private volatile @Nullable Throwable crash;

  /** A stack size of 0 is the JVM's usual. */
  public Workers(String name, int count, long stack) {
    Thread.UncaughtExceptionHandler onWorkerCrash = (thread, cause) -> crash = cause;
    threads =
        Executors.newFixedThreadPool(
            count,
            work -> {
              Thread thread = new Thread(null, work, name, stack);
              thread.setDaemon(true);
              thread.setUncaughtExceptionHandler(onWorkerCrash);
              return thread;
            });
  }

  public <T> Future<T> submit(Callable<T> work) {
    return threads.submit(work);
  }

  /** Drops what has not started, and waits for what has, since it uses the caller's stream. */
  public void stop(Collection<? extends Future<?>> queued) {
    for (Future<?> task : queued) {
      task.cancel(false);
    }
    threads.shutdown();
    try {
      threads.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  public void interrupt() {
    threads.shutdownNow();
  }

  public <T> T result(Future<T> task) throws IOException {
    while (true) {
      try {
        return task.get(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        checkAlive();
      } catch (InterruptedException e) {
        throw interrupted();
      } catch (ExecutionException e) {
        throw rethrow(requireNonNull(e.getCause()));
      }
    }
  }

  /** The next thing that a task gives, or null if it ended without giving more. */
  public <T> @Nullable T take(BlockingQueue<T> given, Future<?> task) throws IOException {
    try {
      while (true) {
        boolean ended = task.isDone();
        T next = given.poll(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
        if (next != null || ended) {
          return next;
        }
        checkAlive();
      }
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private void checkAlive() throws IOException {
    Throwable cause = crash;
    if (cause != null) {
      throw rethrow(cause);
    }
  }

  public static IOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("interrupted");
  }

  /** Throws what is unchecked, and returns the rest for the caller to throw. */
  public static IOException rethrow(Throwable cause) {
    if (cause instanceof Error error) {
      throw error;
    } else if (cause instanceof RuntimeException failure) {
      throw failure;
    }
    return (IOException) cause;
  }
}
