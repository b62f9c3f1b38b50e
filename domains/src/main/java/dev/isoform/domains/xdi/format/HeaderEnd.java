package dev.isoform.domains.xdi.format;

import java.io.IOException;
import java.util.List;

/**
 * Finds the first row. The header ends at its line of dashes, so a line before that is no row, even
 * where it starts with a number: it is the rest of a long line that an editor wrapped. But the
 * dashes may be missing, and comments in the header or the table may be ruled with dashes too. The
 * line of labels tells those cases apart.
 */
final class HeaderEnd {
  /** How far ahead dashes are looked for. libxdifile reads no longer file. */
  private static final int MOST_LINES = 16_384;

  private final Lines lines;
  private String firstColumn = "energy";
  private List<String> lastComment = List.of();
  private boolean afterDashes;

  /** The number of the line of dashes that the header is known to reach. */
  private int knownEnd;

  HeaderEnd(Lines lines) {
    this.lines = lines;
  }

  /** Whether the present line is the first row. It must be asked of each line in turn. */
  boolean isFirstRow(HeaderLine line) throws IOException {
    if (line.commented()) {
      note(line);
      return false;
    }
    // After the dashes, a line with any number in it is a faulty row, and not a row of labels.
    boolean likeRow =
        line.startsTable()
            || (afterDashes
                && Scan.words(line.text()).stream()
                    .anyMatch(word -> Numerals.parse(word).isPresent()));
    return likeRow && line.number() > knownEnd && !headerGoesOn(line);
  }

  private void note(HeaderLine line) {
    afterDashes |= line.dashes();
    lastComment = line.between(0).outer() ? lastComment : Scan.words(line.body());
    Scan.Entry field = line.entry();
    if (field.name().equalsIgnoreCase("Column.1") && !Scan.words(field.value()).isEmpty()) {
      firstColumn = Scan.words(field.value()).get(0);
    }
  }

  private boolean headerGoesOn(HeaderLine line) throws IOException {
    boolean labelsBefore = areLabels(lastComment);
    if (afterDashes && labelsBefore && lastComment.size() == Scan.words(line.text()).size()) {
      return false;
    }
    boolean[] passedDashes = {false};
    List<HeaderLine> ahead =
        lines.peek(
            MOST_LINES,
            next -> {
              passedDashes[0] |= next.dashes();
              return passedDashes[0] && !next.commented();
            });
    HeaderLine dashes = ahead.stream().filter(HeaderLine::dashes).findFirst().orElse(null);
    if (dashes == null) {
      return false;
    }
    List<HeaderLine> before = ahead.subList(0, ahead.indexOf(dashes));
    List<HeaderLine> after = ahead.subList(before.size(), ahead.size());
    boolean anyRow = line.numeric() || before.stream().anyMatch(HeaderLine::numeric);
    boolean labelsAfter =
        after.stream().anyMatch(next -> next.commented() && areLabels(Scan.words(next.body())));
    boolean rowsAfter = !after.get(after.size() - 1).commented();
    boolean goesOn =
        afterDashes
            ? !anyRow || (labelsAfter && !labelsBefore)
            : !anyRow || labelsAfter || (rowsAfter && !labelsBefore);
    knownEnd = goesOn ? dashes.number() : knownEnd;
    return goesOn;
  }

  /** Only its first word tells a line of labels from a comment. */
  private boolean areLabels(List<String> words) {
    return !words.isEmpty() && words.get(0).equalsIgnoreCase(firstColumn);
  }
}
