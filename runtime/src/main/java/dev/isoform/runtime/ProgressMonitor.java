package dev.isoform.runtime;

import dev.isoform.core.io.Source;
import dev.isoform.core.present.Presenter;
import dev.isoform.ops.convert.ProgressMeter;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Shows the progress of a conversion. Any thread may call its methods, but may see a slightly old
 * value.
 */
public final class ProgressMonitor {
  private volatile @Nullable Source source;
  private volatile WeakReference<Presenter> presenter = new WeakReference<>(null);

  final ProgressMeter meter =
      new ProgressMeter() {
        @Override
        public void reading(Source input) {
          source = input;
        }

        @Override
        public void writing(Presenter message) {
          presenter = new WeakReference<>(message);
        }
      };

  /** Creates a monitor to pass to {@link Isoform#withProgress}. */
  public ProgressMonitor() {}

  /** Returns how much of the input has been read, from 0 to 1. */
  public double read() {
    Source input = source;
    return input == null ? 0 : input.progress();
  }

  /** Returns how much of the current message has been written as text, from 0 to 1. */
  public double written() {
    Presenter message = presenter.get();
    return message == null ? 0 : message.progress();
  }
}
