package dev.isoform.capnp.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.schema.Declaration;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A {@code CodeGeneratorRequest} loads as the schema that it was compiled from. */
class LoadRequestTest {
  private static final String SCHEMA = "/usr/include/capnp/schema.capnp";
  private static final String POINT =
      """
      @0xa1b2c3d4e5f60718;
      struct Point { x @0 :UInt32; y @1 :UInt32; union { a @2 :Void; b :group { c @3 :Text; } } }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"c++", "compat/json", "persistent", "rpc", "rpc-twoparty", "schema"})
  void installedSchemasLoad(String name) {
    assertLoads(request(Path.of("/usr/include/capnp", name + ".capnp")));
  }

  @Test
  void everyFeatureLoads() throws IOException {
    Schema schema = assertLoads(features());
    assertThat(schema.requested()).hasSize(1);
  }

  @Test
  void examplesLoad() throws IOException {
    try (Stream<Path> files = Files.walk(Tools.root().resolve("examples"))) {
      List<Path> schemas =
          files
              .filter(
                  file -> file.toString().endsWith(".capnp") && !file.toString().contains("target"))
              .toList();
      assertThat(schemas).isNotEmpty();
      for (Path file : schemas) {
        assertLoads(request(file));
        assertLoads(CodeGeneratorRequest.of(Schema.load(file)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "capnproto/c++/src/capnp/test.capnp",
        "capnproto/c++/src/capnp/test-import2.capnp",
        "capnproto/c++/src/capnp/compat/json-test.capnp",
        "fpga-interchange-schema/interchange/DeviceResources.capnp",
        "fpga-interchange-schema/interchange/PhysicalNetlist.capnp",
        "seticore/hit.capnp"
      })
  void publishedSchemasLoad(String name) throws IOException {
    String clones = Tools.schemas();
    Path file = Path.of(clones, name);
    Path include = Path.of(clones, "capnproto/c++/src");
    assertLoads(CodeGeneratorRequest.of(Schema.load(file, include)));
    // The installed compiler may be too old for the newest syntax of the C++ project's tests.
    Tools.Result stock = compile(file, "-I" + include);
    if (stock.exit == 0 || !name.startsWith("capnproto")) {
      assertLoads(stock.out);
    }
  }

  @Test
  void randomSchemasCompileToTheSameBytesAsTheirSource() throws IOException {
    List<Path> files = new ArrayList<>();
    for (int seed = 0; seed < 40; seed++) {
      files.add(write("random" + seed + ".capnp", RandomSchema.generate(seed).text()));
    }
    Schema loaded = assertLoads(Stock.compile(files).out);
    assertThat(loaded.requested()).hasSize(files.size());
    assertThat(canonical(loaded)).isEqualTo(canonical(Schema.load(files, List.of())));
  }

  private static byte[] canonical(Schema schema) {
    return Tools.run(CodeGeneratorRequest.of(schema), "capnp", "convert", "binary:canonical");
  }

  @Test
  void hiddenNamesStillMeanWhatTheyDid() throws IOException {
    write("base.capnp", "@0xb1b2c3d4e5f60718; using T = Text; using L = List(Data); struct A {}");
    String text =
        """
        @0xa1b2c3d4e5f60718;
        using Base = import "base.capnp";
        struct Text { real @0 :Base.T; list @1 :Base.L; other @2 :Base.A; }
        struct List {}
        struct A { struct A {} inner @0 :A; outer @1 : .A; }
        struct Outer(T) {
          using First = T;
          struct Inner(T) { own @0 :T; first @1 :First; self @2 :Inner(First); bare @3 :Outer; }
        }
        """;
    assertLoads(request(write("hidden.capnp", text)));
  }

  @Test
  void docCommentsSurvive() throws IOException {
    String text =
        """
        @0xa1b2c3d4e5f60718; # File.
        struct A { # Größe.
          #
          #  Two.
          b @1 :Text; # B.
          g :group { # G.
            a @0 :Text;
          }
        }
        """;
    Schema schema = parse(request(write("docs.capnp", text)));
    StructDecl struct = schema.struct("A").orElseThrow();
    assertThat(schema.requested().get(0).doc()).isEqualTo("File.\n");
    assertThat(struct.doc()).isEqualTo("Größe.\n\n Two.\n");
    assertThat(struct.fields()).map(field -> field.doc()).containsExactly("G.\n", "B.\n");
  }

  @ParameterizedTest
  @CsvSource({"packed, 1000000", "binary, 1", "packed, 7"})
  void packingAndSegmentsMakeNoDifference(String form, int segmentWords) throws IOException {
    byte[] request = features();
    byte[] other =
        Tools.run(request, "capnp", "convert", "binary:" + form, "--segment-size=" + segmentWords);
    assertThat(other).isNotEqualTo(request);
    assertThat(parse(other).sources()).containsExactlyEntriesOf(parse(request).sources());
  }

  @Test
  void requestsAndSourceLoadTogether() throws IOException {
    Path first = Files.write(folder.resolve("first"), request(write("point.capnp", POINT)));
    Path second = write("b.capnp", "@0xb1b2c3d4e5f60718; struct B {}");
    Schema schema = Schema.load(List.of(second, first), List.of());
    assertThat(schema.requested())
        .flatMap(FileDecl::nested)
        .map(Declaration::name)
        .containsExactly("B", "Point");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "offset = 1,|offset = 3,|found 3 as the offset of",
        "discriminantOffset = 4|discriminantOffset = 5|found 5 as the union's offset",
        "discriminantValue = 1,|discriminantValue = 7,|found 7 as the discriminant",
        "pointerCount = 1|pointerCount = 2|found 2 as the number of pointers",
        "name = \"y\"|name = \"y @9 :Text; z\"|expected letters and digits",
        "name = \"y\"|name = \"x\"|found errors in the source",
        "type = (text = void)|type = (struct = (typeId = 77))|struct @0x4d, expected its node"
      })
  void requestThatNoCompilerWritesIsRefused(String from, String to, String message)
      throws IOException {
    String text = new String(convert(request(write("point.capnp", POINT)), "binary:text"), UTF_8);
    assertThat(text).contains(from);
    byte[] changed = convert(text.replace(from, to).getBytes(UTF_8), "text:binary");
    assertThatThrownBy(() -> parse(changed))
        .isInstanceOf(IsoformException.class)
        .hasMessageStartingWith("request: error:")
        .hasMessageContaining(message);
  }

  @Test
  void cutRequestSaysHowMuchIsMissing() throws IOException {
    byte[] request = features();
    assertThatThrownBy(() -> parse(Arrays.copyOf(request, 1000)))
        .hasMessageContaining("found the end after 1000 bytes, expected " + request.length);
  }

  @Test
  void damagedRequestLoadsOrIsRefusedClearly() throws IOException {
    byte[] request = features();
    int refused = 0;
    int seeds = Integer.getInteger("isoform.seeds", 600);
    for (int seed = 0; seed < seeds; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      byte[] damaged = request.clone();
      for (int i = random.nextInt(4); i >= 0; i--) {
        damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
      }
      try {
        assertThat(parse(damaged).requested()).isNotEmpty();
      } catch (IsoformException e) {
        assertThat(e).as("seed %d", seed).hasMessageStartingWith("request:");
        refused++;
      }
    }
    assertThat(refused).isBetween(seeds / 10, seeds - 1);
  }

  /** The C++ tool prints the same ids, offsets and values for the request and for our copy. */
  private static Schema assertLoads(byte[] request) {
    Schema schema = parse(request);
    assertThat(Stock.echo(CodeGeneratorRequest.of(schema))).isEqualTo(Stock.echo(request));
    assertThat(Schema.parse(schema.sources()).requested().get(0).source())
        .isEqualTo(schema.requested().get(0).source());
    return schema;
  }

  private static Schema parse(byte[] request) {
    return Schema.parse(Map.of("request", request));
  }

  private static byte[] convert(byte[] input, String forms) {
    return Tools.run(input, "capnp", "convert", "--short", forms, SCHEMA, "CodeGeneratorRequest");
  }

  private static Tools.Result compile(Path file, String option) {
    Path builtIn =
        Tools.root().resolve("schema/src/main/resources/dev/isoform/schema/link/builtin");
    return Tools.attempt(
        file.getParent(),
        new byte[0],
        "capnp",
        "compile",
        "-o-",
        option,
        "-I" + builtIn,
        file.getFileName());
  }

  private static byte[] request(Path file) {
    Tools.require(Files.exists(file), file.toString());
    Tools.Result result = compile(file, "-I/usr/include");
    assertThat(result.exit).as(result.err).isZero();
    return result.out;
  }

  private byte[] features() throws IOException {
    for (String name : List.of("parts.capnp", "features.capnp")) {
      try (InputStream in = getClass().getResourceAsStream(name)) {
        Files.write(folder.resolve(name), in.readAllBytes());
      }
    }
    return request(folder.resolve("features.capnp"));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
