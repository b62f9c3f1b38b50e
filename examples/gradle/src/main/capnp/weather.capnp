@0xc7b3af6fb956435a;

using Java = import "/capnp/java.capnp";

$Java.package("org.example.weather");

struct Report {
  station  @0 :Text;
  readings @1 :List(Reading);
}

struct Reading {
  hour    @0 :UInt8;
  celsius @1 :Float32;
}
