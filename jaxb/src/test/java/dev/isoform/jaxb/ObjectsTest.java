package dev.isoform.jaxb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.codegen.model.SupportMode;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import jakarta.xml.bind.MarshalException;
import jakarta.xml.bind.UnmarshalException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The classes as a program uses them. One program serves, wherever the classes came from. */
@ParameterizedClass
@EnumSource(ObjectsTest.Origin.class)
class ObjectsTest {
  enum Origin {
    /** What version 0.1.0 generated from the schema below. The archive never changes. */
    RELEASED,
    /** Generated again into the folder that holds the released classes. */
    REGENERATED,
    ON_THE_LIBRARY
  }

  private static final String SCHEMA =
      """
      struct Shop {
        best @0 :UInt32 $Iso.ref("goods"); table @1 :List(Text) $Iso.strings;
        goods @2 :List(Good); sizes @3 :List(Size); motto @4 :Text = "hi"; branch @5 :Branch;
        mass @6 :Iso.Quantity;
      }
      struct Good {
        name @0 :UInt32 $Iso.interned; stock @1 :UInt64; shelf @2 :UInt8 = 200; size @3 :Size;
        union { free @4 :Void; price @5 :UInt32; like @6 :UInt16 $Iso.ref("goods"); }
      }
      struct Branch { next @0 :Branch; }
      enum Size { small @0; extraLarge @1; }
      """;
  private static final String USE =
      """
      package user;
      import static org.assertj.core.api.Assertions.*;
      import java.math.BigInteger;
      import p.model.test.*;
      public final class Use {
        public static Shop build() {
          Shop shop = new Shop();
          for (String name : new String[] {"tea", "tea", "g0"}) {
            shop.getGoods().add(new Good());
            shop.getGoods().get(shop.getGoods().size() - 1).setName(name);
          }
          Good second = shop.getGoods().get(1);
          second.setStock(new BigInteger("18446744073709551615"));
          second.setPrice(4294967295L);
          shop.setBest(second);
          shop.getGoods().get(0).setPrice(1);
          shop.getGoods().get(0).setLike(shop.getGoods().get(2));
          return shop;
        }
        public static void check(Shop shop) {
          Good first = shop.getGoods().get(0);
          p.model.test.support.Struct best = shop.getBest();
          assertThat(best).isSameAs(shop.getGoods().get(1));
          assertThat(p.model.test.support.Struct.ISO).isEqualTo("urn:isoform:1");
          assertThat(shop.getBest().getName()).isEqualTo("tea");
          assertThat(shop.getBest().getStock()).hasToString("18446744073709551615");
          assertThat(shop.getBest().getPrice()).isEqualTo(4294967295L);
          assertThat(first.which()).isEqualTo(Good.Which.LIKE);
          assertThat(first.getPrice()).isNull();
          assertThat(first.getLike().isFree()).isTrue();
          assertThat(first.getShelf()).isEqualTo(200);
          assertThat(shop.getMotto()).isEqualTo("hi");
          assertThat(shop.getSizes()).isEmpty();
          assertThat(shop.hasMotto() || shop.hasSizes()).isFalse();
          assertThatThrownBy(() -> first.setShelf(256)).hasMessageContaining("0 to 255");
          assertThatThrownBy(() -> first.setPrice(-1)).hasMessageContaining("Good.price");
          assertThat(first.which()).isEqualTo(Good.Which.LIKE);
        }
        public static void edit(Shop shop) {
          assertThat(shop.getBest().which()).isEqualTo(Good.Which._NOT_IN_SCHEMA);
          assertThat(shop.getSizes()).containsExactly(Size.SMALL, null);
          shop.getSizes().remove(0);
          shop.getSizes().add(Size.EXTRA_LARGE);
          shop.getGoods().get(1).setSize(Size.EXTRA_LARGE);
          shop.getGoods().add(0, new Good());
        }
        public static String mass(Shop shop) {
          Quantity mass = shop.getMass();
          return mass.getValue() + "|" + mass.getUncertainty() + "|" + mass.getUnit();
        }
        public static void dropBest(Shop shop) { shop.getGoods().remove(shop.getBest()); }
        public static void loop(Shop shop) {
          shop.setBranch(new Branch());
          shop.getBranch().setNext(shop.getBranch());
        }
        public static Shop wide(java.util.Set<Thread> readers) {
          Shop shop = build();
          for (int i = 0; i < 500; i++) {
            shop.getGoods().add(new Good());
          }
          shop.setSizes(new java.util.AbstractList<Size>() {
            @Override public int size() { return 1; }
            @Override public Size get(int index) {
              readers.add(Thread.currentThread());
              return Size.SMALL;
            }
          });
          return shop;
        }
        public static Shop deep() {
          Shop shop = build();
          for (int i = 0; i < 9000; i++) {
            Branch outer = new Branch();
            outer.setNext(shop.getBranch());
            shop.setBranch(outer);
          }
          return shop;
        }
      }
      """;
  private static Generated model;

  @Parameter Origin origin;
  @TempDir Path folder;

