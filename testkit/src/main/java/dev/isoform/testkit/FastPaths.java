package dev.isoform.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Function;

/** Holds a reader's fast path to its library. Tests that use it must not run side by side. */
public final class FastPaths {
  /** How many damaged texts a test tries, and its seed. Both can be set for a longer search. */
  public static final int CASES = Integer.getInteger("isoform.cases", 10_000);

  public static final long SEED = Long.getLong("isoform.seed", 1);

  /** A schema with every kind of value that a scanner tells apart. Its root is {@code Root}. */
  public static final String SCHEMA =
      """
      @0xf00dfeedc0ffee02;
      using Iso = import "/isoform.capnp";
      using Json = import "/capnp/compat/json.capnp";
      struct Root {
        table @0 :List(Text) $Iso.strings;
        first @1 :Node;
        nodes @2 :List(Node);
        any @3 :AnyPointer;
        numbers @4 :List(Float32);
        nested @5 :List(List(Text));
        json @6 :Json.Value;
        edge @7 :Iso.Quantity;
        big @8 :UInt64;
        flat @9 :Flat;
        aNameOfMoreThanSixteenBytes @10 :Int8 = 3 $Iso.was("old");
      }
      struct Node {
        name @0 :UInt8 $Iso.interned;
        peer @1 :UInt8 $Iso.ref("nodes");
        tags @2 :List(UInt16) $Iso.interned;
        union {
          none @3 :Void;
          text @4 :Text;
          pair :group { flag @5 :Bool; level @6 :Level; }
          data @7 :Data;
        }
        kids @8 :List(Node);
        flags @9 :List(Bool);
        own @10 :List(UInt32) $Iso.ref("kids");
        n @11 :Float64;
      }
      struct Flat { inner :group $Json.flatten() { a @0 :Int16; b @1 :Data $Json.base64; } }
      enum Level { low @0; high @1; }
      """;

  /** A message of that schema, in YAML. */
  public static final String SAMPLE =
      """
      first: {name: c, peer: n2, data: [1, 255], kids: [{name: a, peer: b}], own: [a, a]}
      nodes:
        - {name: "a<é>", peer: b, tags: [x, "no", "007"], text: "it's \\"😀\\" ]]> &\\n\\tmore"}
        - {name: b, peer: "a<é>", pair: {flag: true, level: high}, flags: [true, false]}
        - {$id: n2, peer: n3, n: -1.5e-7}
        - {$id: n3, peer: n2, n: {$nan: "0x7ff8000000000001"}, text: ~}
      numbers: [1.5, 0, 3e+20]
      nested: [[a, ~, "words that are long enough for a writer to fold them over lines"], ~, []]
      json: {a: [1, s, ~]}
      edge: 7.5 keV
      big: "18446744073709551615"
      flat: {a: -2, b: AQI=}
      old: 4
      """;

  private static final String SWITCH = "isoform.fastPath";

  private FastPaths() {}

  /**
   * Fails unless a reading gives the same with the fast path as without. It returns whether the
   * fast path read it all.
   *
   * @param reading gives all that was written and reported
   */
  public static boolean agree(byte[] text, Function<byte[], String> reading) {
    try {
      System.setProperty(SWITCH, "false");
      String expected = reading.apply(text);
      System.setProperty(SWITCH, "only");
      String found = null;
      try {
        found = reading.apply(text);
      } catch (IllegalStateException gaveUp) {
        System.clearProperty(SWITCH);
      }
      String actual = found != null ? found : reading.apply(text);
      if (!actual.equals(expected)) {
        throw new AssertionError(
            "the library gives\n%s\nbut the fast path\n%s\nfor\n%s"
                .formatted(expected, actual, new String(text, UTF_8)));
      }
      return found != null;
    } finally {
      System.clearProperty(SWITCH);
    }
  }
}
