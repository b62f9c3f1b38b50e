package dev.isoform.tables.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.TextLayout;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A plot, laid out by XChart. */
public final class Picture {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 500;

  /** A PNG has this many pixels for each unit of length, to be sharp on dense screens. */
  private static final int PNG_SCALE = 2;

  /** XChart would cut a longer entry of the legend itself, and the end of a path says most. */
  private static final int LEGEND_WIDTH = 340;

  /** Okabe and Ito's colors, which people with color blindness can tell apart. */
  private static final int[] COLORS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x999999
  };

  private final Font titleFont = new Font(Font.SANS_SERIF, Font.BOLD, 16);
  private final Font axisFont = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  private final Font legendFont = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private final Font tickFont = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private final Set<Label> labels = new LinkedHashSet<>();
  private final AxisScale horizontal;
  private final AxisScale vertical;
  private final XYChart chart;
  private int seriesCount;

  /**
   * Lays out a plot.
   *
   * @param title empty for the data's own, if it has one
   * @param dots whether to draw points in place of lines
   */
  public Picture(PlotData data, String title, boolean dots) {
    horizontal = AxisScale.of(data, true);
    vertical = AxisScale.of(data, false);
    List<String> legend =
        data.ys.stream().map(y -> Label.fit(withUnit(y), legendFont, LEGEND_WIDTH)).toList();
    boolean oneRow =
        legend.stream().mapToDouble(entry -> Label.width(entry, legendFont) + 50).sum()
            < WIDTH - 120;
    chart = new XYChart(WIDTH, HEIGHT + (oneRow ? 0 : 22 * legend.size()));
    style(oneRow);
    chart.getStyler().setLegendSeriesLineLength(dots ? 5 : 24);
    addTitles(data, title.isEmpty() ? data.title : title);
    for (int i = 0; i < legend.size(); i++) {
      Thinning thinning = new Thinning(data.x, horizontal, data.ys.get(i), vertical);
      Color color = new Color(COLORS[i % COLORS.length]);
      add(dots ? thinning.dots() : thinning.line(), color, dots)
          .setLabel(label(legend.get(i), legendFont, false));
      if (!dots) {
        add(thinning.loneDots(), color, true).setShowInLegend(false);
      }
    }
  }

  /** Fails in one of many ways where Java has no graphics library or finds no font. */
  public static void probeGraphics() {
    Graphics2D canvas = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    canvas.fill(new TextLayout("0", font, canvas.getFontRenderContext()).getOutline(null));
    canvas.dispose();
  }

  private void style(boolean legendInOneRow) {
    XYStyler style = chart.getStyler();
    style.setChartBackgroundColor(Color.WHITE);
    style.setChartPadding(14);
    style.setChartTitleFont(titleFont);
    style.setChartTitlePadding(10);
    style.setLegendFont(legendFont);
    style.setLegendPosition(Styler.LegendPosition.OutsideS);
    style.setLegendLayout(
        legendInOneRow ? Styler.LegendLayout.Horizontal : Styler.LegendLayout.Vertical);
    style.setLegendBorderColor(Color.WHITE);
    style.setAxisTitleFont(axisFont);
    style.setAxisTickLabelsFont(tickFont);
    style.setYAxisLabelAlignment(XYStyler.TextAlignment.Right);
    style.setPlotGridLinesColor(new Color(0xE4E4E4));
    style.setPlotGridLinesStroke(new BasicStroke(1));
    style.setPlotTicksMarksVisible(false);
    style.setAxisTicksLineVisible(false);
    style.setPlotMargin(0);
    style.setPlotContentSize(0.94);
    style.setMarkerSize(5);
    style.setXAxisMin(horizontal.low);
    style.setXAxisMax(horizontal.high);
    style.setYAxisMin(vertical.low);
    style.setYAxisMax(vertical.high);
    style.setXAxisTickLabelsFormattingFunction(this::tick);
    style.setYAxisTickLabelsFormattingFunction(this::tick);
  }

  private String tick(double value) {
    return label(AxisScale.tickLabel(value), tickFont, false);
  }

  private void addTitles(PlotData data, String title) {
    if (!title.isBlank()) {
      chart.setTitle(label(Label.fit(title, titleFont, WIDTH - 140), titleFont, false));
    }
    chart.setXAxisTitle(axisTitle(data.x.name, horizontal, data.x.unit, false));
    boolean oneUnit = data.ys.stream().map(y -> y.unit).distinct().count() == 1;
    String names =
        data.ys.stream().map(y -> oneUnit ? y.name : withUnit(y)).collect(Collectors.joining(", "));
    if (data.ys.size() > 1 && Label.width(names, axisFont) > HEIGHT - 200) {
      names = "value";
    }
    String name = data.quantity.isEmpty() ? names : data.quantity;
    chart.setYAxisTitle(axisTitle(name, vertical, oneUnit ? data.ys.get(0).unit : "", true));
  }

  private String axisTitle(String name, AxisScale scale, String unit, boolean upward) {
    String suffix = scale.suffix(unit.isBlank() ? "" : Label.fit(unit, axisFont, 150));
    double room = (upward ? HEIGHT - 110 : WIDTH - 140) - Label.width(suffix, axisFont);
    return label(Label.fit(name, axisFont, room) + suffix, axisFont, upward);
  }

  private static String withUnit(Series series) {
    return series.unit.isEmpty() ? series.name : series.name + " (" + series.unit + ")";
  }

  private String label(String text, Font font, boolean upward) {
    labels.add(new Label(text, font, upward));
    return text;
  }

  private XYSeries add(Points points, Color color, boolean dots) {
    // The gap at the end keeps XChart from putting ticks at evenly spaced data, however unround.
    double[] xs = new double[points.size() + 1];
    double[] ys = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = points.isGap(i) ? Double.NaN : horizontal.at(points.x(i));
      ys[i] = points.isGap(i) ? Double.NaN : vertical.at(points.y(i));
    }
    XYSeries series = chart.addSeries(String.valueOf(seriesCount++), xs, ys);
    series.setXYSeriesRenderStyle(
        dots ? XYSeries.XYSeriesRenderStyle.Scatter : XYSeries.XYSeriesRenderStyle.Line);
    series.setLineStyle(roundStroke(1.5f));
    series.setLineColor(color);
    series.setMarker(dots ? new Dot() : SeriesMarkers.NONE);
    series.setMarkerColor(color);
    return series;
  }

  private static BasicStroke roundStroke(float width) {
    return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  /** A segment of no length with round ends, which takes a quarter of a circle's bytes in SVG. */
  private static final class Dot extends Marker {
    @Override
    public void paint(Graphics2D canvas, double x, double y, int size) {
      canvas.setStroke(roundStroke(size));
      canvas.draw(new Line2D.Double(x, y, x, y));
    }
  }

  public void writeSvg(OutputStream out) throws IOException {
    SvgGraphics canvas = new SvgGraphics(labels);
    chart.paint(canvas, chart.getWidth(), chart.getHeight());
    canvas.write(chart.getWidth(), chart.getHeight(), out);
  }

  public void writePng(OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * chart.getWidth(),
            PNG_SCALE * chart.getHeight(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.scale(PNG_SCALE, PNG_SCALE);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    chart.paint(canvas, chart.getWidth(), chart.getHeight());
    canvas.dispose();
    // By default ImageIO would write through a temporary file, and wrap the output's failures.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    bytes.writeTo(out);
  }
}
