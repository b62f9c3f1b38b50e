package dev.isoform.ops.patch;

import dev.isoform.core.path.DataPath;
import dev.isoform.core.path.PathSyntaxException;
import dev.isoform.core.problem.Problem;
import java.util.List;

/**
 * A path that a user gave, which may start with the number of a message.
 *
 * @param message which message of the file it starts in; -1 where it does not say
 */
public record FilePath(String text, long message, List<DataPath.Step> steps) {
  /** Raises a fault for a malformed path. */
  public static FilePath parse(String text) {
    try {
      List<DataPath.Step> steps = DataPath.parse(text).steps();
      return !steps.isEmpty() && steps.get(0) instanceof DataPath.Position first
          ? new FilePath(text, first.index(), steps.subList(1, steps.size()))
          : new FilePath(text, -1, steps);
    } catch (PathSyntaxException e) {
      throw Problem.BAD_PATH.fault(Problem.quote(text), e.position, e.expected);
    }
  }

  /** Whether it leads into the message of this number, counted from 0. */
  boolean chooses(long number, boolean last) {
    if (message < 0 && !last) {
      throw Problem.WHICH_MESSAGE.fault(DataPath.ROOT.at(0).then(steps));
    } else if (last && message > number) {
      throw Problem.PATH_STEP.fault("[" + message + "]", "the last message is [" + number + "]");
    }
    return message < 0 || message == number;
  }
}
