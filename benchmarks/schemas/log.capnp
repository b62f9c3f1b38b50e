@0xd7a1c3f09b64e25e;
# A made-up vehicle log: many small messages, each with one of a few kinds of reading.

struct Event {
  time @0 :UInt64;  # nanoseconds
  union {
    car    @1 :Car;
    fix    @2 :Fix;
    note   @3 :Text;
    frames @4 :List(Frame);
  }
}

struct Car {
  speed   @0 :Float32;
  gear    @1 :Gear;
  braking @2 :Bool;
  wheels  @3 :List(Float32);

  enum Gear { park @0; drive @1; reverse @2; }
}

struct Fix {
  latitude   @0 :Float64;
  longitude  @1 :Float64;
  satellites @2 :UInt8;
}

struct Frame {
  address @0 :UInt32;
  payload @1 :Data;
}
