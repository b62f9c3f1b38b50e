package dev.isoform.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A log of two messages, made by the C++ tool. */
final class SampleLog {
  private static final String SCHEMA =
      """
      @0xd3b6a41c7d92f059;
      struct Event {
        time @0 :UInt64;
        # Nanoseconds since <boot>.
        level @1 :Level;
        union {
          speed @2 :Float32;
          note @3 :Text;
        }
        enum Level { info @0; error @1; }
      }
      """;
  private static final String EVENTS =
      "(time = 1, speed = 0.1) (time = 18446744073709551615, level = error, note = \"=1+1\")";

  private SampleLog() {}

  /** Writes the log, with its schema beside it. */
  static Path write(Path folder) throws IOException {
    Path schema = Files.writeString(folder.resolve("log.capnp"), SCHEMA);
    byte[] binary = Tools.run(EVENTS.getBytes(UTF_8), "capnp", "encode", schema, "Event");
    return Files.write(folder.resolve("log.bin"), binary);
  }

  static Isoform isoform(Path log) throws IOException {
    return Isoform.of(Schema.load(log.resolveSibling("log.capnp"))).withType("Event");
  }
}
