@0xc4d1e0f7a9b35286;
using Iso = import "/isoform.capnp";

struct Event {
  time @0 :UInt64;  # Since the start.
  union {
    idle    @1 :Void;
    car     @2 :Car;
    numbers @3 :Numbers;
    chain   @4 :Link;
    net     @5 :Net;
    nothing @7 :Nothing;
  }
  strings @6 :List(Text) $Iso.strings;
}

struct Car {
  speed  @0 :Float32;  # Over the ground.
  gear   @1 :Gear;
  wheels @2 :List(Wheel);
  driver @3 :Text = "nobody";

  enum Gear { park @0; drive @1; }
  struct Wheel { turns @0 :Int32; side @1 :Text; }
}

struct Numbers {
  i8  @0 :Int8;
  i16 @1 :Int16;
  i64 @2 :Int64;
  u8  @3 :UInt8;
  u16 @4 :UInt16;
  u32 @5 :UInt32;
  f64 @6 :Float64;
  yes @7 :Bool;
  raw @8 :Data;
  grid @9 :List(List(UInt8));
}

struct Link { depth @0 :UInt8; next @1 :Link; }

struct Net {
  cells  @0 :List(Cell);
  driver @1 :UInt16 $Iso.ref("cells");
  load   @2 :UInt16;

  struct Cell { name @0 :UInt32 $Iso.interned; }
}

struct Nothing {}
