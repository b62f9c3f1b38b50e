package dev.isoform.tables.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.tables.source.SpectrumTable;
import dev.isoform.tables.source.TableSource;
import dev.isoform.tables.source.TableSources;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumColumnsTest {

  private PlotData read(String text, String... ys) throws IOException {
    Input in = Input.of(("# XDI/1.0\n" + text).getBytes(UTF_8), "scan.xdi");
    try (TableSource table = TableSources.open(Isoform.withoutSchema(), in, "", List.of(ys))) {
      return new SpectrumColumns((SpectrumTable) table).read(new TableColumns("", List.of(ys)));
    }
  }

  /** Each column is a name and a shape: it steps up, steps down, is level or is noise. */
  private static String scan(String columns) {
    StringBuilder text = new StringBuilder("# Element.symbol: Fe\n# Column.1: energy eV\n");
    List<String> all = List.of(columns.split(" ", -1));
    for (int i = 0; i < all.size(); i++) {
      text.append("# Column." + (i + 2) + ": " + all.get(i).replaceAll(":.*", "") + "\n");
    }
    text.append("#---\n");
    for (int row = 0; row < 200; row++) {
      text.append(7000 + 2 * row);
      double step = Math.tanh((row - 55) / 3.0);
      for (String column : all) {
        double value =
            switch (column.replaceAll(".*:", "")) {
              case "up" -> 3 + step - row / 150.0;
              case "down" -> 3 - step;
              case "noise" -> 3 + Math.sin(row * row) / 100;
              default -> 5;
            };
        text.append(' ').append(value);
      }
      text.append('\n');
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "i0 itrans:down mutrans:up, mutrans",
    "I0 It:down xmu:up, xmu",
    "itrans:down i0, ln(i0/itrans)",
    "i0 ifluor:up, ifluor/i0",
    "i0 itrans:noise ifluor:up, ifluor/i0",
    "mutrans:noise mufluor:up, mufluor",
    "mutrans:noise murefer:up, mutrans",
    "itrans irefer:down, ln(itrans/irefer)",
    "xmu:down, -xmu",
    "i0 i1:noise Ca_Ka_mca1 Fe_Ka_mca1:up Fe_Ka_mca2:up, sum(Fe channels)/i0"
  })
  void absorptionIsTheFirstSignalThatStepsUp(String columns, String name) throws IOException {
    assertThat(read(scan(columns)).ys).extracting(y -> y.name).containsExactly(name);
  }

  @Test
  void transmissionIsTheLogarithmOfTheRatio() throws IOException {
    PlotData data = read("#---\n# energy i0 itrans\n8000 100 10\n8001 100 0\n");
    assertThat(data.ys.get(0).get(0)).isCloseTo(2.302585, within(1e-6));
    assertThat(data.ys.get(0).get(1)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "degrees, 30, eV, 3954.17",
    "radians, 0.5235988, eV, 3954.17",
    "steps, 30, steps, 30"
  })
  void angleBecomesEnergy(String unit, String angle, String shown, double x) throws IOException {
    PlotData data =
        read(
            "# Column.1: angle %s\n# Column.2: mutrans\n# Mono.d_spacing: 3.13553\n#---\n%s 1.5\n"
                .formatted(unit, angle));
    assertThat(data.x.unit).isEqualTo(shown);
    assertThat(data.x.get(0)).isCloseTo(x, within(0.01));
  }

  @Test
  void chosenColumnsAreDrawnAgainstEnergy() throws IOException {
    PlotData data = read(scan("i0 itrans"), "I0", "behind=itrans");
    assertThat(data.x.name).isEqualTo("energy");
    assertThat(data.ys).extracting(y -> y.name).containsExactly("I0", "behind");
  }

  @Test
  void chiIsDrawnAgainstK() throws IOException {
    PlotData data = read("#---\n# energy k chi\n8000 1 0.5\n8001 2 0.1\n");
    assertThat(List.of(data.x.name, data.ys.get(0).name)).containsExactly("k", "chi");
  }

  @Test
  void otherScansHaveTheirColumnsListed() {
    assertThatThrownBy(() -> read("#---\n# a b c\n1.0 2 3\n2.0 3 4\n"))
        .hasMessageEndingWith("--y; there are \"a\", \"b\", \"c\"");
  }
}
