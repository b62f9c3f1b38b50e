package dev.isoform.jaxb.support;

import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAnyAttribute;
import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** The envelope of a root. It is kept as the XML that was read. */
@XmlAccessorType(XmlAccessType.NONE)
@XmlType(
    name = "iso.Header",
    propOrder = {"elements", "escapes"})
public final class EnvelopeHeader {
  @XmlAnyAttribute private Map<QName, String> attributes = new HashMap<>();
  @XmlAnyElement private List<Element> elements = new ArrayList<>();

  @XmlElement(name = "field", namespace = ModelStruct.ISO)
  private List<EscapedValue> escapes = new ArrayList<>();

  EnvelopeHeader() {}

  /** JAXB writes a tab in an attribute as it is, and a parser then makes it a space. */
  @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // JAXB calls it.
  private void afterUnmarshal(Unmarshaller unmarshaller, Object parent) {
    EscapedValue.parts(attributes, "")
        .forEach(
            (name, value) -> {
              if (!PercentText.fitsAttribute(value)) {
                attributes.remove(new QName(name));
                escapes.add(
                    new EscapedValue(
                        name, Map.of("text", PercentText.toPercent("the header", value))));
              }
            });
    elements.forEach(EnvelopeHeader::protect);
  }

  private static void protect(Element element) {
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        protect(inner);
      }
    }
    for (int i = element.getAttributes().getLength() - 1; i >= 0; i--) {
      Attr attribute = (Attr) element.getAttributes().item(i);
      if (!PercentText.fitsAttribute(attribute.getValue())) {
        Element escape = element.getOwnerDocument().createElementNS(ModelStruct.ISO, "iso:field");
        escape.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:iso", ModelStruct.ISO);
        escape.setAttributeNS(null, "name", attribute.getName());
        escape.setAttributeNS(
            null, "text", PercentText.toPercent("the header", attribute.getValue()));
        element.appendChild(escape);
        element.removeAttributeNode(attribute);
      }
    }
  }
}
