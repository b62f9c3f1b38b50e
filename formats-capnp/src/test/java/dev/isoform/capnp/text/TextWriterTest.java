package dev.isoform.capnp.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Encoding;
import dev.isoform.schema.Finding;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextWriterTest {
  private static final String NEWER =
      """
      struct Root {
        e @0 :E; es @1 :List(E); ns @2 :List(Item); any @3 :Text;
        union { a @4 :Void; b @5 :Void; c @6 :Void; }
        more @7 :Text;
      }
      struct Item { n @0 :UInt16; extra @1 :Text; }
      enum E { x @0; y @1; z @2; }
      """;
  private static final String OLDER =
      """
      struct Root {
        e @0 :E; es @1 :List(E); ns @2 :List(UInt16); any @3 :AnyPointer;
        union { a @4 :Void; b @5 :Void; }
      }
      enum E { x @0; y @1; }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (e = z)                         | ()             | e     | an enumerant
          (es = [y, z])                   | (es = [y, x])  | es[1] | an enumerant
          (ns = [(n = 1, extra = "x")])   | (ns = [1])     | ns[0] | data that
          (any = "x")                     | ()             | any   | an AnyPointer
          (c = void)                      | ()             |       | a union member
          (more = "x")                    | ()             |       | data that
          """)
  void whatTextCannotHoldIsNamedAndTheToolReadsTheRest(
      String value, String rest, String path, String what) throws IOException {
    Subject older = Subject.of(folder, OLDER);
    String written = older.text(Subject.of(folder, NEWER).encoded(value));
    assertThat(older.stockCanonical(written)).isEqualTo(older.stockCanonical(rest));
    assertThat(older.warnings).extracting(Finding::path).containsExactly(path == null ? "" : path);
    assertThat(older.warnings.get(0).message()).startsWith("text cannot hold " + what);
  }

  @Test
  void oneWarningCountsTheLossesOfAllMessages() throws IOException {
    Subject older = Subject.of(folder, OLDER);
    older.text(Subject.of(folder, NEWER).encoded("()()" + "(e = z, any = \"\")".repeat(500)));
    assertThat(older.warnings).extracting(Finding::path).containsExactly("e");
    assertThat(older.warnings.get(0).message()).contains("999 more values", "in message 3");
  }

  @Test
  void aNullIsWrittenAsWhatProgramsReadFromIt() throws IOException {
    Subject subject =
        Subject.of(
            folder,
            """
            struct Root {
              union { none @0 :Void; t @1 :Text = "usual"; s @2 :Root = (t = "x"); l @3 :List(Text); }
            }
            """);
    String nulls =
        """
        (t = <opaque pointer>) (s = <opaque pointer>) (l = <opaque pointer>) (l = [<opaque pointer>])
        """;
    byte[] binary = subject.convert(nulls.getBytes(UTF_8), Encoding.BINARY);
    subject.warnings.clear();
    assertThat(subject.stockCanonical(subject.text(binary)))
        .isEqualTo(
            subject.stockCanonical("(t = \"usual\") (s = (t = \"x\")) (l = []) (l = [\"\"])"));
    assertThat(subject.warnings).extracting(Finding::path).containsExactly("t");
    assertThat(subject.warnings.get(0).message()).contains("null", "3 more values");
  }

  @Test
  void aListOfCapabilitiesIsKeptOnlyIfItIsEmpty() throws IOException {
    Subject subject = Subject.of(folder, "struct Root { all @0 :List(Door); } interface Door {}");
    String written = subject.text("(all = []) (all = [<external capability>])".getBytes(UTF_8));
    assertThat(subject.stockCanonical(written)).isEqualTo(subject.stockCanonical("(all = []) ()"));
    assertThat(subject.warnings).extracting(Finding::path).containsExactly("all[0]", "all");
  }

  @Test
  void aNanLosesItsPayloadWithAWarning() throws IOException {
    Subject subject = Subject.of(folder, "struct Root { f @0 :Float32; }");
    byte[] binary = Subject.of(folder, "struct Root { f @0 :UInt32; }").encoded("(f = 0x7fc00001)");
    assertThat(subject.text(binary)).isEqualTo("(f = nan)\n");
    assertThat(subject.warnings).extracting(Finding::path).containsExactly("f");
  }

  @Test
  void textIsRawWithoutBeingAsked() throws IOException {
    Subject subject =
        Subject.of(
            folder,
            """
            using Iso = import "/isoform.capnp";
            struct Root { strings @0 :List(Text) $Iso.strings; nodes @1 :List(Node); }
            struct Node { name @0 :UInt8 $Iso.interned; peer @1 :UInt8 $Iso.ref("nodes"); }
            """);
    String text =
        """
        (
          strings = [
            "unused",
            "a"
          ],
          nodes = [
            (name = 1, peer = 0)
          ]
        )
        """;
    assertThat(subject.text(text.getBytes(UTF_8))).isEqualTo(text);
    assertThat(subject.warnings).isEmpty();
  }
}
