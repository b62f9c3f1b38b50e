package dev.isoform.jaxb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.codegen.model.ModelClasses;
import dev.isoform.codegen.model.SupportMode;
import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.JavaCompiler;
import dev.isoform.testkit.Tools;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The compiled model classes of one root, with a stock JAXB context and the converter. */
final class Generated {
  final Class<?> root;
  private final Isoform isoform;
  private final JAXBContext context;

  Generated(Schema schema, String type, Class<?> root) throws JAXBException {
    this.root = root;
    isoform = Isoform.of(schema).withType(type);
    context = JAXBContext.newInstance(root);
  }

  /** A schema whose classes go in {@code p.model.test}. */
  static Schema schema(String declarations) {
    String head = "@0xd000000000000001; using Iso = import \"/isoform.capnp\";\n";
    return Schema.parse(Map.of("test.capnp", (head + declarations).getBytes(UTF_8)));
  }

  static Generated of(Schema schema, String type, SupportMode mode) throws Exception {
    return compile(schema, type, sources(schema, type, mode));
  }

  static Map<String, String> sources(Schema schema, String type, SupportMode mode) {
    return ModelClasses.generate(schema, schema.struct(type).orElseThrow(), "p", mode);
  }

  /** Compiles generated sources, and any of a user's that are among them. */
  static Generated compile(Schema schema, String type, Map<String, String> files) throws Exception {
    String path =
        files.keySet().stream()
            .filter(name -> name.endsWith("/" + type + ".java") && !name.contains("/support/"))
            .findFirst()
            .orElseThrow();
    ClassLoader loader = JavaCompiler.compile(files, "-Xdoclint:all,-missing");
    return new Generated(
        schema, type, loader.loadClass(path.replace(".java", "").replace('/', '.')));
  }

  static byte[] canonical(byte[] binary) {
    return Tools.run(binary, "capnp", "convert", "--quiet", "binary:canonical");
  }

  byte[] convert(byte[] input, Encoding to) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    isoform.withOutput(to, Compression.NONE).convert(new ByteArrayInputStream(input), out);
    return out.toByteArray();
  }

  byte[] binary(String text) throws IOException {
    return convert(text.getBytes(UTF_8), Encoding.BINARY);
  }

  Object unmarshal(String xml) throws JAXBException {
    return context.createUnmarshaller().unmarshal(new StringReader(xml));
  }

  String marshal(Object objects) throws JAXBException {
    Marshaller marshaller = context.createMarshaller();
    marshaller.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, true);
    StringWriter xml = new StringWriter();
    marshaller.marshal(objects, xml);
    return xml.toString();
  }

  /** Checks both ways through the objects: stock JAXB on the converter's XML, and the one call. */
  void assertSurvives(byte[] binary) throws Exception {
    byte[] expected = canonical(binary);
    Object objects = unmarshal(new String(convert(binary, Encoding.XML), UTF_8));
    callEveryGetter(objects);
    assertThat(canonical(binary(marshal(objects)))).isEqualTo(expected);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Models.write(Models.read(new ByteArrayInputStream(binary), root), out, Encoding.BINARY);
    assertThat(canonical(out.toByteArray())).isEqualTo(expected);
  }

  /** Looking must change nothing. */
  private void callEveryGetter(Object objects) throws ReflectiveOperationException {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> waiting = new ArrayDeque<>(List.of(objects));
    while (!waiting.isEmpty()) {
      Object next = waiting.remove();
      if (next instanceof List<?> list) {
        list.stream().filter(Objects::nonNull).limit(100).forEach(waiting::add);
      } else if (next.getClass().getPackageName().equals(root.getPackageName()) && seen.add(next)) {
        for (Method method : next.getClass().getMethods()) {
          if (method.getName().matches("(get|is|has)[A-Z].*|which")) {
            Optional.ofNullable(method.invoke(next)).ifPresent(waiting::add);
          }
        }
      }
    }
  }

  /** Calls a static method of the user's class {@code Use}. */
  Object call(String name, Object... arguments) throws Exception {
    for (Method method : root.getClassLoader().loadClass("user.Use").getMethods()) {
      if (method.getName().equals(name)) {
        try {
          return method.invoke(null, arguments);
        } catch (InvocationTargetException e) {
          if (e.getCause() instanceof Error error) {
            throw error;
          }
          throw (Exception) e.getCause();
        }
      }
    }
    throw new NoSuchMethodException(name);
  }
}
