package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.runtime.Stage;
import dev.isoform.runtime.Wrapping;
import dev.isoform.schema.Schema;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A small schema, and each kind of library call on a message of it. */
final class Operations {
  static final List<Encoding> ENCODINGS =
      List.of(Encoding.BINARY, Encoding.PACKED, Encoding.XML, Encoding.JSON, Encoding.YAML);
  static final String SMALL =
      "{name: top, items: [{name: a}, {name: b, count: 2}], best: b, next: {count: 1}}";

  private static final String SCHEMA =
      """
      @0xe5a1d0c4b3f29876;
      using Iso = import "/isoform.capnp";
      struct Root {
        strings @0 :List(Text) $Iso.strings;
        name @1 :UInt32 $Iso.interned;
        items @2 :List(Item);
        best @3 :UInt32 $Iso.ref("items");
        next @4 :Link;
      }
      struct Item { name @0 :UInt32 $Iso.interned; count @1 :Int32 $Iso.range(min = 0); }
      struct Link { count @0 :Int32; next @1 :Link; }
      """;

  private interface Call {
    void writeTo(Output out) throws IOException;
  }

  private Operations() {}

  /** One whose schema has not been planned. */
  static Isoform cold() {
    return Isoform.of(Schema.parse(Map.of("root.capnp", SCHEMA.getBytes(UTF_8)))).withType("Root");
  }

  static long threadsStarted() {
    return ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
  }

  /** Each gives a digest of its output. */
  static Map<String, Callable<String>> on(Isoform given, byte[] message, Encoding encoding) {
    Isoform isoform = given.withOutput(encoding, Compression.NONE);
    Input in = Input.of(message, "in");
    Input fragment = Input.of("{count: 5}".getBytes(UTF_8), "fragment");
    Map<String, Callable<String>> calls = new LinkedHashMap<>();
    calls.put("convert", () -> digest(out -> isoform.convert(in, out)));
    calls.put("tidy", () -> digest(out -> isoform.withTidy(true).convert(in, out)));
    calls.put("wrap", () -> digest(out -> isoform.wrap(in, out, new Wrapping())));
    calls.put(
        "get and patch",
        () -> {
          ByteArrayOutputStream record = new ByteArrayOutputStream();
          isoform.get(in, "next", Output.of(record));
          return digest(
              out -> isoform.patch(in, "next", Input.of(record.toByteArray(), "record"), out));
        });
    calls.put("patch", () -> digest(out -> isoform.patch(in, "items[0]", fragment, out)));
    calls.put("validate", () -> isoform.validate(in, Stage.ALL, 10).toString());
    calls.put(
        "diff",
        () -> isoform.diff(in, Input.of(SMALL.getBytes(UTF_8), "small"), false, 10).toString());
    calls.put("diff of equals", () -> isoform.diff(in, in, false, 10).toString());
    calls.put(
        "edit",
        () -> {
          Document document = isoform.read(message);
          document.root().set("name", "edited");
          return digest(document::write);
        });
    calls.put(
        "stream",
        () -> {
          try (Stream<Document> documents = isoform.stream(new ByteArrayInputStream(message))) {
            return digest(documents.toList().get(0)::write);
          }
        });
    return calls;
  }

  static Map<String, String> results(Isoform isoform, byte[] message, Encoding encoding)
      throws Exception {
    Map<String, String> results = new LinkedHashMap<>();
    for (Map.Entry<String, Callable<String>> call : on(isoform, message, encoding).entrySet()) {
      results.put(call.getKey(), call.getValue().call());
    }
    return results;
  }

  private static String digest(Call call) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    call.writeTo(Output.of(out));
    return out.size() + " bytes, hash " + Arrays.hashCode(out.toByteArray());
  }
}
