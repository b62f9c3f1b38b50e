# The problems are real; the collection and its releases are made up for docs/guides/designing.md.
# Composers, periodicals and years are as these give them:
#   morphy        sparkchess.com, "Paul Morphy's problem"
#   charles-xii   ChessBase, "Puzzle artist Sam Loyd" (2021); The Spectator, 20 December 1969
#   excelsior     Wikipedia, "Excelsior (chess problem)"
# A full search with python-chess finds one first move for each problem, and no shorter mate.
$header:
  format: {name: org.example.chess, version: "1.0.0"}
  type: Collection
  extensions:
    - {name: org.example.chess.solutions, version: "1"}
    - {name: org.example.chess.twins, version: "1", required: true}
  id: org.example.chess.classics
  releases:
    - {version: "1", notes: "Morphy and the Excelsior"}
    - {version: "2", notes: "Adds Charles XII and its twin"}
  provenance:
    - {tool: isoform, version: "0.1.0", arguments: [wrap]}
  digest: "sha256:97bdc5c4268fdf6a637b875c249c7343390952f7f4a267f9c393bfdda7a8c390"
title: Four problems of the nineteenth century
authors:
  - {id: loyd, name: Sam Loyd}
  - {id: morphy, name: Paul Morphy}
sources:
  - {id: clipper, title: New York Clipper}
  - {id: era, title: London Era}
problems:
  - id: morphy
    authors: [morphy]
    source: {publishedIn: clipper}
    year: 1856
    position: kbK5/pp6/1P6/8/8/8/8/R7
    stipulation: "#2"
    keywords: [sacrifice, pawn mate]
    solution: "1.Ra6 bxa6 2.b7#"
  - id: charles-xii
    authors: [loyd]
    year: 1859
    position: 8/6R1/7p/5K1k/8/6p1/5bPP/4N3
    stipulation: "#3"
    keywords: [sacrifice, pawn mate]
    solution: "1.Rxg3 Bxg3 2.Nf3 Bxh2 3.g4#"
  - id: charles-xii-b
    authors: [loyd]
    year: 1859
    position: 8/6R1/7p/5K1k/8/6p1/5bPP/4N3
    stipulation: "#4"
    keywords: [sacrifice, pawn mate]
    solution: "1.hxg3 Be3 2.Rg4 Bg5 3.Rh4+ Bxh4 4.g4#"
    remove: [e1]
  - id: excelsior
    authors: [loyd]
    source: {publishedIn: era}
    year: 1861
    position: n1rb4/1p3p1p/1p6/1R5K/8/p3p1PN/1PP1R3/N6k
    stipulation: "#5"
    keywords: [excelsior, promotion]
    solution: "1.b4 Rc5+ 2.bxc5 a2 3.c6 Bc7 4.cxb7 Bxg3 5.bxa8=Q#"
