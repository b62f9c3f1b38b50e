package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.capnp.request.CodeGeneratorRequest;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.ByteWords;
import dev.isoform.core.text.Numbers;
import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Limits;
import dev.isoform.runtime.Output;
import dev.isoform.runtime.Stage;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.FastPaths;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Entry points for Jazzer. Each may refuse its input, but only with an {@link IsoformException}.
 */
public final class FuzzTargets {
  private static final Limits SMALL = Limits.DEFAULT.withExpansion(1 << 16).withDepth(200);
  private static final Format FORMAT =
      Format.of(
          """
      struct Root {
        table @0 :List(Text) $Iso.strings; nodes @1 :List(Node); first @2 :Node; any @3 :AnyPointer;
        numbers @4 :List(Float32); nested @5 :List(List(Text)); json @6 :Json.Value;
      }
      struct Node {
        name @0 :UInt8 $Iso.interned; peer @1 :UInt16 $Iso.ref("nodes"); tags @2 :List(UInt16) $Iso.interned;
        union { none @3 :Void; text @4 :Text; pair :group { flag @5 :Bool; level @6 :Level; } data @7 :Data; }
        kids @8 :List(Node); flags @9 :List(Bool); own @10 :List(UInt8) $Iso.ref("kids");
      }
      enum Level { low @0; high @1; }
      """);
  private static final Schema SCHEMA = load();

  private static final Isoform ISOFORM = Isoform.of(SCHEMA).withType("Root");

  private static final Isoform SCANNED =
      Isoform.of(Schema.parse(Map.of("scanned.capnp", FastPaths.SCHEMA.getBytes(UTF_8))))
          .withType("Root");

