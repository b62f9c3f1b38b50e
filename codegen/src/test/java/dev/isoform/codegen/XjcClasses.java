package dev.isoform.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.tools.xjc.Driver;
import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.JavaCompiler;
import dev.isoform.xml.xsd.Xsd;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamWriter;

/** The classes that XJC makes of a generated XSD, with no bindings file. */
final class XjcClasses {
  final Map<String, String> sources = new TreeMap<>();
  private final JAXBContext context;
  private final Isoform isoform;

  XjcClasses(Path parent, Path file, String type, String... options) throws Exception {
    Schema schema = Schema.load(file);
    isoform = Isoform.of(schema).withType(type);
    Path folder = Files.createTempDirectory(parent, "xjc");
    for (Map.Entry<String, String> xsd :
        Xsd.generate(schema, schema.struct(type).orElseThrow()).entrySet()) {
      Files.writeString(folder.resolve(xsd.getKey()), xsd.getValue());
    }
    compile(folder.resolve(file.getFileName().toString().replace(".capnp", ".xsd")), options);
    ClassLoader loader = JavaCompiler.compile(sources, "-Xlint:-cast");
    List<Class<?>> factories = new ArrayList<>();
    for (String path : sources.keySet()) {
      if (path.endsWith("/ObjectFactory.java")) {
        factories.add(loader.loadClass(path.replace(".java", "").replace('/', '.')));
      }
    }
    context = JAXBContext.newInstance(factories.toArray(Class<?>[]::new));
  }

  private void compile(Path xsd, String... options) throws Exception {
    Path out = Files.createDirectory(xsd.resolveSibling("java"));
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-quiet", "-encoding", "UTF-8", "-d", out.toString(), xsd.toString()));
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    PrintStream printer = new PrintStream(report, true, UTF_8);
    int status = Driver.run(arguments.toArray(String[]::new), printer, printer);
    assertThat(report.toString(UTF_8)).isEmpty();
    assertThat(status).isZero();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path source : files.filter(Files::isRegularFile).toList()) {
        sources.put(out.relativize(source).toString().replace('\\', '/'), Files.readString(source));
      }
    }
  }

  /** Asserts that a message's XML means the same once JAXB has read and written it. */
  void keep(byte[] message) throws Exception {
    byte[] xml = xml(message);
    Unmarshaller unmarshaller = context.createUnmarshaller();
    unmarshaller.setEventHandler(event -> false);
    Object value = unmarshaller.unmarshal(new ByteArrayInputStream(xml));
    Marshaller marshaller = context.createMarshaller();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    XMLStreamWriter woodstox = XMLOutputFactory.newFactory().createXMLStreamWriter(out, "UTF-8");
    marshaller.marshal(value, woodstox);
    woodstox.close();
    String expected = new String(xml, UTF_8);
    assertThat(new String(xml(out.toByteArray()), UTF_8)).isEqualTo(expected);
    // JAXB's own writer leaves a tab in an attribute bare, and any parser makes that a space.
    if (!expected.contains("&#9;")) {
      for (boolean indented : new boolean[] {false, true}) {
        out.reset();
        marshaller.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, indented);
        marshaller.marshal(value, out);
        assertThat(new String(xml(out.toByteArray()), UTF_8)).isEqualTo(expected);
      }
    }
  }

  /** Likewise for JSON with single quotes for double. */
  void keep(String json) throws Exception {
    keep(json.replace('\'', '"').getBytes(UTF_8));
  }

  private byte[] xml(byte[] message) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    isoform
        .withOutput(Encoding.XML, Compression.NONE)
        .convert(new ByteArrayInputStream(message), out);
    return out.toByteArray();
  }
}
