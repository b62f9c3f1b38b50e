package dev.isoform.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Place;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import picocli.CommandLine.Option;

/** Gathers what goes wrong in a command, prints it, and gives the exit status. */
final class Report {
  static final int INVALID = 1;
  static final int USAGE = 2;

  /** These say that an argument is missing or malformed, and nothing about the data. */
  private static final Set<String> USAGE_CODES =
      Set.of(
          "bad-path",
          "needs-column",
          "needs-overlay",
          "needs-rows",
          "needs-schema",
          "needs-type",
          "needs-version",
          "output-name",
          "same-column-name");

  enum Style {
    TEXT,
    JSON
  }

  @Option(
      names = "--report",
      paramLabel = "text|json",
      order = 90,
      description =
          "How to print errors and warnings (default text). JSON goes to standard output, or"
              + " to standard error if the data goes to standard output.")
  private Style style = Style.TEXT;

  private final List<Finding> findings = new ArrayList<>();
  private int status;

  /** Writes a command's own keys of a JSON report. */
  interface Keys {
    void write(JsonGenerator json) throws IOException;
  }

  Keys more = json -> {};

  boolean json() {
    return style == Style.JSON;
  }

  /** One part of a command. */
  interface Action {
    void run() throws IOException;
  }

  /** Runs one part of a command, and returns whether it went well. */
  boolean attempt(String file, Action action) {
    try {
      action.run();
      return true;
    } catch (IsoformException e) {
      e.findings().forEach(this::add);
    } catch (FileSystemException e) {
      String reason =
          e instanceof NoSuchFileException
              ? "no such file"
              : e instanceof AccessDeniedException ? "permission denied" : e.getReason();
      fail(USAGE, "file", Objects.requireNonNullElse(e.getFile(), file), String.valueOf(reason));
    } catch (IOException e) {
      fail(USAGE, "file", file, String.valueOf(e.getMessage()));
    } catch (InvalidPathException e) {
      fail(USAGE, "file", e.getInput(), e.getReason());
    } catch (OutOfMemoryError e) {
      fail(
          INVALID,
          "memory",
          file,
          "out of memory at "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; allow more with JAVA_OPTS=-Xmx<size>");
    } catch (NoClassDefFoundError e) {
      fail(
          USAGE,
          "usage",
          "isoform",
          "cannot load "
              + e.getMessage()
              + "; Parquet and plots need lib/tables/* on the class path");
    } catch (RuntimeException e) {
      StackTraceElement[] trace = e.getStackTrace();
      fail(
          INVALID,
          "internal",
          file,
          "internal error, which is a bug in Isoform: "
              + e
              + (trace.length == 0 ? "" : " in " + trace[0]));
    }
    return false;
  }

  int count() {
    return findings.size();
  }

  /** Ends the message of the chosen errors with a note, leaving out the first so many findings. */
  void addNote(int from, String note, Predicate<Finding> chosen) {
    findings
        .subList(from, findings.size())
        .replaceAll(
            old ->
                old.severity() == Finding.Severity.ERROR && chosen.test(old)
                    ? new Finding(
                        old.severity(),
                        old.code(),
                        old.place(),
                        old.path(),
                        old.message() + note,
                        old.excerpt(),
                        old.alias())
                    : old);
  }

  void add(Finding finding) {
    if (finding.code().equals("unsafe-edits")
        && findings.stream().anyMatch(old -> old.code().equals(finding.code()))) {
      // It is about the schema, so once is enough for any number of files.
      return;
    }
    findings.add(finding);

    boolean usage = USAGE_CODES.contains(finding.code());
    status =
        Math.max(
            status, finding.severity() == Finding.Severity.WARNING ? 0 : usage ? USAGE : INVALID);
  }

  void fail(int exit, String code, String file, String message) {
    findings.add(Finding.error(code, Place.of(file), message));
    status = Math.max(status, exit);
  }

  /** Whether standard output is free for words beside the findings. */
  boolean forPeople() {
    return style == Style.TEXT;
  }

  /** Prints the findings, and returns the exit status. */
  int finish(Console console, boolean dataOnStandardOutput) throws IOException {
    if (style == Style.JSON) {
      json(dataOnStandardOutput ? console.err : console.text);
      return status;
    }
    for (Finding finding : findings) {
      console.err.println(finding);
      if (!finding.excerpt().isEmpty()) {
        excerpt(finding, console.err);
      }
    }
    return status;
  }

  private static void excerpt(Finding finding, PrintWriter err) {
    String line = finding.excerpt().replaceAll("[\\p{Cc}&&[^\\t]]", " ");
    int before = (int) Math.max(0, finding.place().column() - 1);
    err.println("  " + line);
    if (before <= line.length()) {
      err.println("  " + line.substring(0, before).replaceAll("[^\\t]", " ") + "^");
    }
  }

  private void json(PrintWriter out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
    json.writeStartObject();
    json.writeArrayFieldStart("findings");
    for (Finding finding : findings) {
      Place place = finding.place();
      json.writeStartObject();
      json.writeStringField("code", finding.code());
      json.writeStringField("severity", finding.severity().name().toLowerCase(Locale.ROOT));
      json.writeStringField("file", place.file());
      if (place.line() > 0) {
        json.writeNumberField("line", place.line());
        json.writeNumberField("column", place.column());
      } else if (place.offset() >= 0) {
        json.writeNumberField("offset", place.offset());
      }
      json.writeStringField("path", finding.path());
      json.writeStringField("message", finding.message());
      Finding.Alias alias = finding.alias();
      if (alias != null) {
        json.writeObjectFieldStart(alias.tool());
        json.writeStringField("stage", alias.stage());
        json.writeNumberField("code", alias.code());
        json.writeEndObject();
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    more.write(json);
    json.writeEndObject();
    json.flush();
    out.println();
  }
}
