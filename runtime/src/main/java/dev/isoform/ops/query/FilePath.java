package dev.isoform.ops.query;

import dev.isoform.core.path.DataPath;
import dev.isoform.core.path.PathSyntaxException;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.util.List;
import java.util.function.Function;

/**
 * A path that a user gave, which may start with the number of a message.
 *
 * @param message which message of the file it starts in; -1 where it does not say
 */
public record FilePath(String text, long message, List<DataPath.Step> steps) {
  /** Raises a fault for a malformed path. */
  public static FilePath parse(String text) {
    List<DataPath.Step> steps = steps(text, DataPath::parse);
    return !steps.isEmpty() && steps.get(0) instanceof DataPath.Position first
        ? new FilePath(text, first.index(), steps.subList(1, steps.size()))
        : new FilePath(text, -1, steps);
  }

  /** The steps of any path that a user gave. It raises a fault for a malformed one. */
  static List<DataPath.Step> steps(String text, Function<String, DataPath> parser) {
    try {
      return parser.apply(text).steps();
    } catch (PathSyntaxException e) {
      throw Problem.BAD_PATH.fault(Problem.quote(text), e.position, e.expected);
    }
  }

  /** Whether it leads into the message of this number, counted from 0. */
  public boolean chooses(long number, boolean last) {
    if (message < 0 && !last) {
      throw Problem.WHICH_MESSAGE.fault(DataPath.ROOT.at(0).then(steps));
    } else if (last && message > number) {
      throw pastTheEnd(message, number);
    }
    return message < 0 || message == number;
  }

  static Fault pastTheEnd(long message, long last) {
    return Problem.PATH_STEP.fault("[" + message + "]", "the last message is [" + last + "]");
  }
}
