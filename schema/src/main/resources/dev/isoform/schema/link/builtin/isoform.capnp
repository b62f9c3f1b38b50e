@0xb1f0c0de15f04d01;
# Isoform's annotations. Import them with `using Iso = import "/isoform.capnp";`.

annotation strings @0xb1f0c0de15f04d10 (field) :Void;
# Marks the `List(Text)` field of the root that is the string table.

annotation interned @0xb1f0c0de15f04d11 (field) :Void;
# The field is text, held as an index into the string table. It is an unsigned integer or a list
# of them.

annotation ref @0xb1f0c0de15f04d12 (field) :Text;
# The field is an entry of the named list, held as its position. The list is that of the nearest
# enclosing struct that has one of this name. The field is an unsigned integer or a list of them.
# A path like "type.pins" goes on from its first field, through structs and references.

annotation parallel @0xb1f0c0de15f04d1f (field) :Text;
# Entry n of this list belongs to entry n of the named list, which is found as that of `ref` is.

annotation key @0xb1f0c0de15f04d13 (field) :Void;
# The field names its entry: it is unique in the list, and is the entry's label in text.

annotation format @0xb1f0c0de15f04d14 (struct) :Format;
# The struct is the root of a named, versioned format.

annotation was @0xb1f0c0de15f04d15 (field, enumerant) :Text;
# An earlier name. Text written under it still reads.

annotation required @0xb1f0c0de15f04d16 (field) :Void;
# Leaving the field out is an error. A number in binary is never absent.

annotation recommended @0xb1f0c0de15f04d17 (field) :Void;
# Leaving the field out is a warning.

annotation range @0xb1f0c0de15f04d18 (field) :Range;
# The least and the greatest value of a number, or of a `Quantity` in the first of its `units`.

annotation length @0xb1f0c0de15f04d19 (field) :Length;
# The least and the greatest length of text, data or a list.

annotation pattern @0xb1f0c0de15f04d1a (field) :Text;
# A regular expression that the whole text must match.

annotation finite @0xb1f0c0de15f04d1b (field) :Void;
# The number is neither NaN nor infinite.

annotation syntax @0xb1f0c0de15f04d1c (field) :Syntax;
# The standard that the text must follow.

annotation units @0xb1f0c0de15f04d1d (field) :List(Text);
# The units that a `Quantity` field may have.

struct Format {
  # The argument of `format`.

  name @0 :Text;
  # A name that no other format has, like "org.example.x".

  version @1 :Text;
  # Like "1.2.0".

  specification @2 :Text;
  # Where the format is described. Optional.

  extends @3 :Text;
  # The name of a format that this one adds to, which must be declared or imported. Optional.
}

struct Range {
  # The argument of `range`. Both ends are inclusive, and either may be left out.

  min @0 :Float64 = -inf;
  max @1 :Float64 = inf;
}

struct Length {
  # The argument of `length`. Both ends are inclusive, and either may be left out.

  min @0 :UInt32 = 0;
  max @1 :UInt32 = 0xffffffff;
}

enum Syntax {
  # The argument of `syntax`.

  timestamp @0;
  # A date and time by ISO 8601.

  uri @1;
  # A URI by RFC 3986.

  formula @2;
  # A chemical formula by the rules of the IUCr.
}

struct Quantity {
  # A measured value. In text it reads like "8.979 keV".

  value @0 :Float64;
  unit @1 :Text;

  uncertainty @2 :Float64;
  # In the same unit as the value; 0 where none is stated.
}

annotation extension @0xb1f0c0de15f04d1e (field) :Text;
# The field belongs to an extension, named like "org.example.notes@1.0". A file whose header does
# not declare that extension must leave the field unset.

struct Header @0xb1f0c0de15f04d20 {
  # The envelope. In binary it is a message of its own, before the data's.

  magic @0 :UInt64;
  # Always 0x6d726f666f736989, whose bytes are 0x89 and "isoform". Text leaves it out.

  format @1 :Format;
  # Unset where the root type has no `format`.

  bases @2 :List(Text);
  # Each format that it extends, directly or not, like "org.example.x@1.2.0".

  type @3 :Text;
  # The root type's name in its schema.

  extensions @4 :List(Extension);

  id @5 :Text;
  # Stays the same through all releases of the data.

  releases @6 :List(Release);
  provenance @7 :List(Step);

  digest @8 :Text;
  # "sha256:" and the hash, in hex, of the data's messages in canonical form, end to end.

  schema @9 :List(SchemaFile);
  # The schema's own file, then what it imports. Optional.

  struct Extension {
    name @0 :Text;
    version @1 :Text;

    required @2 :Bool;
    # Whether a reader that does not know the extension must refuse the file.
  }

  struct Release {
    version @0 :Text;
    date @1 :Text;
    notes @2 :Text;
  }

  struct Step {
    # One run of a tool that made or changed the data.

    tool @0 :Text;
    version @1 :Text;
    arguments @2 :List(Text);
    seed @3 :Text;
    inputs @4 :List(Input);
    date @5 :Text;
  }

  struct Input {
    name @0 :Text;
    sha256 @1 :Text;
  }

  struct SchemaFile {
    name @0 :Text;

    content @1 :Text;
    # Any bytes.
  }
}
