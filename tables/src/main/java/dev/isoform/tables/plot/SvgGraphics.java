package dev.isoform.tables.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Batik's SVG canvas, adapted to how XChart draws. XChart fills the outlines of letters, which are
 * turned back into text here. It also draws each segment alone, and these are joined into paths.
 */
final class SvgGraphics extends SVGGraphics2D {
  /** The labels that have been laid out. It grows while the chart is painted. */
  private final Collection<Label> labels;

  private final Set<Label> written = new HashSet<>();
  private final Map<Label, List<Float>> outlines = new HashMap<>();
  private final Path2D path = new Path2D.Double();

  /** The color, stroke and clip of the segments in {@link #path}. */
  private @Nullable Graphics2D pathStyle;

  SvgGraphics(Collection<Label> labels) {
    super(context(), false);
    this.labels = labels;
  }

  private static SVGGeneratorContext context() {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(1);
      return context;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void draw(Shape shape) {
    if (!(shape instanceof Line2D line)) {
      endPath();
      super.draw(shape);
      return;
    }
    if (pathStyle == null
        || !pathStyle.getColor().equals(getColor())
        || !pathStyle.getStroke().equals(getStroke())
        || !Objects.equals(pathStyle.getClipBounds(), getClipBounds())) {
      endPath();
      pathStyle = (Graphics2D) create();
    }
    // A dot is a segment of no length, and shows only as a piece of its own.
    if (!line.getP1().equals(path.getCurrentPoint()) || line.getP1().equals(line.getP2())) {
      path.moveTo(line.getX1(), line.getY1());
    }
    path.lineTo(line.getX2(), line.getY2());
  }

  private void endPath() {
    if (pathStyle != null) {
      pathStyle.draw(path);
      pathStyle = null;
      path.reset();
    }
  }

  @Override
  public void fill(Shape shape) {
    endPath();
    List<Float> outline = coordinates(shape);
    // Letters that the font lacks all look alike, so labels that match are taken in their order.
    Label label =
        labels.stream()
            .filter(known -> outlines.computeIfAbsent(known, this::outline).equals(outline))
            .min(Comparator.comparing(written::contains))
            .orElse(null);
    if (label == null) {
      super.fill(shape);
      return;
    }
    written.add(label);
    Graphics2D text = (Graphics2D) create();
    text.transform(turn(label));
    text.setFont(label.font());
    text.drawString(label.text(), 0, 0);
  }

  private List<Float> outline(Label label) {
    return coordinates(
        new TextLayout(label.text(), label.font(), getFontRenderContext()).getOutline(turn(label)));
  }

  private static AffineTransform turn(Label label) {
    return AffineTransform.getQuadrantRotateInstance(label.upward() ? -1 : 0);
  }

  private static List<Float> coordinates(Shape shape) {
    List<Float> all = new ArrayList<>();
    float[] segment = new float[6];
    for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
      steps.currentSegment(segment);
      // Adding zero turns -0 into 0.
      all.add(segment[0] + 0f);
      all.add(segment[1] + 0f);
    }
    return all;
  }

  /** Batik's own writer would add a DOCTYPE, which makes XML parsers go to the network. */
  void write(int width, int height, OutputStream out) throws IOException {
    endPath();
    Element root = getRoot();
    root.setAttribute("width", String.valueOf(width));
    root.setAttribute("height", String.valueOf(height));
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    StringWriter text = new StringWriter();
    try {
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      writer.transform(new DOMSource(root), new StreamResult(text));
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
    out.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + text + "\n").getBytes(UTF_8));
  }
}
