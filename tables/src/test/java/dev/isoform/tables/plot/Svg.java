package dev.isoform.tables.plot;

import java.awt.geom.Point2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A plot as an XML parser sees it. */
final class Svg {
  private static final String FIRST_COLOR = "rgb(0,114,178)";

  final byte[] bytes;
  private final Element root;

  Svg(PlotData data, boolean dots) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Picture(data, "", dots).writeSvg(out);
    bytes = out.toByteArray();
    root =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(bytes))
            .getDocumentElement();
  }

  List<String> texts() {
    return elements("text").map(Element::getTextContent).toList();
  }

  /** The unbroken pieces of the first series, without its sample in the legend. A dot is one. */
  List<List<Point2D>> pieces() {
    List<List<Point2D>> pieces = new ArrayList<>();
    for (Element path : elements("path").toList()) {
      if (path.hasAttribute("clip-path") && stroke(path).equals(FIRST_COLOR)) {
        for (String piece : path.getAttribute("d").substring(1).split("M", -1)) {
          pieces.add(Pattern.compile("L").splitAsStream(piece).map(Svg::point).toList());
        }
      }
    }
    return pieces;
  }

  List<Point2D> points() {
    return pieces().stream().flatMap(List::stream).toList();
  }

  private static Point2D point(String pair) {
    String[] numbers = pair.strip().split(" ", -1);
    return new Point2D.Double(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
  }

  private static String stroke(Element element) {
    return element.hasAttribute("stroke") || !(element.getParentNode() instanceof Element parent)
        ? element.getAttribute("stroke")
        : stroke(parent);
  }

  private Stream<Element> elements(String name) {
    NodeList all = root.getElementsByTagNameNS("http://www.w3.org/2000/svg", name);
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i));
  }
}
