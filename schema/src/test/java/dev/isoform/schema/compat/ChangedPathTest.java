package dev.isoform.schema.compat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.schema.Field;
import dev.isoform.schema.Finding;
import dev.isoform.schema.Schema;
import dev.isoform.schema.mark.Mark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangedPathTest {
  private static final String SCHEMA =
      """
      @0xd000000000000001;
      struct Root { one @0 :Kind; two @1 :Kind; names @2 :List(Text); tags @3 :List(Text); use @4 :Use; }
      struct Kind { pins @0 :List(Pin); pads @1 :List(Pin); }
      struct Pin {}
      struct Use { n @0 :UInt8; all @1 :List(Text); }
      """;

  @TempDir Path folder;

  private Release release(String text, String overlay) throws IOException {
    Schema schema =
        Schema.parse(Map.of("s.capnp", text.getBytes(UTF_8)))
            .withOverlay(Files.writeString(folder.resolve("o.yaml"), overlay));
    return new Release(
        schema,
        List.of(schema.struct("Root").orElseThrow()),
        root -> (owner, field) -> role(field));
  }

  private static Role role(Field field) {
    Role.Kind kind = Mark.REF.on(field) ? Role.Kind.REFERENCE : Role.Kind.PLAIN;
    return new Role(kind, Mark.REF.text(field), Role.NEAREST);
  }

  private static List<String> breaks(Release old, Release now, Medium medium) {
    return Comparison.run(old, now, Set.of(medium), false).stream()
        .filter(finding -> finding.severity() == Finding.Severity.ERROR)
        .map(Finding::code)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n   | $Iso.ref("one.pins")      | $Iso.ref("one.pins")      | ''                 | ''
          n   | $Iso.ref("one.pins")      | $Iso.ref("one.pads")      | changed-target     | changed-target
          n   | $Iso.ref("one.pins")      | $Iso.ref("two.pins")      | changed-target     | changed-target
          n   | $Iso.ref("names")         | $Iso.ref("tags")          | changed-target     | changed-target
          n   | $Iso.ref("names")         | $Iso.ref("one.pins")      | changed-target     | changed-target
          all | $Iso.parallel("one.pins") | $Iso.parallel("one.pins") | ''                 | ''
          all | $Iso.parallel("one.pins") | $Iso.parallel("two.pins") | changed-target     | changed-target
          all | []                        | $Iso.parallel("names")    | tighter-constraint | tighter-constraint
          all | $Iso.parallel("names")    | []                        | ''                 | changed-representation
          """)
  void anotherPathBreaks(String field, String before, String after, String binary, String text)
      throws IOException {
    Release old = release(SCHEMA, "Use." + field + ": " + before);
    Release now = release(SCHEMA, "Use." + field + ": " + after);
    assertThat(String.join(",", breaks(old, now, Medium.BINARY))).isEqualTo(binary);
    assertThat(String.join(",", breaks(old, now, Medium.TEXT))).isEqualTo(text);
  }

  @Test
  void pathFollowsARenamedStep() throws IOException {
    String overlay = "Use.n: $Iso.ref(\"one.pins\")\nUse.all: $Iso.parallel(\"one.pins\")\n";
    Release old = release(SCHEMA, overlay);
    Release now =
        release(
            SCHEMA.replace("one", "first"),
            overlay.replace("one", "first") + "Root.first: $Iso.was(\"one\")");
    assertThat(breaks(old, now, Medium.BINARY)).isEmpty();
    assertThat(breaks(old, now, Medium.TEXT)).isEmpty();
  }

  @Test
  void nearerFieldOfTheFirstStepsNameBreaks() throws IOException {
    String overlay = "Use.n: $Iso.ref(\"one.pins\")";
    Release now = release(SCHEMA.replace("all @1", "one @2 :Kind; all @1"), overlay);
    assertThat(breaks(release(SCHEMA, overlay), now, Medium.BINARY))
        .containsExactly("changed-target");
  }
}
