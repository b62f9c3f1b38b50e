package dev.isoform.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.FastPath;
import dev.isoform.core.io.ReadAhead;
import dev.isoform.core.io.Source;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.problem.Fault;
import dev.isoform.testkit.Typos;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The fast path must give what Woodstox gives, on any input. */
class FastPathTest {
  private static final int CASES = Integer.getInteger("isoform.cases", 20_000);
  private static final List<String> TEXTS =
      List.of(
          """
          <?xml version="1.0" encoding="UTF-8"?>
          <!-- é -->
          <R xmlns="urn:a" xmlns:iso="urn:isoform:1" n="1">
            <a iso:id="x" iso:for=' y ' b="&lt;é😀&#10;&#x41;'"/> <b>1 2
           é&amp;3</b><!-- c -->
            <c xmlns="urn:b"><d> </d></c ><e/>
          </R>
          """,
          "<a><b c=\"d\" e=\"f\">g</b>\r\n<b>😀<!---->]</b> <i/></a>");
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
          "</a>",
          "<a>",
          "<x/>",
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
          " c=\"1\"",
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
          "x");

  @Test
  void ordinaryTextNeedsNoLibrary() throws IOException {
    for (String text : TEXTS) {
      assertThat(agree(text.getBytes(UTF_8))).isTrue();
    }
  }

  @Test
  void theLibraryGoesOnWhereTheFastPathStops() throws IOException {
    String rows =
        "<r>"
            + "\n  <a b=\"é\">text</a>".repeat(20_000)
            + "<w>"
            + "wörd &lt;\r\n".repeat(30_000)
            + "</w>";
    assertThat(agree((rows + "</r>").getBytes(UTF_8))).isTrue();
    assertThat(agree((rows + "<a>x<![CDATA[y]]></a></r>").getBytes(UTF_8))).isFalse();
    assertThat(agree((rows + "</a>").getBytes(UTF_8))).isFalse();
  }

  @Test
  void bothAgreeOnDamagedText() throws IOException {
    Random random = new Random(Long.getLong("isoform.seed", 1));
    int fast = 0;
    for (int i = 0; i < CASES; i++) {
      fast += agree(Typos.in(TEXTS.get(i % TEXTS.size()), NOISE, random)) ? 1 : 0;
    }
    assertThat(fast).isBetween(CASES / 5, CASES * 4 / 5);
  }

  /** Compares the two, and returns whether the fast path read it all. */
  private static boolean agree(byte[] text) throws IOException {
    try (Source source = Source.of(text, "test", ResourceLimits.DEFAULT)) {
      FastPath[] both = {null};
      assertThat(events(() -> both[0] = XmlEvents.open(source)))
          .as(() -> new String(text, UTF_8))
          .isEqualTo(events(() -> new XmlEvents(source)));
      return both[0] != null && both[0].fast();
    }
  }

  /** The events with pieces of text joined, or else only the error. */
  private static List<String> events(FastPath.Opener opener) throws IOException {
    List<String> events = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    String place = "";
    try {
      ReadAhead.Parser parser = opener.open();
      for (boolean more = true; more; ) {
        EventBatch batch = new EventBatch(1);
        more = parser.fill(batch);
        for (int i = 0; i < batch.size(); i++) {
          int kind = batch.kind(i);
          String here = batch.line(i) + ":" + batch.column(i);
          if (kind == XmlEvents.TEXT || kind == XmlEvents.SPACE) {
            place = kind == XmlEvents.TEXT && place.isEmpty() ? here : place;
            text.append(batch.string(i));
            continue;
          } else if (!text.isEmpty() && (kind != XmlEvents.START || !place.isEmpty())) {
            events.add(
                place
                    + " text "
                    + (kind == XmlEvents.START ? text.toString().stripTrailing() : text));
          }
          String name =
              batch.named(i) ? batch.name(i).qualifier() + " " + batch.name(i).text() : "";
          events.add(
              kind
                  + " "
                  + (kind == XmlEvents.END ? "" : here)
                  + " "
                  + name
                  + " "
                  + batch.string(i));
          text.setLength(0);
          place = "";
        }
      }
    } catch (Fault fault) {
      return List.of(fault.finding("test").toString());
    }
    return events;
  }
}
