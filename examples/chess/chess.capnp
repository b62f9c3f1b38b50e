@0xd5c4e55b10c7a901;
# A published collection of chess problems. docs/guides/designing.md explains each choice.

using Iso = import "/isoform.capnp";

struct Collection $Iso.format(name = "org.example.chess", version = "1.0.0") {
  title    @0 :Text $Iso.required;
  authors  @1 :List(Author);
  sources  @2 :List(Source);
  problems @3 :List(Problem) $Iso.required $Iso.length(min = 1);
  strings  @4 :List(Text) $Iso.strings;
}

struct Author {
  id   @0 :Text $Iso.key $Iso.required;
  name @1 :Text $Iso.required;
}

struct Source {
  # A periodical, a book or a tourney.

  id    @0 :Text $Iso.key $Iso.required;
  title @1 :Text $Iso.required;
}

struct Problem {
  id      @0 :Text $Iso.key $Iso.required $Iso.pattern("[a-z0-9-]+");
  authors @1 :List(UInt16) $Iso.ref("authors") $Iso.recommended;

  source :union {
    unstated    @2 :Void;
    publishedIn @3 :UInt16 $Iso.ref("sources");
  }

  year @4 :UInt16 $Iso.required $Iso.range(min = 800, max = 2100);

  position @5 :Text $Iso.required $Iso.pattern("([KQRBNPkqrbnp1-8]{1,8}/){7}[KQRBNPkqrbnp1-8]{1,8}");
  # In Forsyth notation: the ranks from 8 to 1, White in capitals, a digit for each run of empty
  # squares.

  stipulation @6 :UInt32 $Iso.interned $Iso.required $Iso.pattern("[hs]?[#=][1-9][0-9]?");
  # "#2" is mate in two, and "=2" stalemate. "h" makes it a helpmate, and "s" a selfmate.

  keywords @7 :List(UInt32) $Iso.interned;

  solution @8 :Text $Iso.extension("org.example.chess.solutions@1");
  # The main line. A reader that ignores it still shows the right problem.

  remove @9 :List(Text) $Iso.extension("org.example.chess.twins@1") $Iso.pattern("[a-h][1-8]");
  # Squares to clear before solving. A reader that ignores them shows the wrong problem.
}
