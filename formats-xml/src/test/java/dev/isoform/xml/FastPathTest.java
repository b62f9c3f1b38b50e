package dev.isoform.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.FastPaths;
import dev.isoform.testkit.Typos;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The fast path must give what Woodstox gives, on any input. */
class FastPathTest {
  private static final Isoform ISOFORM =
      Isoform.of(Schema.parse(Map.of("test.capnp", FastPaths.SCHEMA.getBytes(UTF_8))))
          .withType("Root");
  private static final List<String> TEXTS =
      List.of(
          """
          <?xml version="1.0" encoding="UTF-8"?>
          <!-- é -->
          <Root xmlns="urn:isoform:capnp:f00dfeedc0ffee02" xmlns:iso="urn:isoform:1" big='1' edge="7.5 keV">
            <first name="c" peer="n2" data="01ff" own="a a"><kids><Node name="a" peer="n2"/></kids></first>
            <nodes>
              <Node name="a&lt;é😀&#10;&#x41;'" peer="n2" flags="1 false"><tags><item>x</item><item/></tags></Node>
              <item iso:id="n2" peer="n3"><pair flag="true"><level>high</level></pair></item >
              <Node iso:id="n3" peer="n2"><n iso:nan="0x7ff8000000000001"/><text>a]b<!-- c --> &amp;</text></Node>
            </nodes>
            <numbers>1.5 <!-- c --> 2
              <item>3e20</item></numbers>
            <nested><item><item iso:null="true"/></item><item/></nested>
            <iso:field name="flat" null="true"/>
            <old>4</old>
            <iso:strings><item>z</item></iso:strings>
          </Root>
          """,
          "<a:Root xmlns:a='urn:x' xmlns:b='urn:isoform:1'>\r\n<a:edge>1 m</a:edge><a:nodes>"
              + "<a:Node b:id='x' peer='x' /></a:nodes></a:Root>",
          "<iso:messages xmlns:iso=\"urn:isoform:1\"><Root iso:raw=\"true\"><first name=\"0\"/></Root>\n"
              + "<Root old=\"2\"/></iso:messages>");
  private static final List<String> NOISE =
      List.of(
          " ",
          "\n",
          "\r\n",
          "\r",
          "\t",
          "<",
          ">",
          "/",
          "</item>",
          "<item>",
          "<item/>",
          "&",
          "&#32;",
          "&#0;",
          "&#xd800;",
          "&#13;",
          "&gt;",
          "&x;",
          "\"",
          "'",
          "=",
          ":",
          "-",
          "--",
          "<!-- -->",
          "]]>",
          "]",
          "<![CDATA[x]]>",
          "<?p?>",
          "<!DOCTYPE a>",
          " n=\"1\"",
          " xmlns=\"\"",
          " xmlns:p=\"urn:isoform:1\"",
          " p:q=\"1\"",
          " xml:space=\"preserve\"",
          "iso:",
          "é",
          "\u0085",
          "\ufffe",
          "\0",
          "1",
          "x",
          " iso:id=\"q\"",
          " iso:null=\"true\"",
          ".");

  private static boolean agree(byte[] text) {
    return FastPaths.agree(
        text,
        input -> {
          List<Object> seen = new ArrayList<>();
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          try {
            ISOFORM
                .withInput(Encoding.XML)
                .withWarnings(seen::add)
                .withOutput(Encoding.BINARY, Compression.NONE)
                .convert(Input.of(input, "input"), Output.of(out));
            return seen + HexFormat.of().formatHex(out.toByteArray());
          } catch (IsoformException e) {
            return e.findings().toString();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  @Test
  void ordinaryTextNeedsNoLibrary() {
    for (String text : TEXTS) {
      assertThat(agree(text.getBytes(UTF_8))).as(text).isTrue();
    }
  }

  @Test
  void longTextAndLongListsCrossTheWindow() {
    String text =
        "<Root><first peer='a' name='"
            + "wörd &lt;\r\n".repeat(30_000)
            + "'><text>"
            + "wörd &lt;]\r\n".repeat(30_000)
            + "</text></first><nodes><Node name='a' peer='a'/></nodes><numbers>"
            + "1.25\n  ".repeat(50_000)
            + "</numbers></Root>";
    assertThat(agree(text.getBytes(UTF_8))).isTrue();
  }

  @Test
  void theLibraryGoesOnFromTheMessageAtWhichTheFastPathStops() {
    String rows = "<i:messages xmlns:i='urn:isoform:1'>" + "\n  <Root big='1'/>".repeat(20_000);
    assertThat(agree((rows + "</i:messages>").getBytes(UTF_8))).isTrue();
    String unusual = "<Root><big><![CDATA[2]]></big></Root><Root/></i:messages>";
    assertThat(agree((rows + unusual).getBytes(UTF_8))).isFalse();
    assertThat(agree((rows + "</Root>").getBytes(UTF_8))).isFalse();
  }

  @Test
  void bothAgreeOnDamagedText() {
    Random random = new Random(FastPaths.SEED);
    int fast = 0;
    for (int i = 0; i < FastPaths.CASES; i++) {
      fast += agree(Typos.in(TEXTS.get(i % TEXTS.size()), NOISE, random)) ? 1 : 0;
    }
    assertThat(fast).isBetween(FastPaths.CASES / 5, FastPaths.CASES * 4 / 5);
  }
}
