package dev.isoform.conformance;

import static dev.isoform.conformance.CodecUnderTest.assertSameData;
import static dev.isoform.conformance.CodecUnderTest.binary;
import static dev.isoform.conformance.CodecUnderTest.canonical;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.isoform.codec.Codec.Capability;
import dev.isoform.runtime.Difference;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Stage;
import dev.isoform.runtime.Struct;
import dev.isoform.schema.IsoformException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Checks that data means the same in a codec's encoding, to every operation. */
final class CodecValueChecks {
  private final CodecUnderTest subject;

  CodecValueChecks(CodecUnderTest subject) {
    this.subject = subject;
  }

  Stream<DynamicTest> tests() {
    List<DynamicTest> tests = new ArrayList<>();
    for (CodecSample sample : CodecSample.VECTORS) {
      tests.add(dynamicTest("values: " + sample.name(), () -> survives(sample)));
    }
    if (subject.can(Capability.HEADER)) {
      for (CodecSample sample : CodecSample.VECTORS) {
        tests.add(dynamicTest("records: " + sample.name(), () -> fieldsPatchBack(sample)));
      }
      tests.add(dynamicTest("records: references and cycles", this::referencesPatchBack));
      tests.add(dynamicTest("records: a patch changes one value", this::patchChangesOneValue));
    }
    tests.add(dynamicTest("validation: the findings are those for binary", this::validates));
    tests.add(dynamicTest("diff: only a changed value differs", this::compares));
    return tests.stream();
  }

  private void survives(CodecSample sample) throws IOException {
    for (Isoform isoform : List.of(sample.isoform(), sample.isoform().withRaw(true))) {
      for (Input original : holdable(sample.isoform(), sample.input())) {
        byte[] bytes = subject.encode(isoform, original);
        Input written = subject.input(bytes);
        assertSameData(isoform, original, written);
        assertEquals(
            isoform.inspect(original).header(), isoform.inspect(written).header(), "the header");
        assertArrayEquals(bytes, subject.encode(isoform, original), "the same data, written again");
        if (subject.can(Capability.NAMED_FIELDS)) {
          // Without names, an encoding may keep the layout of the message that it is given.
          assertArrayEquals(bytes, subject.encode(isoform, written), "an equal value");
        }
      }
    }
  }

  /** The data in binary, as files that have no more than the codec can hold. */
  private List<Input> holdable(Isoform isoform, Input in) throws IOException {
    Input bare = binary(out -> isoform.unwrap(in, out));
    if (subject.can(Capability.SEVERAL_MESSAGES) || canonical(isoform, bare).size() == 1) {
      return List.of(
          subject.can(Capability.HEADER) ? binary(out -> isoform.convert(in, out)) : bare);
    }
    List<Input> messages = new ArrayList<>();
    try (var documents = isoform.stream(bare)) {
      for (var document : documents.toList()) {
        messages.add(binary(document::write));
      }
    }
    return messages;
  }

  private void fieldsPatchBack(CodecSample sample) throws IOException {
    Isoform isoform = sample.isoform();
    Input file = binary(out -> isoform.unwrap(sample.input(), out));
    String message = canonical(isoform, file).size() > 1 ? "[0]" : "";
    patchBack(isoform, file, message.isEmpty() ? "." : message);
    try (var documents = isoform.stream(file)) {
      Struct root = documents.findFirst().orElseThrow().root();
      for (String field : root.fields()) {
        if (root.has(field)) {
          patchBack(isoform, file, message.isEmpty() ? field : message + "." + field);
        }
      }
    }
  }

  private void referencesPatchBack() throws IOException {
    Isoform named = CodecSample.SHELF.isoform();
    Input original = binary(out -> named.convert(CodecSample.SHELF.input(), out));
    for (Isoform isoform : List.of(named, named.withRaw(true))) {
      Input file = subject.input(subject.encode(isoform, original));
      for (String path :
          List.of(
              ".",
              "books",
              "books[1]",
              "books[0].sequel",
              "books[0].sequel.title",
              "books[0].tags[1]",
              "box.content",
              "box.content.inner.content.inner")) {
        patchBack(isoform, file, path);
      }
    }
  }

  private void patchBack(Isoform isoform, Input file, String path) throws IOException {
    Input record = subject.input(subject.write(out -> isoform.get(file, path, out)));
    assertEquals(
        canonical(isoform, file),
        canonical(isoform, binary(out -> isoform.patch(file, path, record, out))),
        "after patching back " + path);
  }

  private void patchChangesOneValue() throws IOException {
    CodecSample wanted = CodecSample.shelf(7);
    Isoform isoform = wanted.isoform();
    Input file = subject.input(subject.encode(CodecSample.SHELF));
    String path = "books[0].pages";
    Input record = subject.input(subject.write(out -> isoform.get(wanted.input(), path, out)));
    byte[] patched = subject.write(out -> isoform.patch(file, path, record, out));
    assertSameData(isoform, wanted.input(), subject.input(patched));
  }

  private void validates() throws IOException {
    for (CodecSample sample : CodecSample.VALIDATED) {
      Isoform isoform = sample.isoform();
      List<Input> originals;
      try {
        originals = holdable(isoform, sample.input());
      } catch (IsoformException unreadable) {
        continue; // The fault is in the vector's own encoding, so it cannot be carried over.
      }
      for (Input original : originals) {
        assertEquals(
            findings(isoform, original),
            findings(isoform, subject.input(subject.encode(isoform, original))),
            sample.name());
      }
    }
  }

  private static List<String> findings(Isoform isoform, Input in) throws IOException {
    return isoform.validate(in, Stage.ALL, 1000).stream()
        .map(finding -> finding.severity() + " " + finding.code() + " at " + finding.path())
        .sorted()
        .toList();
  }

  private void compares() throws IOException {
    assertEquals(List.of(), differences(CodecSample.SHELF));
    assertEquals(
        List.of("412 to 7"),
        differences(CodecSample.shelf(7)).stream()
            .map(each -> each.oldValue() + " to " + each.newValue())
            .toList());
  }

  private List<Difference> differences(CodecSample other) throws IOException {
    Input written = subject.input(subject.encode(other));
    return other.isoform().diff(CodecSample.SHELF.input(), written, true, 10).first();
  }
}
