package dev.isoform.cli.shipped;

import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One page of the manual. */
record Page(Path file, String text) {
  private static final Pattern FENCED =
      Pattern.compile("^( *)```([^\n]*)\n(.*?)^\\1```$", Pattern.MULTILINE | Pattern.DOTALL);

  /** A fenced block. Its kind is what follows the opening fence. */
  record Block(String kind, int line, String text) {}

  /** The README, the page for contributors, and each page under docs. */
  static List<Page> all() throws IOException {
    List<Page> pages =
        new ArrayList<>(
            List.of(
                read(Tools.root().resolve("README.md")),
                read(Tools.root().resolve("CONTRIBUTING.md"))));
    try (Stream<Path> files = Files.walk(Tools.root().resolve("docs"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".md")).sorted().toList()) {
        pages.add(read(file));
      }
    }
    return pages;
  }

  static Page read(Path file) throws IOException {
    return new Page(file, Files.readString(file));
  }

  List<Block> blocks() {
    return FENCED
        .matcher(text)
        .results()
        .map(
            block ->
                new Block(
                    block.group(2).strip(),
                    (int) text.substring(0, block.start()).lines().count() + 1,
                    block.group(3).indent(-block.group(1).length())))
        .toList();
  }

  /** The targets of links to the project's own files. */
  List<String> links() {
    return inProse("(?m)\\]\\(([^):\\s]+)\\)(?=(?:[^`\n]*`[^`\n]*`)*[^`\n]*$)").toList();
  }

  /** The headings, as GitHub spells them in a link. */
  List<String> anchors() {
    return inProse("(?m)^#+ (.*)")
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private Stream<String> inProse(String pattern) {
    String prose = FENCED.matcher(text).replaceAll("");
    return Pattern.compile(pattern).matcher(prose).results().map(found -> found.group(1));
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
