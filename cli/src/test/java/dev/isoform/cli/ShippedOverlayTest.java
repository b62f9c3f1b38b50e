package dev.isoform.cli;

import static dev.isoform.cli.OverlayFiles.bytes;
import static dev.isoform.cli.OverlayFiles.text;
import static dev.isoform.cli.OverlayFiles.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShippedOverlayTest {
  @TempDir Path folder;
  private Path schema;
  private byte[] binary;

  @BeforeEach
  void writeFiles() throws IOException {
    schema = write(folder, "device.capnp", OverlayFiles.DEVICE);
    binary = run(bytes(OverlayFiles.CHIP), "convert", "-", "-");
  }

  private byte[] run(byte[] input, Object... arguments) {
    return Cli.run(input, arguments, "-s", schema);
  }

  private byte[] marked(String form) {
    return run(binary, "convert", "-", "-", "--to", form, "--overlay", "fpga-interchange");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json", "yaml"})
  void markAppliesItWithNoFlag(String form) {
    byte[] marked = marked(form);
    assertThat(text(marked))
        .containsPattern("overlay\\W+fpga-interchange")
        .containsPattern("[$:]id");
    assertThat(run(marked, "convert", "-", "-")).isEqualTo(binary);
    assertThat(run(marked, "convert", "-", "-", "--to", "yaml")).isEqualTo(marked("yaml"));
  }

  @Test
  void libraryCompilesItOnce() throws IOException {
    Isoform isoform = Isoform.of(Schema.load(schema));
    Schema first = isoform.read(marked("xml")).schema();
    assertThat(first.overlays()).containsExactly("fpga-interchange");
    assertThat(isoform.read(marked("json")).schema()).isSameAs(first);
    assertThat(isoform.read(binary).schema().overlays()).isEmpty();
  }

  @Test
  void markKeepsItsPlaceAmongOtherOverlays() throws IOException {
    Path own = write(folder, "own.yaml", "Device.Timing.delay: $Json.name(\"ps\")\n");
    byte[] both =
        run(
            binary,
            "convert",
            "-",
            "-",
            "--to",
            "json",
            "--overlay",
            "fpga-interchange",
            "--overlay",
            own);
    assertThat(run(both, "convert", "-", "-", "--to", "json", "--overlay", own)).isEqualTo(both);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json", "yaml"})
  void markedRecordPatchesABinaryFileWithNoFlag(String form) throws IOException {
    Path record =
        Files.write(
            folder.resolve("record"), run(marked(form), "get", "-", "pips[0]", "--to", form));
    assertThat(run(binary, "patch", "-", "pips[0]", record, "-")).isEqualTo(binary);
  }

  @Test
  void plainTextGetsOneWarningForAllFiles() throws IOException {
    Path a = Files.write(folder.resolve("a.bin"), binary);
    Path b = Files.write(folder.resolve("b.bin"), binary);
    Cli result =
        Cli.attempt(
            Cli.NOTHING, "convert", a, b, folder.resolve("out"), "--to", "yaml", "-s", schema);
    assertThat(result.exit).isZero();
    assertThat(result.err)
        .hasLineCount(1)
        .contains("warning", "belPins", "--overlay fpga-interchange");
    assertThat(folder.resolve("out/b.yaml")).content().contains("timing: 1").doesNotContain("$");
    run(binary, "convert", "-", "-", "--to", "yaml", "--raw");
  }

  @Test
  void validateAppliesItUnlessRaw() {
    byte[] stray = bytes(OverlayFiles.CHIP.replace("timing: 1", "timing: 7"));
    assertThat(Cli.attempt(stray, "validate", "-", "-s", schema).err).contains("pips[0].timing");
    run(stray, "validate", "-", "--raw");
  }

  @Test
  void diffAppliesItUnlessRaw() throws IOException {
    Path old = write(folder, "old.yaml", OverlayFiles.CHIP);
    Path now =
        write(folder, "new.yaml", OverlayFiles.CHIP.replace("[{delay", "[{delay: 4}, {delay"));
    assertThat(text(Cli.attempt(Cli.NOTHING, "diff", old, now, "-s", schema).out))
        .contains("pips[0].timing");
    assertThat(text(Cli.attempt(Cli.NOTHING, "diff", old, now, "-s", schema, "--raw").out))
        .contains("pipTimings")
        .doesNotContain("pips[0]");
    Isoform isoform = Isoform.of(Schema.load(schema));
    assertThat(isoform.diff(isoform.read(old), isoform.read(now)).toString())
        .contains("pips[0].timing");
    run(marked("xml"), "diff", "-", old);
    run(marked("json"), "diff", old, "-");
  }
}
