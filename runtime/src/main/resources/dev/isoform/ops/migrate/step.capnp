@0xb1f0c0de15f04d03;
# A migration's step file. docs/guides/changing-a-schema.md says what each part means.

struct Step {
  from @0 :Text;
  to @1 :Text;
  fromType @2 :Text;
  toType @3 :Text;
  fromVersion @4 :Text;
  toVersion @5 :Text;
  unknown @6 :Unknown;
  changes @7 :List(Change);
}

enum Unknown {
  refuse @0;
  drop @1;
}

struct Change {
  union {
    rename @0 :Text;
    move @1 :Text;
    default @2 :Text;
    map @3 :Text;
    unit @4 :Text;
    narrow @5 :Text;
    drop @6 :Text;
    java @7 :Text;
  }
  from @8 :Text;
  to @9 :Text;
  value @10 :Text;
  only @11 :Text;
  reads @12 :List(Text);
}
