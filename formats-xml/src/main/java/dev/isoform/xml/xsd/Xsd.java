package dev.isoform.xml.xsd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.plan.TypeUses;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.xml.Vocabulary;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Generates XML Schema 1.0 for the XML that the converter writes, raw XML aside. */
public final class Xsd {
  private Xsd() {}

  /**
   * The files, by name: for each schema file {@code NAME.xsd}, and {@code NAME.iso.xsd} which it
   * imports.
   *
   * @param root the one root type; if null, those that are evident or else every top-level struct
   * @throws IsoformException if two schema files would give the same name
   */
  public static SortedMap<String, String> generate(Schema schema, @Nullable StructDecl root) {
    SortedMap<String, String> files = new TreeMap<>();
    if (root != null) {
      FileDecl named =
          schema.requested().stream()
              .filter(file -> file.id() == root.fileId())
              .findFirst()
              .orElse(schema.requested().get(0));
      add(files, schema, named, List.of(root));
      return files;
    }
    List<StructDecl> evident = TypeUses.roots(schema);
    for (FileDecl file : schema.requested()) {
      List<StructDecl> roots = evident.stream().filter(it -> it.fileId() == file.id()).toList();
      if (roots.isEmpty()) {
        roots =
            TypeUses.declaredIn(schema, file).stream()
                .filter(struct -> struct.scopeId() == file.id())
                .toList();
      }
      add(files, schema, file, roots);
    }
    return files;
  }

  private static void add(
      Map<String, String> files, Schema schema, FileDecl file, List<StructDecl> roots) {
    String base = file.name().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*\\z", "");
    String own = base + ".xsd";
    String iso = base + ".iso.xsd";
    if (files.containsKey(own) || files.containsKey(iso)) {
      throw new IsoformException(
          Finding.error(
              "output-clash",
              file.place(),
              "another schema file also gives " + own + "; generate them into separate folders"));
    }
    Types types = new Types();
    Reserved reserved = new Reserved();
    ComplexTypes complex = new ComplexTypes(types, reserved);
    List<Node> elements = new ArrayList<>();
    for (StructDecl root : roots) {
      elements.add(complex.root(SchemaCatalog.of(schema).root(root).named()));
    }
    String namespace = Vocabulary.namespace(roots.isEmpty() ? file : roots.get(0));
    String location = URLEncoder.encode(iso, UTF_8).replace("+", "%20");
    elements.addAll(types.definitions());
    JaxbNames jaxb = new JaxbNames();
    files.put(
        own,
        start(namespace, namespace)
            .with(Node.of("import", "namespace", Vocabulary.ISO, "schemaLocation", location))
            .documented(file)
            .with(jaxb.bind(elements, ""))
            .document());
    // With a location on the way back, xmllint warns unless the user spells the path alike.
    files.put(
        iso,
        start(namespace, Vocabulary.ISO)
            .with(Node.of("import", "namespace", namespace))
            .with(jaxb.bind(reserved.definitions(namespace), "Iso"))
            .document());
  }

  private static Node start(String namespace, String target) {
    return Node.of("schema")
        .set("xmlns:xs", XMLConstants.W3C_XML_SCHEMA_NS_URI)
        .set("xmlns:t", namespace)
        .set("xmlns:iso", Vocabulary.ISO)
        .set("xmlns:jaxb", JaxbNames.NAMESPACE)
        .set("jaxb:version", "3.0")
        .set("targetNamespace", target)
        .set("elementFormDefault", "qualified");
  }
}
