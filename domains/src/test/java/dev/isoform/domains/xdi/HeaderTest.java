package dev.isoform.domains.xdi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Struct;
import dev.isoform.schema.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the header ends, and what the columns are called. */
class HeaderTest {
  private static final String TOP =
      """
      # XDI/1.0
      # Column.1: energy eV
      # Element.symbol: Cu
      # Element.edge: K
      # Mono.d_spacing: 3.1355
      """;
  private static final String ROWS = "8900 2 3\n8901 2 3\n";

  @TempDir Path folder;
  private final List<Finding> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'# Scan.regions: -200 -30 10\\n-30 25 0.5\\n# Sample.name: foil'|7",
        "'# Scan.regions: -200\\n-30 25 0.5\\n\\n1 2 3'|7 9",
        "'# Sample.prep: ground for\\n5 minutes'|7",
        "'# ///\\n# pellet\\n10 mg in boron nitride'|8",
        "'# ///\\n# energy steps were\\n10 0.5 2'|8",
        "'# ///\\n# -----\\n# pellet\\nwith 10 mg\\n# -----\\nnan'|9 11",
        "'# ///\\n# -----\\n# the regions were\\n-30 25 0.5'|9"
      })
  void wrappedLineStaysInTheHeader(String header, String lines) throws IOException {
    Path file = write(header.translateEscapes() + "\n#----\n# energy i0 it\n" + ROWS);
    Spectrum spectrum = Spectrum.read(file, warnings::add);
    assertThat(spectrum.columnNames()).containsExactly("energy", "i0", "it");
    assertThat(spectrum.column(0)).containsExactly(8900, 8901);
    assertThat(warnings).extracting(Finding::code).containsOnly("xdi-layout");
    assertThat(warnings)
        .extracting(finding -> String.valueOf(finding.place().line()))
        .containsExactly(lines.split(" "));
    assertSurvivesRewriting(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-30 25 0.5\n#---\n8900 2 3\n8901 2 3\n",
        "# energy i0 it\n8900 2 3\n8901 2 3\n#-----\n",
        "# energy i0 it\n8900 2 3\n#-----\n8901 2 3\n",
        "8900 2 3\n8901 2 3\n#-----\n# the end\n",
        "#---\n8900 2 3\n#---\n8901 2 3\n",
        "#---\n# energy i0 it\n8900 2 3\n#---\n# energy i0 it\n8901 2 3\n"
      })
  void rowsAreFoundWithNoLabelsOrWithDashesAmongThem(String rest) throws IOException {
    assertThat(Spectrum.read(write(rest), warnings::add).column(0)).containsExactly(8900, 8901);
    assertThat(warnings).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'# Column.2: i0\\n# Column.3: it', Mono Energy  i0  it, energy i0 it",
    "'# Column.2: i0 nA\\n# Column.3: it', energy it, energy i0 it",
    "'# Sample.name: foil', Mono Energy  i0  mu t, energy i0 mu_t"
  })
  void labelsThatDoNotFitGiveWayToTheFields(String fields, String line, String labels)
      throws IOException {
    Path file = write(fields.translateEscapes() + "\n#---\n# " + line + "\n" + ROWS);
    Struct root = Isoform.withoutSchema().withWarnings(warnings::add).read(file).root();
    assertThat(root.getList("columns", Struct.class))
        .extracting(column -> String.valueOf(column.get("label")))
        .containsExactly(labels.split(" "));
    assertThat(root.getList("breaks", Struct.class).get(0).get("comment")).isEqualTo(line);
    assertThat(warnings).extracting(Finding::code).containsExactly("xdi-layout");
    assertSurvivesRewriting(file);
  }

  private Path write(String rest) throws IOException {
    return Files.writeString(folder.resolve("in.xdi"), TOP + rest);
  }

  private void assertSurvivesRewriting(Path file) throws IOException {
    Isoform isoform = Isoform.withoutSchema();
    isoform.convert(file, folder.resolve("first.json"));
    isoform.convert(folder.resolve("first.json"), folder.resolve("back.xdi"));
    isoform.convert(folder.resolve("back.xdi"), folder.resolve("second.json"));
    assertThat(folder.resolve("second.json")).hasSameTextualContentAs(folder.resolve("first.json"));
  }
}