  private static Schema load() {
    try {
      return Schema.load(FORMAT.file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private FuzzTargets() {}

  private static byte[] convert(byte[] input, Encoding from, Encoding to, Limits limits)
      throws IOException {
    return convert(ISOFORM, input, from, to, limits);
  }

  private static byte[] convert(
      Isoform isoform, byte[] input, Encoding from, Encoding to, Limits limits) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    isoform
        .withLimits(limits)
        .withInput(from)
        .withOutput(to, Compression.NONE)
        .convert(Input.of(input, "input"), Output.of(out));
    return out.toByteArray();
  }

  /** What is accepted must also survive a text encoding. */
  static void binary(byte[] input, Encoding from) throws IOException {
    byte[] expected;
    try {
      expected = convert(input, from, Encoding.BINARY, SMALL);
    } catch (IsoformException refused) {
      return;
    }
    Encoding text =
        List.of(Encoding.XML, Encoding.JSON, Encoding.YAML)
            .get(Math.floorMod(Arrays.hashCode(input), 3));
    byte[] written = convert(input, from, text, Limits.DEFAULT);
    if (!Arrays.equals(convert(written, text, Encoding.BINARY, Limits.DEFAULT), expected)) {
      throw new AssertionError("changed by " + new String(written, UTF_8));
    }
  }

  public static final class Wire {
    private Wire() {}

    /** Flat, so that every length of input is a message; the packed target covers framing. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      binary(Arrays.copyOf(input, input.length & ~7), Encoding.FLAT);
      binary(input, Encoding.BINARY);
    }
  }

  public static final class Packed {
    private Packed() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      binary(input, Encoding.PACKED);
      binary(input, Encoding.FLAT_PACKED);
    }
  }

  /** A scanner must give what its library gives. */
  static void text(byte[] input, Encoding from) {
    var unused =
        FastPaths.agree(
            input,
            text -> {
              try {
                return HexFormat.of()
                    .formatHex(convert(SCANNED, text, from, Encoding.BINARY, SMALL));
              } catch (IsoformException refused) {
                return refused.findings().toString();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  public static final class Json {
    private Json() {}

    public static void fuzzerTestOneInput(byte[] input) {
      text(input, Encoding.JSON);
    }
  }

  public static final class Yaml {
    private Yaml() {}

    public static void fuzzerTestOneInput(byte[] input) {
      text(input, Encoding.YAML);
    }
  }

  public static final class Xml {
    private Xml() {}

    public static void fuzzerTestOneInput(byte[] input) {
      text(input, Encoding.XML);
    }
  }

  public static final class CapnpText {
    private CapnpText() {}

    /** What is accepted must survive being written as text, unless a warning says otherwise. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      Input text = Input.of(input, "input");
      try {
        var unused =
            ISOFORM.withLimits(SMALL).withInput(Encoding.TEXT).validate(text, Stage.ALL, 20);
      } catch (IsoformException refused) {
        assertThat(refused.findings()).isNotEmpty();
      }
      byte[] expected;
      try {
        expected = convert(input, Encoding.TEXT, Encoding.BINARY, SMALL);
      } catch (IsoformException refused) {
        return;
      }
      List<Finding> warnings = new ArrayList<>();
      Isoform watched = ISOFORM.withWarnings(warnings::add);
      byte[] written = convert(watched, expected, Encoding.BINARY, Encoding.TEXT, Limits.DEFAULT);
      byte[] back = convert(written, Encoding.TEXT, Encoding.BINARY, Limits.DEFAULT);
      if (warnings.isEmpty() && !Arrays.equals(back, expected)) {
        throw new AssertionError("changed by " + new String(written, UTF_8));
      }
    }
  }

  /** Scanners and libraries share the code for numbers and labels, so the JDK judges that. */
  public static final class Decimal {
    private Decimal() {}

    public static void fuzzerTestOneInput(byte[] input) {
      String text = new String(input, ISO_8859_1);
      int count = Math.min(input.length, 8);
      if (count > 0) {
        String start = text.substring(0, count);
        assertThat(ByteWords.digits(ByteWords.get(Arrays.copyOf(input, 8), 0), count))
            .isEqualTo(start.matches("[0-9]+") ? Integer.parseInt(start) : -1);
      }
      try {
        double wide =
            Numbers.real(Numbers.real(input, 0, input.length, Kind.FLOAT64), Kind.FLOAT64);
        if (Double.isFinite(wide)) {
          String bare = new String(input, UTF_8).strip();
          assertThat(Double.valueOf(wide)).isEqualTo(Double.valueOf(bare));
          assertThat((int) Numbers.real(input, 0, input.length, Kind.FLOAT32))
              .isEqualTo(Float.floatToRawIntBits(Float.parseFloat(bare)));
        }
      } catch (Fault refused) {
        assertThat(refused.problem).isIn(Problem.WRONG_TYPE, Problem.OUT_OF_RANGE);
      }
    }
  }

  public static final class SchemaText {
    private static final Path FILE = Format.of("").file;

    private SchemaText() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      // A path in the text could name any file of the machine.
      String text = new String(input, ISO_8859_1).replace("\0", "");
      if (text.contains("embed")
          || text.replace("import \"/isoform.capnp\"", "").contains("import")) {
        return;
      }
      try {
        Schema schema = Schema.load(Files.write(FILE, input));
        CodeGeneratorRequest.check(schema);
        assertThat(CodeGeneratorRequest.of(schema)).isNotEmpty();
      } catch (IsoformException refused) {
        assertThat(refused.findings()).isNotEmpty();
      }
    }
  }

  /** Writes each target's first inputs into the folder that it is given. */
  public static void main(String[] arguments) throws IOException {
    byte[] seed =
        """
        nodes: [{name: a, peer: b, tags: [x, a], text: t}, {name: b, peer: a, pair: {flag: true, level: high}, flags: [true]}]
        first: {name: c, peer: a, data: [1, 2], kids: [{name: a, peer: a}], own: [a]}
        numbers: [1.5]
        nested: [[a, ~], ~]
        json: {a: [1, s, ~]}
        """
            .getBytes(UTF_8);
    Map<String, byte[]> seeds = new LinkedHashMap<>();
    for (Encoding encoding :
        List.of(Encoding.BINARY, Encoding.FLAT, Encoding.PACKED, Encoding.FLAT_PACKED)) {
      seeds.put(
          (encoding.toString().contains("packed") ? "Packed/" : "Wire/") + encoding,
          convert(seed, Encoding.YAML, encoding, SMALL));
    }
    byte[] sample = FastPaths.SAMPLE.getBytes(UTF_8);
    for (String target : List.of("Json", "Yaml", "Xml")) {
      Encoding encoding = Encoding.valueOf(target.toUpperCase(Locale.ROOT));
      seeds.put(target + "/own", convert(SCANNED, sample, Encoding.YAML, encoding, SMALL));
    }
    seeds.put(
        "Json/short", "{\"big\": 1} // note\n{\"numbers\": [1e3, /* é */ -2]}".getBytes(UTF_8));
    seeds.put(
        "Yaml/blocks",
        "nested:\n- - a\n    b\n  - 'c\n\n    d' # e\n---\nbig: 1\n".getBytes(UTF_8));
    seeds.put(
        "Xml/short",
        "<i:messages xmlns:i='urn:isoform:1'><Root big='1'><numbers>1 2</numbers></Root></i:messages>"
            .getBytes(UTF_8));
    seeds.put("CapnpText/own", convert(seed, Encoding.YAML, Encoding.TEXT, SMALL));
    seeds.put(
        "CapnpText/typed",
        """
        # note
        (table = ["a\\n\\x41\\101" "é", `line
        ], any = <opaque pointer>, numbers = [-inf, nan, 0x1f, 017, - 1.5e-3,],
          nodes = [1, (data = 0x"00 ff"), (pair = (level = (7))), (none = void)]) ()
        """
            .getBytes(UTF_8));
    seeds.put("Decimal/one", "-12.5e-3".getBytes(UTF_8));
    seeds.put(
        "SchemaText/example", Files.readAllBytes(Tools.root().resolve("examples/netlist.capnp")));
    for (int i = 0; i < 20; i++) {
      seeds.put("SchemaText/" + i, RandomSchema.generate(i).text().getBytes(UTF_8));
    }
    for (Map.Entry<String, byte[]> entry : seeds.entrySet()) {
      Path file = Path.of(arguments[0], entry.getKey());
      Files.createDirectories(file.getParent());
      Files.write(file, entry.getValue());
    }
  }
}
