package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotCommandTest {
  private static final Path COPPER = Tools.root().resolve("examples/copper-scan.xdi");
  private static final String RUN =
      """
      steps:
        - {time: 1, volts: 3, amps: 0.5, energy: 8.9 keV, note: a}
        - {time: 2, volts: 4, amps: 0.7, energy: 9.1 keV, note: b}
      """;

  @TempDir Path folder;
  private Path schema;

  @BeforeEach
  void writeSchema() throws IOException {
    Tools.requireFont();
    schema =
        Files.writeString(
            folder.resolve("run.capnp"),
            """
            @0xd1c2b3a495867701;
            using Iso = import "/isoform.capnp";
            struct Run {
              steps @0 :List(Step);
              struct Step {
                time @0 :UInt64;
                volts @1 :Float32;
                amps @2 :Float64;
                energy @3 :Iso.Quantity;
                note @4 :Text;
              }
            }
            """);
  }

  private Cli plotSteps(Object... options) {
    return Cli.attempt(
        RUN.getBytes(UTF_8),
        "plot",
        "-",
        "steps",
        "--from",
        "yaml",
        "-s",
        schema,
        "-t",
        "Run",
        options);
  }

  @Test
  void spectrumNeedsNoOptions() {
    assertThat(Cli.run(Cli.NOTHING, "plot", COPPER, "-o", "-"))
        .asString(UTF_8)
        .contains(">Cu K edge<", ">energy (eV)<", ">absorption<", ">ln(i0/itrans)<");
  }

  @Test
  void severalColumnsMayFollowOneOptionOrRepeatIt() {
    Cli plot =
        plotSteps(
            "--x", "time", "--y", "volts", "I=amps", "--y", "energy", "--title", "A & B", "-o",
            "-");
    assertThat(plot.err).isEmpty();
    assertThat(plot.out)
        .asString(UTF_8)
        .contains(">time<", ">volts<", ">I<", ">energy (keV)<", ">A &amp; B<");
  }

  @Test
  void nameChoosesPng() throws IOException {
    Path png = folder.resolve("volts.PNG");
    assertThat(plotSteps("--y", "volts", "--points", "-o", png).err).isEmpty();
    assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(1600);
  }

  @Test
  void otherNamesAreWrongUsage() {
    Cli plot = plotSteps("--y", "volts", "-o", folder.resolve("volts.pdf"));
    assertThat(plot.exit).isEqualTo(2);
    assertThat(plot.err).contains(".svg or .png");
  }

  @Test
  void refusalLeavesTheOldPicture() throws IOException {
    Path svg = Files.writeString(folder.resolve("old.svg"), "old");
    assertThat(plotSteps("--y", "note", "-o", svg).refusal()).contains("cannot plot \"note\"");
    assertThat(svg).hasContent("old");
  }

  @Test
  void javaWithoutGraphicsGivesOneLine() {
    Tools.Result result =
        Tools.attempt(
            folder,
            Cli.NOTHING,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "--limit-modules=java.base,java.xml,java.logging",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "plot",
            COPPER,
            "-o",
            "copper.svg");
    assertThat(result.err).hasLineCount(1).contains("error: this Java cannot draw");
  }
}
