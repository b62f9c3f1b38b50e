package dev.isoform.jaxb;

import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Place;
import dev.isoform.schema.Schema;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;

/** Joins one root class to its schema, by way of XML. */
final class ModelBinding {
  private static final ClassValue<ModelBinding> ALL =
      new ClassValue<>() {
        @Override
        protected ModelBinding computeValue(Class<?> root) {
          return new ModelBinding(root);
        }
      };

  final Isoform isoform;
  private final Schema schema;
  private final JAXBContext context;
  private final String name;

  private ModelBinding(Class<?> root) {
    name = root.getName();
    XmlRootElement element = root.getAnnotation(XmlRootElement.class);
    if (element == null) {
      throw new IllegalArgumentException(name + " is not a root; generate its classes with --type");
    }
    try {
      schema = Schema.parse(sources(root));
      isoform = Isoform.of(schema).withType(element.name());
      context = JAXBContext.newInstance(root);
    } catch (ReflectiveOperationException | JAXBException e) {
      throw new IllegalArgumentException(name + " cannot be used as a model class: " + e, e);
    }
  }

  static ModelBinding of(Class<?> root) {
    return ALL.get(root);
  }

  private static Map<String, byte[]> sources(Class<?> root) throws ReflectiveOperationException {
    Class<?> carrier =
        Class.forName(root.getPackageName() + ".support.Sources", true, root.getClassLoader());
    Map<String, byte[]> sources = new LinkedHashMap<>();
    ((Map<?, ?>) carrier.getMethod("files").invoke(null))
        .forEach((file, content) -> sources.put((String) file, (byte[]) content));
    return EarlierClasses.sources(root, sources);
  }

  Object toObjects(Document document) throws IOException {
    XmlBuffer xml = new XmlBuffer();
    // Text can name an overlay that the classes lack, whose labels they would take for numbers.
    Document own =
        document.schema().overlays().equals(schema.overlays())
            ? document
            : isoform.withInput(Encoding.BINARY).read(document.toBytes(Encoding.BINARY));
    own.write(xml, Encoding.XML);
    // The converter has applied its own limits, and wrote this text itself.
    XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
    parsers.setProperty("jdk.xml.maxElementDepth", 0);
    parsers.setProperty("jdk.xml.elementAttributeLimit", 0);
    parsers.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    parsers.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    parsers.setProperty("jdk.xml.maxXMLNameLimit", Integer.MAX_VALUE);
    try {
      return context.createUnmarshaller().unmarshal(parsers.createXMLStreamReader(xml.input()));
    } catch (JAXBException | XMLStreamException e) {
      throw invalid(e);
    }
  }

  Document toDocument(Object root) throws IOException {
    XmlBuffer xml;
    try {
      xml = DeepMarshaller.marshal(context, root);
    } catch (JAXBException | IllegalArgumentException e) {
      throw invalid(e);
    }
    return isoform.withInput(Encoding.XML).read(xml.input());
  }

  private IsoformException invalid(Exception failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return new IsoformException(
        Finding.error("invalid-model", Place.of(name), String.valueOf(cause.getMessage())));
  }
}
