package dev.isoform.conformance;

import dev.isoform.conformance.Result.Verdict;
import dev.isoform.schema.Finding;
import dev.isoform.schema.Place;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The results of {@link Kit#run}. */
public final class Results {
  private static final String ROW = "%-10s%8s%8s%8s%9s\n";
  private static final int LONGEST_NAME = 100;

  private final String implementation;
  private final List<Result> all;

  Results(String implementation, List<Result> all) {
    this.implementation =
        Result.printable(
            implementation.substring(0, Math.min(implementation.length(), LONGEST_NAME)));
    this.all = List.copyOf(all);
  }

  /** Returns the name that the implementation gave; empty if it gave none. */
  public String implementation() {
    return implementation;
  }

  /**
   * Returns the unexpected failures. The run has passed if there are none. Instead of a file name,
   * each has the id of its check, like {@code core/flags/read-xml}.
   */
  public List<Finding> findings() {
    return failures().stream()
        .map(each -> Finding.error("nonconforming", Place.of(each.id()), each.explanation()))
        .toList();
  }

  /**
   * Returns how many checks are {@code passed}, {@code failed}, {@code known} and {@code skipped}.
   */
  public Map<String, Long> counts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Verdict verdict : Verdict.values()) {
      counts.put(verdict.name().toLowerCase(Locale.ROOT), count(all, verdict));
    }
    return counts;
  }

  /** Returns a text table of how many checks of each level had each outcome. */
  public String table() {
    StringBuilder table =
        new StringBuilder(ROW.formatted("Level", "Passed", "Failed", "Known", "Skipped"));
    groups().forEach((group, results) -> table.append(row(group, results)));
    return table.append(row("total", all)).toString();
  }

  /** Writes JUnit XML, in which known failures count as skipped. The stream is left open. */
  public void writeJUnit(OutputStream out) throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      start(xml, "testsuites", implementation, all);
      for (Map.Entry<String, List<Result>> group : groups().entrySet()) {
        start(xml, "testsuite", group.getKey(), group.getValue());
        for (Result result : group.getValue()) {
          testCase(xml, result);
        }
        xml.writeCharacters("\n");
        xml.writeEndElement();
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.flush();
      out.write('\n');
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  List<Result> all() {
    return all;
  }

  List<Result> failures() {
    return all.stream().filter(result -> result.verdict() == Verdict.FAILED).toList();
  }

  Map<String, List<Result>> groups() {
    return all.stream()
        .collect(Collectors.groupingBy(Result::group, LinkedHashMap::new, Collectors.toList()));
  }

  private static String row(String name, List<Result> results) {
    return ROW.formatted(
        name,
        count(results, Verdict.PASSED),
        count(results, Verdict.FAILED),
        count(results, Verdict.KNOWN),
        count(results, Verdict.SKIPPED));
  }

  static long count(List<Result> results, Verdict verdict) {
    return results.stream().filter(result -> result.verdict() == verdict).count();
  }

  private static void start(XMLStreamWriter xml, String element, String name, List<Result> results)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    xml.writeAttribute("name", name);
    xml.writeAttribute("tests", Integer.toString(results.size()));
    xml.writeAttribute("failures", Long.toString(count(results, Verdict.FAILED)));
    xml.writeAttribute("errors", "0");
    xml.writeAttribute(
        "skipped", Long.toString(count(results, Verdict.SKIPPED) + count(results, Verdict.KNOWN)));
  }

  private static void testCase(XMLStreamWriter xml, Result result) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", "conformance." + result.group());
    xml.writeAttribute("name", result.id());
    if (result.verdict() != Verdict.PASSED) {
      xml.writeStartElement(result.verdict() == Verdict.FAILED ? "failure" : "skipped");
      xml.writeAttribute(
          "message",
          (result.verdict() == Verdict.KNOWN ? "known failure: " : "") + result.message());
      xml.writeCharacters(result.section());
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }
}