  @BeforeParameterizedClassInvocation
  static void compile(Origin origin) throws Exception {
    Schema schema = Generated.schema(SCHEMA);
    Map<String, String> files = new TreeMap<>(Map.of("user/Use.java", USE));
    if (origin == Origin.ON_THE_LIBRARY) {
      files.putAll(Generated.sources(schema, "Shop", SupportMode.LIBRARY));
    } else {
      files.putAll(releasedSources("shop-0.1.0.zip"));
    }
    if (origin == Origin.REGENERATED) {
      Map<String, String> regenerated = Generated.sources(schema, "Shop", SupportMode.COPY);
      assertThat(regenerated.keySet()).containsAll(releasedSources("shop-0.1.0.zip").keySet());
      files.putAll(regenerated);
    }
    model = Generated.compile(schema, "Shop", files);
  }

  static Map<String, String> releasedSources(String archive) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (var zip = new ZipInputStream(ObjectsTest.class.getResourceAsStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    return files;
  }

  private static String shop(String rest) {
    return "<Shop xmlns='urn:isoform:capnp:d000000000000001' xmlns:iso='urn:isoform:1' "
        + rest
        + "</Shop>";
  }

  @ParameterizedTest
  @CsvSource({"a.bin", "a.xml", "a.json", "a.yaml.gz"})
  void newObjectsAreWrittenAndReadInAnyEncoding(String name) throws Exception {
    Models.write(model.call("build"), folder.resolve(name));
    model.call("check", Models.read(folder.resolve(name), model.root));
  }

  @Test
  void unknownDataStaysThroughEditsUntilItsFieldIsSet() throws Exception {
    String good = "<Good name='a' iso:member='9'><iso:field name='size' enumerant='5'/></Good>";
    String rest = "</goods><sizes>%s<item iso:enumerant='7'/>%s</sizes>";
    Object shop =
        model.unmarshal(
            shop(
                "best='a'><goods>"
                    + good
                    + good.replace("'a'", "'b'")
                    + rest.formatted("<item>small</item>", "")));
    model.call("edit", shop);
    String edited =
        "best='a'><goods><Good/>"
            + good
            + "<Good name='b' iso:member='9' size='extraLarge'/>"
            + rest.formatted("", "<item>extraLarge</item>");
    assertThat(model.binary(model.marshal(shop))).isEqualTo(model.binary(shop(edited)));
  }

  @ParameterizedTest
  @CsvSource({
    "8.979, 8.979|0.0|null",
    "-INF m / s, -Infinity|0.0|m / s",
    "8.979 +/- 0.002 keV, 8.979|0.002|keV",
    "1 ± 2, 1.0|2.0|null"
  })
  void quantityIsReadFromItsString(String text, String parts) throws Exception {
    assertThat(model.call("mass", model.unmarshal(shop("mass='" + text + "'>")))).isEqualTo(parts);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "best='b'><goods><Good name='a'/></goods>, label of one entry of goods",
        "best='a'><goods><Good name='a'/><Good name='a'/></goods>, label of one entry of goods",
        "><goods><Good price='1'><free/></Good></goods>, second member of a union",
        "><goods><Good shelf='256'/></goods>, 0 to 255",
        "sizes='small huge'>, \"huge\"",
        "><iso:field name='motto' text='%4'/>, well-formed escape",
        "iso:raw='true'>, raw XML"
      })
  void faultyXmlIsRefused(String xml, String message) {
    assertThatThrownBy(() -> model.unmarshal(shop(xml)))
        .isInstanceOf(UnmarshalException.class)
        .hasStackTraceContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"dropBest, not in the list", "loop, holds itself"})
  void faultyObjectsLeaveTheOldFile(String fault, String message) throws Exception {
    Object shop = model.call("build");
    model.call(fault, shop);
    Path file = Files.writeString(folder.resolve("shop.json"), "old");
    assertThatThrownBy(() -> Models.write(shop, file))
        .isInstanceOf(IsoformException.class)
        .hasMessageContaining(message);
    assertThat(file).hasContent("old");
    assertThatThrownBy(() -> model.marshal(shop))
        .isInstanceOf(MarshalException.class)
        .hasStackTraceContaining(message);
  }

  @Test
  void deepDataNeedsNoLargerStack() throws Exception {
    Models.write(model.call("deep"), folder.resolve("a"));
    Models.write(Models.read(folder.resolve("a"), model.root), folder.resolve("b"));
    assertThat(folder.resolve("b")).hasSameBinaryContentAs(folder.resolve("a"));
    assertThat(Files.size(folder.resolve("b"))).isGreaterThan(9000 * 8);
  }

  @Test
  void shallowObjectsAreMarshalledOnTheCallersThread() throws Exception {
    Set<Thread> readers = new HashSet<>();
    Models.write(model.call("wide", readers), folder.resolve("a"));
    assertThat(readers).containsExactly(Thread.currentThread());
  }

  @Test
  void stockJaxbWritesTheReleasedText() throws Exception {
    try (var released = ObjectsTest.class.getResourceAsStream("shop-0.1.0.xml")) {
      assertThat(model.marshal(model.call("build")))
          .isEqualTo(new String(released.readAllBytes(), UTF_8));
    }
  }

  @Test
  void classThatIsNoRootIsRefused() {
    assertThatThrownBy(() -> Models.write("text", folder.resolve("a")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("not a root");
  }
}
