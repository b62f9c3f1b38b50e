package dev.isoform.codegen.capnp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.schema.Schema;
import dev.isoform.testkit.JavaCompiler;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stock tool writes a message, the bindings copy it, and the stock tool sees the same. */
class ExchangeTest {
  private static final Path INCLUDE = Path.of("/usr/include/capnp");
  private static final int RANDOM_SCHEMAS = Integer.getInteger("schemas", 12);

  @TempDir Path folder;

  private static ClassLoader bindings(List<Path> files) throws IOException {
    Schema schema = Schema.load(files, List.of());
    return JavaCompiler.compile(CapnpBindings.generate(schema, "p"), "-Xdoclint:all,-missing");
  }

  private byte[] convert(String how, Path schema, String type, byte[] input) {
    return Tools.run(input, "capnp", "convert", "--short", "-I", folder, how, schema, type);
  }

  private void exchange(Class<?> struct, Path schema, byte[] message) throws Exception {
    String type = struct.getSimpleName();
    byte[] copy = Copier.copy(struct, message);
    assertThat(new String(convert("binary:text", schema, type, copy), UTF_8))
        .as("%s", schema)
        .isEqualTo(new String(convert("binary:text", schema, type, message), UTF_8));
  }

  private void exchange(Class<?> struct, Path schema, String text) throws Exception {
    byte[] message = convert("text:binary", schema, struct.getSimpleName(), text.getBytes(UTF_8));
    exchange(struct, schema, message);
  }

  @Test
  void theStockSchemasExchangeMessages() throws Exception {
    Path schema = INCLUDE.resolve("schema.capnp");
    Path rpc = INCLUDE.resolve("rpc.capnp");
    Tools.require(Files.exists(rpc), "libcapnp-dev");
    Path persistent = INCLUDE.resolve("persistent.capnp");
    ClassLoader classes = bindings(List.of(schema, rpc, persistent));

    byte[] request = Tools.run(new byte[0], "capnp", "compile", "-o-", schema, rpc, persistent);
    exchange(classes.loadClass("p.SchemaCapnp$CodeGeneratorRequest"), schema, request);
    exchange(
        classes.loadClass("p.RpcCapnp$Message"),
        rpc,
        """
        (call = (questionId = 4000000000, interfaceId = 0xfedcba9876543210, methodId = 65535,
          target = (promisedAnswer = (transform = [(noop = void), (getPointerField = 3)])),
          params = (capTable = [(senderHosted = 1), (none = void, attachedFd = 2)]),
          sendResultsTo = (yourself = void)))
        """);
  }

  @Test
  void theFpgaSchemasExchangeMessages() throws Exception {
    String clones = Tools.schemas();
    Path device = Path.of(clones, "fpga-interchange-schema/interchange/DeviceResources.capnp");
    Path logical = device.resolveSibling("LogicalNetlist.capnp");
    Path physical = device.resolveSibling("PhysicalNetlist.capnp");
    ClassLoader classes = bindings(List.of(device, physical));
    try (var java = Schema.class.getResourceAsStream("link/builtin/capnp/java.capnp")) {
      Files.copy(java, Files.createDirectory(folder.resolve("capnp")).resolve("java.capnp"));
    }

    String prefix = "com.xilinx.rapidwright.interchange.";
    String netlist =
        """
        (name = "top", strList = ["a", "b"], topInst = (name = 1, cell = 2),
         propMap = (entries = [(key = 1, intValue = -7), (key = 0, boolValue = true)]),
         portList = [(name = 1, dir = inout, bus = (busStart = 7, busEnd = 1)), (bit = void)])
        """;
    exchange(classes.loadClass(prefix + "LogicalNetlist$Netlist"), logical, netlist);
    exchange(
        classes.loadClass(prefix + "DeviceResources$Device"),
        device,
        "(name = \"d\", wires = [(tile = 1, wire = 2)], nodes = [(wires = [0, 4294967295])], "
            + ("primLibs = " + netlist + ")"));
    exchange(
        classes.loadClass(prefix + "PhysicalNetlist$PhysNetlist"),
        physical,
        """
        (part = "x", physNets = [(name = 3, type = gnd, sources = [(
          routeSegment = (pip = (tile = 1, wire0 = 2, forward = true, site = 9)),
          branches = [(routeSegment = (sitePin = (site = 4, pin = 5)))])])])
        """);
  }

  @Test
  void inventedSchemasExchangeMessages() throws Exception {
    List<Path> files = new ArrayList<>();
    for (int seed = 0; seed < RANDOM_SCHEMAS; seed++) {
      Path file = folder.resolve("r" + seed + ".capnp");
      files.add(Files.writeString(file, RandomSchema.generate(seed).text()));
    }
    ClassLoader classes = bindings(files);
    for (int seed = 0; seed < RANDOM_SCHEMAS; seed++) {
      Class<?> root = classes.loadClass("p.R" + seed + "Capnp$Root");
      for (int value = 0; value < 3; value++) {
        exchange(root, files.get(seed), RandomSchema.generate(seed).value(value));
      }
    }
  }
}
