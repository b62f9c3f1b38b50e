package dev.isoform.cli;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A schema with every shape of reference, and messages of it in the stock tool's text. */
final class Boards {
  static final Format FORMAT =
      Format.of(
          """
          struct Root {
            boards @0 :List(Board);
            kinds @1 :List(Kind);
            parts @2 :List(Part);
            strList @3 :List(Text) $Iso.strings;
          }
          struct Board {
            name @0 :Text;
            probes @1 :List(Probe);
            kind @2 :UInt16 $Iso.ref("kinds");
          }
          struct Probe {
            name @0 :Text;
            pin @1 :UInt8 $Iso.ref("slot.part.pins");
            slot @2 :UInt32 $Iso.ref("kind.slots");
            net @3 :UInt32 $Iso.ref("kind.nets");
          }
          struct Kind {
            name @0 :Text;
            links @1 :List(Link);
            nets @2 :List(UInt32) $Iso.interned;
            slots @3 :List(Slot);
            lengths @4 :List(Float32) $Iso.parallel("nets");
            notes @5 :List(Text);
          }
          struct Link {
            serial @0 :UInt32;
            ends @1 :List(UInt32) $Iso.ref("nets");
            note @2 :UInt32 $Iso.ref("notes");
          }
          struct Slot {
            serial @0 :UInt32;
            part @1 :UInt32 $Iso.ref("parts");
            pinNets @2 :List(UInt32) $Iso.ref("nets") $Iso.parallel("part.pins");
            swaps @3 :List(Swap) $Iso.parallel("part.spares");
          }
          struct Swap { cost @0 :UInt32; }
          struct Part {
            name @0 :Text;
            pins @1 :List(Pin);
            spares @2 :List(UInt32) $Iso.ref("parts");
          }
          struct Pin { name @0 :Text; serial @1 :UInt32; }
          """);

  /** Names that make no label: a number, one with a space, an empty one, and one like a label. */
  private static final List<String> NAMES =
      List.of("A", "B", "C", "D", "E", "1", "0", "x y", "", "i1", "A~0");

  private static final int SIZE = 5;
  private final Random random;
  private int serial;

  private Boards(long seed) {
    random = new Random(seed);
  }

  static byte[] message(long seed) {
    return FORMAT.message(new Boards(seed).root());
  }

  private String root() {
    return "(boards = %s, kinds = %s, parts = %s, strList = %s)"
        .formatted(
            list(
                i ->
                    "(name = \"b%d\", kind = %s, probes = %s)"
                        .formatted(i, index(), list(this::probe))),
            list(this::kind),
            list(
                i ->
                    "(name = \"p%d\", spares = %s, pins = %s)"
                        .formatted(
                            i,
                            list(j -> index()),
                            list(j -> "(name = %s, serial = %d)".formatted(name(), ++serial)))),
            NAMES.stream().collect(Collectors.joining("\", \"", "[\"", "\"]")));
  }

  private String probe(int i) {
    return "(name = \"t%d\", pin = %s, slot = %s, net = %s)"
        .formatted(i, index(), index(), index());
  }

  private String kind(int i) {
    return "(name = \"k%d\", links = %s, nets = %s, slots = %s, lengths = %s, notes = %s)"
        .formatted(
            i,
            list(
                j ->
                    "(serial = %d, ends = [%s, %s], note = %s)"
                        .formatted(++serial, index(), index(), index())),
            list(j -> "" + random.nextInt(NAMES.size())),
            list(
                j ->
                    "(serial = %d, part = %s, pinNets = %s, swaps = %s)"
                        .formatted(
                            ++serial,
                            index(),
                            list(k -> index()),
                            list(k -> "(cost = " + ++serial + ")"))),
            list(j -> ++serial + ".5"),
            list(j -> name()));
  }

  private String name() {
    return '"' + NAMES.get(random.nextInt(NAMES.size())) + '"';
  }

  private String index() {
    return "" + random.nextInt(SIZE);
  }

  private static String list(IntFunction<String> entry) {
    return IntStream.range(0, SIZE).mapToObj(entry).collect(Collectors.joining(", ", "[", "]"));
  }
}
