@0xd41c7a93be5f2068;

using Iso = import "/isoform.capnp";

struct Shop $Iso.format(name = "dev.isoform.test.shop", version = "1.0.0") {
  strings  @0 :List(Text) $Iso.strings;
  parts    @1 :List(Part);
  orders   @2 :List(Order);
  samples  @3 :List(Float64);
  notes    @4 :List(Text);
  steps    @5 :List(Step);
  start    @6 :UInt32 $Iso.ref("steps");
  shelves  @7 :List(Shelf) $Iso.parallel("parts");
  readings @8 :List(Reading);
}

struct Part {
  name  @0 :UInt32 $Iso.interned $Iso.key;
  price @1 :Float64;
  pins  @2 :List(Pin);
  spare @3 :UInt32 $Iso.ref("parts");
}

struct Pin { name @0 :Text; }

struct Shelf { name @0 :Text; }

struct Order {
  name @0 :Text;
  part @1 :UInt32 $Iso.ref("parts");
  pin  @2 :UInt32 $Iso.ref("part.pins");
}

struct Step {
  cost @0 :UInt8;
  next @1 :UInt32 $Iso.ref("steps");
}

struct Reading {
  id    @0 :UInt64;
  text  @1 :Text;
  ok    @2 :Bool;
  level @3 :Level;
  value @4 :Float32 = 1.5;
  blob  @5 :Data;
  pos   @6 :Point;
  unit  @7 :Text = "mm";
  where :union {
    nowhere @8 :Void;
    room    @9 :Text;
    floor   @10 :Int8;
    spot    @11 :Point;
  }

  enum Level { low @0; high @1; }
}

struct Point { x @0 :Int32; y @1 :Int32; }
