package dev.isoform.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.domains.xdi.Spectrum;
import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Stage;
import dev.isoform.schema.Finding;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Beamlines' files, and the answers that libxdifile gave for them. */
class XdiFilesTest {
  /** Faults that leave no table to convert. */
  private static final Pattern UNREADABLE = Pattern.compile("faulty/bad_(01|13|14|16|17)\\.xdi");

  @TempDir Path folder;

  @Test
  void everyReadableFileKeepsItsLinesAndBitsThroughEachEncoding() throws IOException {
    for (String[] row : answers()) {
      if (UNREADABLE.matcher(row[0]).matches()) {
        continue;
      }
      Path file = Tools.shared("data/xdi").resolve(row[0]);
      List<Object> content = content(file);
      for (Encoding encoding : Encoding.values()) {
        if (!encoding.isNative()) {
          Isoform isoform = Isoform.withoutSchema();
          isoform.withOutput(encoding, Compression.NONE).convert(file, folder.resolve("held"));
          isoform.withInput(encoding).convert(folder.resolve("held"), folder.resolve("back.xdi"));
          assertThat(content(folder.resolve("back.xdi")))
              .as(file + " " + encoding)
              .isEqualTo(content);
        }
      }
    }
  }

  @Test
  void verdictsAreThoseOfTheLibrary() throws IOException {
    for (String[] row : answers()) {
      Path file = Tools.shared("data/xdi").resolve(row[0]);
      List<Finding> findings = Isoform.withoutSchema().validate(file, Stage.ALL);
      int read = Integer.parseInt(row[1]);
      assertThat(codes(findings, "read").stream().distinct())
          .as(row[0])
          .isEqualTo(read == 0 ? List.of() : List.of(read));
      assertThat(findings.stream().anyMatch(f -> f.severity() == Finding.Severity.ERROR))
          .as(row[0])
          .isEqualTo(read < 0 || !row[3].equals("0"));
      if (read >= 0) {
        assertThat(mask(findings, "required")).as(row[0]).isEqualTo(row[3]);
        assertThat(mask(findings, "recommended")).as(row[0]).isEqualTo(row[4]);
        assertThat(items(findings, file)).as(row[0]).isEqualTo(row[5]);
        Spectrum spectrum = Spectrum.read(file);
        assertThat(spectrum.columnNames()).as(row[0]).hasSize(Integer.parseInt(row[7]));
        assertThat(spectrum.rows()).as(row[0]).isEqualTo(Integer.parseInt(row[8]));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"01,1", "13,31", "14,36", "15,29", "16,30", "17,29", "19,8", "22,8", "24,8"})
  void errorNamesItsTrueLine(String number, int line) {
    Path file = Tools.shared("data/xdi/faulty/bad_" + number + ".xdi");
    assertThat(Cli.attempt(Cli.NOTHING, "validate", file, "--level", "syntax").refusal())
        .startsWith(file + ":" + line + ":");
  }

  @Test
  void columnWhoseLabelHasASpaceBesideItIsFoundByItsField() throws IOException {
    String text = "# XDI/1.0\n# Column.2: i0\n#---\n# Mono Energy i0 it\n1 2 3\n2 7 4\n";
    Path file = Files.writeString(folder.resolve("in.xdi"), text);
    Cli result = Cli.attempt(Cli.NOTHING, "get", file, "columns[label=i0].values[1]");
    assertThat(result.exit).as(result.err).isZero();
    assertThat(result.out).asString().contains("value: 7");
  }

  private static List<String[]> answers() throws IOException {
    List<String> lines = Files.readAllLines(Tools.shared("data/xdi/libxdifile.tsv"));
    assertThat(lines).hasSizeGreaterThan(1);
    return lines.stream().skip(1).map(line -> line.split("\t", -1)).toList();
  }

  private static List<Integer> codes(List<Finding> findings, String stage) {
    return findings.stream()
        .map(Finding::alias)
        .filter(alias -> alias != null && alias.stage().equals(stage))
        .map(Finding.Alias::code)
        .toList();
  }

  private static String mask(List<Finding> findings, String stage) {
    return String.valueOf(codes(findings, stage).stream().mapToInt(code -> code).sum());
  }

  /** Each name is taken from the line that its finding points at. */
  private static String items(List<Finding> findings, Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    StringJoiner items = new StringJoiner(",").setEmptyValue("-");
    for (Finding finding : findings) {
      if (finding.alias() != null && finding.alias().stage().equals("item")) {
        String line = lines.get((int) finding.place().line() - 1);
        items.add(line.substring(1, line.indexOf(':')).strip() + "=" + finding.alias().code());
      }
    }
    return items.toString();
  }

  /** A file's lines and the bits of its numbers, by a reader that shares nothing with Isoform's. */
  private static List<Object> content(Path file) throws IOException {
    List<Object> content = new ArrayList<>();
    boolean comments = false;
    List<String> lines = Files.readAllLines(file);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (isRow(line)) {
        content.add(
            Stream.of(line.split("\\s+"))
                .map(
                    word ->
                        Double.doubleToRawLongBits(Double.parseDouble(word.replace("nan", "NaN"))))
                .toList());
      } else if (line.matches("#\\s*(/{3,}|-{3,})")) {
        comments = line.endsWith("/");
      } else if (i == 0 || (i + 1 < lines.size() && isRow(lines.get(i + 1).strip()))) {
        content.add(line.substring(Math.min(1, line.length())).strip().replaceAll("\\s+", " "));
      } else if (comments && !line.isEmpty()) {
        content.add(line.replaceFirst("^# ?", ""));
      } else {
        content.add(line.replaceFirst("^#\\s*", "").replaceFirst(":\\s*", ":"));
      }
    }
    content.removeIf(""::equals);
    return content;
  }

  private static boolean isRow(String line) {
    return !line.isEmpty() && "-+.0123456789".indexOf(line.charAt(0)) >= 0;
  }
}
