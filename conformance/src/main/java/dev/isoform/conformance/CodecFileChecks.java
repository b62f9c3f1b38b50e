package dev.isoform.conformance;

import static dev.isoform.conformance.CodecUnderTest.assertSameData;
import static dev.isoform.conformance.CodecUnderTest.binary;
import static dev.isoform.conformance.CodecUnderTest.canonical;
import static dev.isoform.conformance.CodecUnderTest.shipped;
import static dev.isoform.conformance.CodecUnderTest.unnamed;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.isoform.codec.Codec;
import dev.isoform.codec.Codec.Capability;
import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.FileInfo;
import dev.isoform.runtime.Header;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.runtime.Wrapping;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Checks whole files: how they are recognised and named, their messages and their header. */
final class CodecFileChecks {
  private static final List<Encoding> RECOGNISED =
      List.of(Encoding.BINARY, Encoding.PACKED, Encoding.XML, Encoding.JSON, Encoding.YAML);

  private final CodecUnderTest subject;
  private final String id;
  private final Isoform isoform = CodecSample.SHELF.isoform();
  private final Input shelf = CodecSample.SHELF.input();

  CodecFileChecks(CodecUnderTest subject) {
    this.subject = subject;
    id = subject.codec().id();
  }

  Stream<DynamicTest> tests() {
    List<DynamicTest> tests = new ArrayList<>();
    tests.add(dynamicTest("recognition: it is the one service with its id", this::registered));
    tests.add(dynamicTest("recognition: content tells its files", this::recognised));
    tests.add(dynamicTest("recognition: gzip does not hide them", this::recognisedUnderGzip));
    tests.add(dynamicTest("recognition: it claims no other encoding", this::claimsNoOther));
    tests.add(dynamicTest("recognition: its extensions choose it", this::chosenByExtension));
    tests.add(dynamicTest("messages: the caller's stream stays open", this::leavesStreamOpen));
    tests.add(
        subject.can(Capability.SEVERAL_MESSAGES)
            ? dynamicTest("messages: several keep their order", this::keepsSeveral)
            : dynamicTest("messages: several are refused", this::refusesSeveral));
    if (subject.can(Capability.HEADER)) {
      tests.add(dynamicTest("headers: inspect shows what wrap wrote", this::keepsHeader));
      tests.add(dynamicTest("headers: an embedded schema is enough", this::embedsSchema));
      tests.add(dynamicTest("headers: a signature holds across encodings", this::signs));
    } else {
      tests.add(dynamicTest("headers: none is dropped in silence", this::reportsLostHeader));
    }
    return tests.stream();
  }

  private void registered() {
    assertEquals(
        List.of(subject.codec().getClass().getName()),
        Isoform.codecs().stream()
            .filter(each -> each.id().equals(id))
            .map(each -> each.getClass().getName())
            .toList(),
        "the codecs for " + id + " in META-INF/services/" + Codec.class.getName());
  }

  private void recognised() throws IOException {
    for (CodecSample sample : CodecSample.VECTORS) {
      assertEquals(id, recognisedAs(sample, subject.codec()), sample.name());
    }
  }

  private void claimsNoOther() throws IOException {
    for (Encoding other : RECOGNISED) {
      if (!other.toString().equals(id)) {
        for (CodecSample sample : CodecSample.VECTORS) {
          assertNotEquals(id, recognisedAs(sample, shipped(other)), sample.name() + " in " + other);
        }
      }
    }
  }

  /** Two encodings may give the same bytes, as JSON and YAML do for an empty message. */
  private static String recognisedAs(CodecSample sample, Codec writer) throws IOException {
    byte[] bytes = firstMessage(sample, writer);
    String found = sample.isoform().inspect(unnamed(bytes)).encoding();
    return found.equals(writer.id())
            || Arrays.equals(bytes, firstMessage(sample, CodecUnderTest.registered(found)))
        ? writer.id()
        : found;
  }

  private static byte[] firstMessage(CodecSample sample, Codec to) throws IOException {
    Isoform isoform = sample.isoform();
    try (var messages = isoform.stream(binary(out -> isoform.unwrap(sample.input(), out)))) {
      return CodecUnderTest.write(to, messages.findFirst().orElseThrow()::write);
    }
  }

  private void recognisedUnderGzip() throws IOException {
    Input zipped =
        unnamed(
            subject.write(out -> isoform.convert(shelf, out.withCompression(Compression.GZIP))));
    FileInfo info = isoform.inspect(zipped);
    assertEquals(List.of(id, "gzip"), List.of(info.encoding(), info.compression()));
    assertSameData(isoform, shelf, zipped);
  }

