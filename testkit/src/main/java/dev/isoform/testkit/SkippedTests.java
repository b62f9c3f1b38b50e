package dev.isoform.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Ends a Maven build by saying which groups of tests were skipped, and what would enable each. */
public final class SkippedTests {
  private SkippedTests() {}

  /**
   * Runs inside Maven, in the first module, and takes the root of the checkout. Maven has no phase
   * that follows all modules, so the summary is printed when its JVM exits.
   */
  public static void main(String[] arguments) {
    long start = System.currentTimeMillis();
    Runnable print =
        () ->
            new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8)
                .print(summary(Path.of(arguments[0]), start));
    // The plugin does away with its own thread group and class loader when this method returns.
    Thread hook = new Thread(Thread.currentThread().getThreadGroup().getParent(), print);
    hook.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** That of the reports written since a time; empty if there are none. */
  static String summary(Path root, long since) {
    Map<String, Integer> counts = new TreeMap<>();
    Map<String, Set<String>> modules = new TreeMap<>();
    List<Path> reports;
    try (Stream<Path> files =
        Files.find(
            root,
            5,
            (file, facts) ->
                String.valueOf(file.getFileName()).matches("TEST-.*\\.xml")
                    && facts.lastModifiedTime().toMillis() >= since)) {
      reports = files.toList();
      for (Path report : reports) {
        NodeList skipped =
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(report.toFile())
                .getElementsByTagName("skipped");
        for (int i = 0; i < skipped.getLength(); i++) {
          String reason = reason((Element) skipped.item(i));
          counts.merge(reason, 1, Integer::sum);
          modules
              .computeIfAbsent(reason, key -> new TreeSet<>())
              .add(root.relativize(report).getName(0).toString());
        }
      }
    } catch (IOException | ParserConfigurationException | SAXException e) {
      return "Cannot tell which tests were skipped: " + e.getMessage() + "\n";
    }
    if (counts.isEmpty()) {
      return reports.isEmpty() ? "" : "No test was skipped.\n";
    }
    StringBuilder text = new StringBuilder("Tests that were skipped, and why:\n");
    counts.forEach(
        (reason, count) ->
            text.append(
                "%5d  %s\n       in %s\n"
                    .formatted(
                        count, reason, String.join(", ", modules.getOrDefault(reason, Set.of())))));
    return text.toString();
  }

  /** A disabled test has a message. One whose assumption failed has a stack trace. */
  private static String reason(Element skipped) {
    String said = skipped.getAttribute("message") + "\n" + skipped.getTextContent();
    return said.strip()
        .lines()
        .findFirst()
        .orElse("no reason is given")
        .replaceFirst(".*(Assumption failed:|==>) ", "");
  }
}
