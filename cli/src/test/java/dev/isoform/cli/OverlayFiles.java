package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A schema with a plain index, an overlay for it, and data. */
final class OverlayFiles {
  static final String SHOP =
      """
      @0xd1c3a5e7f9b1d3f5;
      struct Shop { authors @0 :List(Author); books @1 :List(Book); }
      struct Author { name @0 :Text; }
      struct Book { title @0 :Text; author @1 :UInt32; }
      """;

  static final String LINKS = "Book.author: $Iso.ref(\"authors\")\nAuthor.name: $Iso.key\n";

  static final String STOCK =
      "authors: [{name: ann}, {name: bob}]\nbooks: [{title: a, author: 1}, {title: b, author: 1}]\n";

  /** It has the file id for which the shipped overlay is suggested. */
  static final String DEVICE =
      """
      @0x9d262c6ba6512325;
      struct Device {
        pipTimings @0 :List(Timing);
        pips @1 :List(PIP);
        struct Timing { delay @0 :UInt32; }
        struct PIP { timing @0 :UInt32; }
      }
      """;

  static final String CHIP = "pipTimings: [{delay: 5}, {delay: 6}]\npips: [{timing: 1}]\n";

  private OverlayFiles() {}

  static Path write(Path folder, String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  static String text(byte[] bytes) {
    return new String(bytes, UTF_8);
  }
}