  private void chosenByExtension() throws IOException {
    try (Scratch scratch = new Scratch()) {
      for (String extension : subject.codec().extensions()) {
        assertTrue(
            extension.startsWith(".") && extension.equals(extension.toLowerCase(Locale.ROOT)),
            "an extension starts with a dot and is in lower case, unlike " + extension);
        for (String ending : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
          Path file = scratch.folder.resolve("shelf" + ending);
          isoform.convert(shelf, Output.of(file));
          assertArrayEquals(subject.encode(isoform, shelf), Files.readAllBytes(file), ending);
        }
        Path zipped = scratch.folder.resolve("shelf" + extension + ".gz");
        isoform.convert(shelf, Output.of(zipped));
        assertSameData(isoform, shelf, Input.of(zipped).withCodec(subject.codec()));
      }
    }
  }

  private void leavesStreamOpen() throws IOException {
    class Watched extends ByteArrayOutputStream {
      boolean closed;

      @Override
      public void close() {
        closed = true;
      }
    }
    Watched out = new Watched();
    isoform.convert(shelf, Output.of(out).withCodec(subject.codec()));
    assertFalse(out.closed, "the stream was closed");
    assertSameData(isoform, shelf, subject.input(out.toByteArray()));
  }

  /** Three shelves and an empty message, in binary. */
  private Input several() throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    isoform.convert(CodecSample.shelf(1).input(), Output.of(all));
    isoform.create().write(Output.of(all));
    isoform.convert(CodecSample.shelf(2).input(), Output.of(all));
    isoform.convert(CodecSample.shelf(3).input(), Output.of(all));
    return CodecUnderTest.input(all.toByteArray(), Encoding.BINARY);
  }

  private void keepsSeveral() throws IOException {
    Input several = several();
    Input written = subject.input(subject.encode(isoform, several));
    assertEquals(4, canonical(isoform, written).size(), "the number of messages");
    assertSameData(isoform, several, written);
    if (subject.can(Capability.HEADER)) {
      Input wrapped =
          subject.input(subject.write(out -> isoform.wrap(several, out, new Wrapping())));
      assertFalse(isoform.check(wrapped).header().digest().isEmpty());
      assertSameData(isoform, several, wrapped);
    }
  }

  private void refusesSeveral() throws IOException {
    Input several = several();
    assertThrows(IsoformException.class, () -> subject.encode(isoform, several));
  }

  private static Wrapping wrapping() {
    return new Wrapping()
        .tool("shelver", "1.0")
        .arguments(List.of("--sort", ""))
        .id("study")
        .extension("org.example.notes", "1.0.0", false)
        .release("1.0", "2001-02-03", "two\nlines");
  }

  private void keepsHeader() throws IOException {
    Input written = subject.input(subject.write(out -> isoform.wrap(shelf, out, wrapping())));
    Header expected = isoform.check(binary(out -> isoform.wrap(shelf, out, wrapping()))).header();
    assertEquals(Optional.of(expected), Isoform.withoutSchema().inspect(written).header());
    assertEquals(expected, isoform.check(written).header(), "the header, with its digest checked");
    Input bare = subject.input(subject.write(out -> isoform.unwrap(written, out)));
    assertEquals(Optional.empty(), isoform.inspect(bare).header());
    assertSameData(isoform, shelf, bare);
  }

  private void embedsSchema() throws IOException {
    Input written =
        subject.input(subject.write(out -> isoform.wrap(shelf, out, new Wrapping().embedSchema())));
    assertTrue(Isoform.withoutSchema().inspect(written).schema().isPresent());
    assertEquals(canonical(isoform, shelf), canonical(isoform, throughJson(written)));
  }

  private static Input throughJson(Input in) throws IOException {
    return unnamed(
        CodecUnderTest.write(
            shipped(Encoding.JSON), out -> Isoform.withoutSchema().convert(in, out)));
  }

  private void signs() throws IOException, GeneralSecurityException {
    KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    Input original = binary(out -> isoform.wrap(shelf, out, wrapping()));
    byte[] signature = isoform.check(original).sign(keys.getPrivate());
    isoform
        .check(subject.input(subject.encode(isoform, original)))
        .verify(signature, keys.getPublic());

    Input other =
        subject.input(
            subject.write(out -> isoform.wrap(CodecSample.shelf(7).input(), out, wrapping())));
    assertThrows(
        IsoformException.class, () -> isoform.check(other).verify(signature, keys.getPublic()));
  }

  private void reportsLostHeader() throws IOException {
    Input wrapped = binary(out -> isoform.wrap(shelf, out, wrapping()));
    List<Finding> findings = new ArrayList<>();
    try {
      assertSameData(
          isoform,
          shelf,
          subject.input(subject.encode(isoform.withWarnings(findings::add), wrapped)));
    } catch (IsoformException refusal) {
      findings.addAll(refusal.findings());
    }
    assertFalse(findings.isEmpty(), "there was neither a warning nor an error");
  }
}
