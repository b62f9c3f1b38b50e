package dev.isoform.cli;

import java.util.stream.Stream;

/** Values under the annotations of {@code json.capnp} survive every text encoding. */
class AnnotatedValuesTest {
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

  @EachText
  void annotatedValuesSurvive(String encoding) {
    Stream.concat(
            values(),
            Stream.of(
                "(extra = ())",
                "(shape = (word = ()))",
                "(shape = (box = ()))",
                "(any = ())",
                "(any = (number = nan))",
                "(any = (call = (function = \"f\", params = [()])))",
                "(any = (object = [(name = \"$struct\", value = ())]))",
                "(any = (object = [(name = \"a\"), (name = \"a\", value = ())]))",
                "(any = (string = \"\\xff\"))"))
        .forEach(value -> FORMAT.survives(FORMAT.message(value), encoding));
  }

  @EachText
  void memberMayShareItsKeyWithAFieldOfAFlattenedMember(String encoding) {
    Format format =
        Format.of(
            """
            struct Root $Json.discriminator(name = "type") {
              union { size @0 :Text; box :group $Json.flatten() { size @1 :Text; } }
            }
            """);
    format.survives(format.message("(size = \"a\")"), encoding);
    format.survives(format.message("(box = (size = \"b\"))"), encoding);
  }
}
