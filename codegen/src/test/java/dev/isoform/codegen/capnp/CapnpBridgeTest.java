package dev.isoform.codegen.capnp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.capnp.CapnpBridge;
import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Wrapping;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.JavaCompiler;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.capnproto.BuilderArena.AllocationStrategy;
import org.capnproto.DecodeException;
import org.capnproto.MessageBuilder;
import org.capnproto.MessageReader;
import org.capnproto.ReaderOptions;
import org.capnproto.Serialize;
import org.capnproto.StructFactory;
import org.capnproto.StructList;
import org.capnproto.StructReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated readers become documents and back, and the C++ tool sees the same message. */
class CapnpBridgeTest {
  private static final String SCHEMA =
      """
      @0xd1b7a54c90e3f268;
      struct Point { x @0 :Int32; y @1 :Int32; }
      struct Label { text @0 :Text; }
      struct Empty {}
      struct Node {
        name @0 :Text;
        next @1 :Node;
        points @2 :List(Point);
        children @3 :List(Node);
        blob @4 :Data;
        %s
      }
      """;
  private static final String NEWER_FIELDS =
      """
      weight @5 :Float64; labels @6 :List(Label); flags @7 :List(Bool); empty @8 :Empty;
      empties @9 :List(Empty); words @10 :List(List(Text)); voids @11 :List(Void);
      """;
  private static final String CHILD =
      """
      (name = "child", points = [(x = 3, y = -4)], weight = 2.5, empty = (), empties = [(), ()],
       labels = [(text = "a"), (text = "b")], flags = [true, false, true],
       words = [["one", "two"], []], voids = [void, void])
      """;
  private static final String TREE =
      "(name = \"top\", next = %s, children = [(blob = \"x\"), %1$s])".formatted(CHILD);

  @TempDir static Path folder;
  private static Path newer;
  private static Isoform nodes;
  private static StructFactory<?, ?> factory;

  @BeforeAll
  static void compileBindings() throws Exception {
    newer = Files.writeString(folder.resolve("newer.capnp"), SCHEMA.formatted(NEWER_FIELDS));
    Schema schema =
        Schema.load(Files.writeString(folder.resolve("tree.capnp"), SCHEMA.formatted("")));
    nodes = Isoform.of(schema).withType("Node");
    ClassLoader classes = JavaCompiler.compile(CapnpBindings.generate(schema, "p"));
    factory =
        (StructFactory<?, ?>) classes.loadClass("p.TreeCapnp$Node").getField("factory").get(null);
  }

