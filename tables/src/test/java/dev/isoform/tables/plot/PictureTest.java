package dev.isoform.tables.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.runtime.ColumnType;
import dev.isoform.testkit.Tools;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
  @BeforeEach
  void requireFont() {
    Tools.requireFont();
  }

  @BeforeAll
  static void needsNoDisplay() {
    System.setProperty("java.awt.headless", "true");
  }

  private static PlotData data(NumberTable table, String x, String... ys) throws IOException {
    return new TableColumns(x, List.of(ys)).read(table);
  }

  private static Svg lines(NumberTable table, String x, String... ys) throws Exception {
    return new Svg(data(table, x, ys), false);
  }

  private static NumberTable of(Double... ys) {
    return new NumberTable(ys.length).with("y", row -> ys[row]);
  }

  @Test
  void axesAndLegendHaveNamesAndUnits() throws Exception {
    NumberTable table =
        new NumberTable(11)
            .with("t", ColumnType.FLOAT64, "s", row -> row * 1.03)
            .with("a.speed", ColumnType.INT32, "m/s", row -> row)
            .with("on", ColumnType.BOOL, "", row -> row > 4);
    assertThat(lines(table, "t", "a.speed", "on").texts())
        .contains("t (s)", "a.speed (m/s), on", "a.speed (m/s)", "on", "0", "10")
        .noneMatch(tick -> tick.contains("1.03"));
  }

  @Test
  void namesStayTextWhateverTheyHold() throws Exception {
    List<String> names = List.of("</text><b a=\"&\">]]>", "温度", "速度", "µ😀", "a\0b\ud800\uffff\nc");
    NumberTable table = new NumberTable(2);
    List<String> plain = names.stream().map(name -> name.replace('=', ' ')).toList();
    plain.forEach(name -> table.with(name, row -> row));
    Svg svg = lines(table, "", plain.toArray(String[]::new));
    assertThat(svg.texts())
        .containsSubsequence(plain.get(0), "温度", "速度", "µ😀", "a\ufffdb\ufffd\ufffd c");
    assertThat(Tools.run(svg.bytes, "xmllint", "--nonet", "--xpath", "count(//*[name()='b'])", "-"))
        .asString(UTF_8)
        .startsWith("0");
  }

  @Test
  void longNameLosesItsMiddleAndKeepsItsUnit() throws Exception {
    String name = "start." + "step.".repeat(60) + "end";
    NumberTable table = new NumberTable(2).with(name, ColumnType.FLOAT64, "K", row -> row);
    assertThat(lines(table, "", name).texts())
        .filteredOn(text -> text.matches("start.*….*end \\(K\\)"))
        .hasSize(2);
  }

  @Test
  void lineBreaksAtNanNullAndInfinityAndALonePointIsADot() throws Exception {
    Svg svg = lines(of(1.0, 2.0, 1.0, Double.NaN, 3.0, null, 1.0, 2.0, 1 / 0.0, 1.0, 3.0), "", "y");
    assertThat(svg.pieces()).extracting(List::size).containsExactly(3, 2, 2, 2);
    assertThat(svg.pieces().get(3).stream().distinct()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "1700000000000000001, 1, t − 1700000000000000000 (ns), 50",
    "1700000000000000000, 600000000, t − 1700000000000000000 (×1e9 ns), 30",
    "9223372036854775800, 1, t − 9223372036854775800 (ns), 50"
  })
  void timestampsGetShortDistinctTicks(BigInteger first, long step, String title, String tick)
      throws Exception {
    NumberTable table =
        new NumberTable(90)
            .with("t", ColumnType.UINT64, "ns", row -> first.add(BigInteger.valueOf(row * step)))
            .with("y", row -> -1 - row / 100.0);
    Svg svg = lines(table, "t", "y");
    assertThat(svg.texts()).contains(title, tick);
    assertThat(svg.points()).extracting(Point2D::getX).hasSize(90).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 7, -1e-300, Double.MAX_VALUE, Double.MIN_VALUE})
  void constantIsALevelLine(double value) throws Exception {
    List<Point2D> points = lines(of(value, value, value), "", "y").points();
    assertThat(points).hasSize(3).allMatch(point -> point.getY() == points.get(0).getY());
  }

  @ParameterizedTest
  @CsvSource({"-1.7e308, 1.7e308", "0, 4.9e-324", "1, 1.0000000000000002"})
  void anyRangeFillsTheAxis(double low, double high) throws Exception {
    List<Point2D> points = lines(of(low, high), "", "y").points();
    assertThat(points.get(0).getY() - points.get(1).getY()).isBetween(300.0, 500.0);
  }

  @ParameterizedTest
  @CsvSource({"sorted, false", "shuffled, false", "sorted, true", "gaps, false"})
  void spikesOfOneSampleSurviveAMillionPoints(String order, boolean dots) throws Exception {
    double[] noise = new Random(1).doubles(1_000_000).toArray();
    noise[123_457] = 10;
    noise[765_431] = -9;
    NumberTable table =
        new NumberTable(noise.length)
            .with("x", row -> order.equals("shuffled") ? row * 611_953L % noise.length : row)
            .with("y", row -> order.equals("gaps") && row % 3 == 0 ? Double.NaN : noise[row]);
    Svg svg = new Svg(data(table, "x", "y"), dots);
    DoubleSummaryStatistics heights =
        svg.points().stream().mapToDouble(Point2D::getY).summaryStatistics();
    assertThat(heights.getMax() - heights.getMin()).isGreaterThan(330);
    assertThat(svg.bytes.length).isLessThan(200_000);
  }

  @Test
  void trackThatIsGoneOverManyTimesStaysATrack() throws Exception {
    NumberTable table =
        new NumberTable(200_000)
            .with("x", row -> Math.cos(row / 500.0))
            .with("y", row -> Math.sin(row / 500.0));
    for (List<Point2D> piece : lines(table, "x", "y").pieces()) {
      for (int i = 1; i < piece.size(); i++) {
        assertThat(piece.get(i).distance(piece.get(i - 1))).isLessThan(3);
      }
    }
  }

  @Test
  void equalInputGivesEqualBytes() throws Exception {
    assertThat(lines(of(1.0, 5.0, 2.0), "", "y").bytes)
        .isEqualTo(lines(of(1.0, 5.0, 2.0), "", "y").bytes);
  }

  @Test
  void pngShowsALonePoint() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Picture(data(of(4.0), "", "y"), "", false).writePng(out);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
    int[] middle = image.getRGB(600, 300, 400, 300, null, 0, 400);
    assertThat(Arrays.stream(middle).filter(color -> color == 0xFF0072B2).count())
        .isBetween(40L, 100L);
  }

  private static NumberTable quantities(String... units) {
    return new NumberTable(units.length)
        .with("q.value", row -> row)
        .with("q.unit", ColumnType.TEXT, "", row -> units[row])
        .with("q.uncertainty", row -> 0);
  }

  @Test
  void quantityPutsItsUnitOnTheAxis() throws Exception {
    assertThat(lines(quantities("keV", "keV"), "", "q").texts()).contains("q (keV)", "row");
  }

  @Test
  void mixedUnitsAreRefused() {
    assertThatThrownBy(() -> data(quantities("keV", "keV", "eV"), "", "q"))
        .hasMessageContaining("\"keV\" at first, but \"eV\" in row 2");
  }

  @Test
  void textIsRefused() {
    assertThatThrownBy(() -> data(quantities("eV"), "", "q.unit"))
        .hasMessage("cannot plot \"q.unit\": it holds text or names, not numbers");
  }

  @Test
  void noRowsAndNoFinitePointsAreRefused() {
    assertThatThrownBy(() -> data(of(), "", "y")).hasMessageEndingWith("there are no rows");
    assertThatThrownBy(() -> data(of(Double.NaN, null), "", "y")).hasMessageContaining("finite");
  }

  @Test
  void withNoYTheOnlyNumbersAreDrawnOrTheChoicesListed() throws Exception {
    assertThat(lines(of(1.0, 2.0), "").texts()).contains("y");
    assertThatThrownBy(() -> data(quantities("eV"), ""))
        .hasMessageEndingWith("there are \"q.value\", \"q.uncertainty\"");
  }
}
