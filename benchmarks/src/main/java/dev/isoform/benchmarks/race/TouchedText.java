package dev.isoform.benchmarks.race;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Isoform's text as people and their tools leave it. */
enum TouchedText {
  COMMENTS("comments", "json", "xml", "yaml"),
  CRLF("CRLF", "json", "xml", "yaml"),
  TABS("tabs for indentation", "json", "xml"),
  SORTED("Python's json, sorted keys", "json"),
  XMLLINT("xmllint --format", "xml"),
  PYYAML("PyYAML's block style", "yaml");

  private static final String SORT =
      "import json,sys; json.dump(json.load(sys.stdin), sys.stdout, indent=2, sort_keys=True)";
  private static final String BLOCKS =
      "import sys,yaml; yaml.dump(yaml.load(sys.stdin, yaml.CSafeLoader), sys.stdout, yaml.CSafeDumper)";

  final String title;
  private final String encodings;

  TouchedText(String title, String... encodings) {
    this.title = title;
    this.encodings = String.join(" ", encodings);
  }

  /** Makes the changed copy, and returns whether it suits the encoding and its tool is at hand. */
  boolean make(String encoding, Path text, Path copy) throws IOException, InterruptedException {
    if (!encodings.contains(encoding)) {
      return false;
    }
    List<String> tool =
        switch (this) {
          case SORTED -> List.of("python3", "-c", SORT);
          case PYYAML -> List.of("python3", "-c", BLOCKS);
          case XMLLINT -> List.of("xmllint", "--huge", "--format", "-");
          default -> List.of();
        };
    if (!tool.isEmpty()) {
      return new Stopwatch(tool).from(text).to(copy).works();
    }
    try (BufferedReader in = Files.newBufferedReader(text);
        Writer out = Files.newBufferedWriter(copy)) {
      long number = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        out.write(change(line, ++number, encoding));
      }
    }
    return true;
  }

  private String change(String line, long number, String encoding) {
    if (this == CRLF) {
      return line + "\r\n";
    } else if (this == TABS) {
      String content = line.stripLeading();
      return "\t".repeat((line.length() - content.length()) / 2) + content + "\n";
    }
    String comment =
        switch (encoding) {
          case "json" -> " // checked by hand";
          case "xml" -> " <!-- checked by hand -->";
          default -> " # checked by hand";
        };
    return number % 10 == 0 ? line + comment + "\n" : line + "\n";
  }
}
