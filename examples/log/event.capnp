@0xd7a1c3f09b64e261;
# A made-up vehicle log. Each message is one event.

struct Event {
  time @0 :UInt32;  # Milliseconds since the start.
  union {
    car  @1 :Car;
    fix  @2 :Fix;
    note @3 :Text;
  }
}

struct Car {
  speed @0 :Float32;  # Metres per second.
  gear  @1 :Gear;

  enum Gear { park @0; drive @1; reverse @2; }
}

struct Fix {
  latitude  @0 :Float64;
  longitude @1 :Float64;
}