  /** One-word segments make the C++ tool write far and double-far pointers. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 1024})
  void unknownFieldsSurviveInAnyNumberOfSegments(int segmentWords) throws IOException {
    byte[] message = capnp(TREE, "text:binary", "--segment-size=" + segmentWords);
    StructReader reader = Serialize.read(ByteBuffer.wrap(message)).getRoot(factory);
    assertThat(canonical(CapnpBridge.from(nodes, reader))).isEqualTo(capnp(TREE, "text:canonical"));
  }

  @Test
  void aDocumentBecomesAReaderAndComesBackUnchanged() throws Exception {
    Document document = nodes.read(new ByteArrayInputStream(capnp(TREE, "text:binary")));
    StructReader reader = CapnpBridge.toReader(document, factory);
    assertThat(call(call(reader, "getNext"), "getName")).hasToString("child");
    assertThat(canonical(CapnpBridge.from(nodes, reader))).isEqualTo(capnp(TREE, "text:canonical"));
  }

  @Test
  void aFieldOrListElementBecomesADocument() throws Exception {
    StructReader root =
        Serialize.read(ByteBuffer.wrap(capnp(TREE, "text:binary"))).getRoot(factory);
    byte[] child = capnp(CHILD, "text:canonical");
    assertThat(canonical(CapnpBridge.from(nodes, (StructReader) call(root, "getNext"))))
        .isEqualTo(child);
    assertThat(canonical(CapnpBridge.from(nodes, element(root, "getChildren", 1))))
        .isEqualTo(child);
  }

  @Test
  void anElementOfAListOfNumbersBecomesAStruct() throws Exception {
    long threeInt32s = 3L << 35 | 4L << 32 | 1;
    StructReader root = flat(3L << 48, 0, 0, threeInt32s, 8L << 32 | 7, 9);
    Document point = CapnpBridge.from(nodes.withType("Point"), element(root, "getPoints", 1));
    assertThat(canonical(point)).isEqualTo(words(1L << 32, 8).array());
  }

  @Test
  void anUnsetStructBecomesAnEmptyDocument() throws Exception {
    StructReader unset = (StructReader) call(flat(0), "getNext");
    assertThat(canonical(CapnpBridge.from(nodes, unset))).isEqualTo(capnp("()", "text:canonical"));
  }

  @Test
  void aBuilderBecomesADocument() throws Exception {
    Object root = new MessageBuilder(1, AllocationStrategy.FIXED_SIZE).initRoot(factory);
    Object next = call(root, "initNext");
    next.getClass().getMethod("setName", String.class).invoke(next, "built");
    assertThat(canonical(CapnpBridge.from(nodes, (StructReader) call(root, "asReader"))))
        .isEqualTo(capnp("(next = (name = \"built\"))", "text:canonical"));
  }

  @Test
  void aReaderGetsTheDataAndNotTheEnvelope() throws Exception {
    Path file = folder.resolve("wrapped.bin");
    nodes
        .read(new ByteArrayInputStream(capnp(TREE, "text:binary")))
        .wrap(new Wrapping())
        .write(file);
    Document wrapped = nodes.read(file);
    assertThat(wrapped.header()).isPresent();
    assertThat(call(CapnpBridge.toReader(wrapped, factory), "getName")).hasToString("top");
  }

  @Test
  void theDeepestMessageThatIsoformAcceptsCrossesBothWays() throws IOException {
    long[] chain = new long[1 + 2 * 9_999];
    for (int i = 0; i < chain.length; i += 2) {
      chain[i] = i == chain.length - 1 ? 0xfffffffcL : 2L << 48;
    }
    byte[] message = words(chain).array();
    Document deep = nodes.withInput(Encoding.FLAT).read(new ByteArrayInputStream(message));
    assertThat(canonical(CapnpBridge.from(nodes, CapnpBridge.toReader(deep, factory))))
        .isEqualTo(message);
  }

  @Test
  void aReaderHasNoTraversalLimit() throws Exception {
    Document document = nodes.create();
    document.root().set("blob", new byte[1 << 20]);
    StructReader reader = CapnpBridge.toReader(document, factory);
    for (int mebibytes = 0; mebibytes < 100; mebibytes++) {
      assertThat(call(call(reader, "getBlob"), "size")).isEqualTo(1 << 20);
    }
  }

  @Test
  void aCapabilityIsKept() throws IOException {
    long[] message = {6L << 48, 0, 0, 0, 0, 0, 7L << 32 | 3};
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CapnpBridge.from(nodes, flat(message)).write(out, Encoding.FLAT);
    assertThat(out.toByteArray()).isEqualTo(words(message).array());
  }

  @Test
  void damagedPointersAreRefused() {
    refused("word 102 of a segment starts an object", 1L << 48, 1L << 32 | 100 << 2);
    refused("names segment 5", 1L << 48, 5L << 32 | 2);
    refused("part of a cycle", 1L << 48, 1L << 48 | 0xfffffffcL);
    refused("does not fit its list", 1L << 48, 1L << 35 | 7L << 32 | 1, 1L << 32 | 2 << 2, 0);
  }

  @Test
  void theReadersTraversalLimitHolds() {
    ByteBuffer[] segments = {words(1L << 48, 3L << 32, 1, 2, 3)};
    StructReader reader = new MessageReader(segments, new ReaderOptions(3, 64)).getRoot(factory);
    assertThatThrownBy(() -> CapnpBridge.from(nodes, reader))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("limit");
  }

  private static void refused(String problem, long... message) {
    assertThatThrownBy(() -> CapnpBridge.from(nodes, flat(message)))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining(problem);
  }

  private static byte[] capnp(String text, String conversion) {
    return capnp(text, conversion, "--short");
  }

  private static byte[] capnp(String text, String conversion, String option) {
    return Tools.run(text.getBytes(UTF_8), "capnp", "convert", option, conversion, newer, "Node");
  }

  private static byte[] canonical(Document document) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    document.write(out, Encoding.CANONICAL);
    return out.toByteArray();
  }

  private static StructReader flat(long... words) {
    return new MessageReader(new ByteBuffer[] {words(words)}, ReaderOptions.DEFAULT_READER_OPTIONS)
        .getRoot(factory);
  }

  private static ByteBuffer words(long... words) {
    ByteBuffer bytes = ByteBuffer.allocate(words.length * 8).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asLongBuffer().put(words);
    return bytes;
  }

  private static StructReader element(Object struct, String getter, int index) throws Exception {
    return (StructReader) ((StructList.Reader<?>) call(struct, getter)).get(index);
  }

  private static Object call(Object target, String method) throws Exception {
    return target.getClass().getMethod(method).invoke(target);
  }
}
