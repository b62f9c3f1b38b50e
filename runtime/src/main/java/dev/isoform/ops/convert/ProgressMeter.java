package dev.isoform.ops.convert;

import dev.isoform.core.io.Source;
import dev.isoform.core.present.Presenter;

/**
 * Is told what is being read and written, so that another thread can watch how far that has come.
 */
public interface ProgressMeter {
  ProgressMeter NONE = new ProgressMeter() {};

  default void reading(Source source) {}

  default void writing(Presenter presenter) {}
}
