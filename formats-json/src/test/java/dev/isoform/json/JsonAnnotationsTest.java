package dev.isoform.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code json.capnp} annotations, and raw JSON, against the stock tool. */
class JsonAnnotationsTest {
  private static final Format FORMAT =
      Format.of(
          """
      struct Root {
        plain @0 :Text $Json.name("any name");
        size :group $Json.flatten(prefix = "size.") { width @1 :UInt8; deep :group $Json.flatten() { height @2 :Int64; } }
        shape :union $Json.flatten() $Json.discriminator(name = "kind") {
          dot @3 :Void;
          box :group $Json.flatten() { edge @4 :Float32; }
          word :group $Json.flatten() $Json.name("text") { edge @5 :Text; }
        }
        choice :union $Json.flatten() $Json.discriminator(valueName = "chosen") { number @6 :UInt8; list @7 :List(Level); }
        extra @8 :Extra $Json.flatten(prefix = "x-");
        any @9 :Json.Value;
        base @10 :Data $Json.base64; hex @11 :Data $Json.hex; bytes @12 :Data;
        id @13 :Text $Json.name("$unknown");
      }
      struct Extra { note @0 :Text; }
      enum Level { low @0; high @1 $Json.name("very high"); }
      """);

  static Stream<String> values() {
    return Stream.of(
        "()",
        "(plain = \"p\", size = (width = 1, deep = (height = -2)), shape = (box = (edge = 0.1)), choice = (number = 3))",
        "(shape = (word = (edge = \"e\")), choice = (list = [high, low]), extra = (note = \"n\"), id = \"i\")",
        "(base = 0x\"00ff10\", hex = 0x\"abcd\", bytes = 0x\"0102\", shape = (box = (edge = -inf)))",
        "(any = (array = [(number = 1.5), (string = \"7\"), (null = void), (object = [(name = \"k\", value = (boolean = true))])]))");
  }

  @ParameterizedTest
  @MethodSource("values")
  void rawJsonIsExchangedWithTheStockTool(String value) {
    byte[] message = FORMAT.message(value);
    assertThat(FORMAT.stock("json:canonical", FORMAT.raw().convert(message, "json")))
        .isEqualTo(Format.canonical(message));
    assertThat(FORMAT.raw().convert(FORMAT.stock("binary:json", message), "canonical"))
        .isEqualTo(Format.canonical(message));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "struct Bad $Json.discriminator(name = \"type\", valueName = \"value\") { union {"
            + " first @0 :Text $Json.name(\"key\"); second @1 :Text $Json.name(\"key\"); } }",
        "struct Bad $Json.discriminator(name = \"type\") { union { a @0 :Void; b @1 :Void $Json.name(\"a\"); } }",
        "struct Bad { a @0 :Text; g :group $Json.flatten() { a @1 :Text; } }",
        "struct Bad { again @0 :Bad $Json.flatten(prefix = \"x\"); }",
        "enum Bad { a @0; b @1 $Json.name(\"a\"); }"
      })
  void ambiguityIsRefusedBeforeAnyOutputWhereverItLies(String bad) {
    Format format = Format.of("struct Root { text @0 :Text; bad @1 :List(Bad); }" + bad);
    byte[] message = format.message("(text = \"" + "x".repeat(300_000) + "\")");
    for (String encoding : List.of("json", "yaml")) {
      Format.Result result = format.attempt(message, encoding);
      assertThat(result.refusal()).contains("the JSON annotations of Bad");
      assertThat(result.out).isEmpty();
    }
  }

  @Test
  void yamlWhoseFirstKeyLooksLikeAJsonCommentIsRecognised() {
    Format format = Format.of("struct Root { a @0 :Text $Json.name(\"//a\"); }");
    format.survives(format.message("(a = \"b\")"), "yaml");
  }

  @Test
  void longKeySurvivesJsonAndIsRefusedWhereYamlForbidsIt() {
    Format longest = withKey(1024);
    longest.survives(longest.message("(a = \"b\")"), "yaml");
    Format over = withKey(1025);
    assertThat(over.attempt(over.message("(a = \"b\")"), "yaml").refusal()).contains("1,024");
    Format huge = withKey(60_000);
    huge.survives(huge.message("(a = \"b\")"), "json");
  }

  private static Format withKey(int length) {
    return Format.of("struct Root { a @0 :Text $Json.name(\"" + "k".repeat(length) + "\"); }");
  }

  @Test
  void tagMayFollowItsValue() {
    assertThat(
            FORMAT.shown(
                FORMAT.binary(
                    "{\"edge\": \"e\", \"chosen\": [\"very high\"], \"choice\": \"list\", \"kind\": \"text\"}")))
        .contains("word = (edge = \"e\")", "list = [high]");
  }

  @Test
  void keyOfAnotherMemberIsRefused() {
    assertThat(FORMAT.refusal("{\"kind\": \"dot\",\n\"edge\": 1}"))
        .startsWith("<stream>:2:")
        .contains("edge");
  }

  @Test
  void earlierNamesReadAsFlattenedKeysTagsAndEnumerants() {
    String schema =
        """
        struct Root $Json.discriminator(name = "kind") {
          g :group $Json.flatten(prefix = "g_") { <<a|b>> @0 :Int8 <<|$Iso.was("a")>>; }
          union { none @1 :Void; <<c|d>> @2 :Text <<|$Iso.was("c")>>; }
          e @3 :E;
        }
        enum E { x @0 $Json.name("X"); <<y|z>> @1 <<|$Iso.was("y")>>; }
        """;
    Format old = Format.of(schema.replaceAll("<<(.*?)\\|.*?>>", "$1"));
    Format now = Format.of(schema.replaceAll("<<.*?\\|(.*?)>>", "$1"));
    byte[] json = old.stock("binary:json", old.message("(g = (a = 1), c = \"t\", e = y)"));
    assertThat(now.shown(now.convert(json, "binary"))).isEqualTo("(g = (b = 1), d = \"t\", e = z)");
    assertThat(now.refusal("{\"g_a\": 1, \"g_b\": 2}")).contains("g_b");
  }
}
