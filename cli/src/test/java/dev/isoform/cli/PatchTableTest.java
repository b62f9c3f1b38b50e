package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code patch} with a table as its fragment. */
class PatchTableTest {
  private static final Path SCHEMA = Tools.root().resolve("examples/netlist.capnp");
  private static final Path ADDER = Tools.root().resolve("examples/adder.xml");
  private static final String TABLE = "name\tdelay\nAND2\t0,25\nXOR2\t0,5\n";

  @TempDir Path folder;

  private static String delay(Path file) {
    return new String(
            Cli.run(Cli.NOTHING, "get", file, "cells[0].delay", "--value", "-s", SCHEMA), UTF_8)
        .strip();
  }

  @Test
  void nameOfTheFragmentSaysThatItIsATable() throws IOException {
    Path table = Files.writeString(folder.resolve("CELLS.TSV"), TABLE);
    Path wrapped = folder.resolve("wrapped.bin");
    Path out = folder.resolve("out.bin");
    Cli.run(Cli.NOTHING, "wrap", ADDER, wrapped, "-s", SCHEMA);
    Cli.run(Cli.NOTHING, "patch", wrapped, "cells", table, out, "-s", SCHEMA);
    assertThat(delay(out)).isEqualTo("0.25");
    assertThat(
            new String(
                Cli.run(Cli.NOTHING, "convert", out, "-", "--to", "yaml", "-s", SCHEMA), UTF_8))
        .contains("CELLS.TSV");
    assertThat(Cli.attempt(Cli.NOTHING, "verify", out, "-s", SCHEMA).exit).isZero();
  }

  @Test
  void tableOnStandardInputIsNamedByAnOption() {
    Path out = folder.resolve("out.bin");
    Cli.run(
        TABLE.getBytes(UTF_8),
        "patch",
        ADDER,
        "cells",
        "-",
        out,
        "--fragment-from",
        "TSV",
        "-s",
        SCHEMA);
    assertThat(delay(out)).isEqualTo("0.25");
  }

  @Test
  void refusedTableLeavesNoOutput() throws IOException {
    Path table = Files.writeString(folder.resolve("rows.csv"), "name,cell\nsumGate,XOR3\n");
    Path out = folder.resolve("out.bin");
    Cli result = Cli.attempt(Cli.NOTHING, "patch", ADDER, "instances", table, out, "-s", SCHEMA);
    assertThat(result.exit).isEqualTo(1);
    assertThat(result.err).contains("rows.csv:2:2", "did you mean \"XOR2\"", "instances[0].cell");
    assertThat(out).doesNotExist();
  }
}
