package dev.isoform.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** The short way through the command line must give what Picocli gives. */
class PlainConvertTest {
  private static final Console CONSOLE =
      new Console(System.in, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "convert a b",
        "convert -s x.capnp a -t Root - --to yaml",
        "convert a b c/ --schema x --type T -I one --import-path two --overlay p --overlay q",
        "convert @a ${b} -s convert"
      })
  void takesWhatPicocliTakes(String line) {
    String[] arguments = line.split(" ");
    CommandLine.ParseResult parsed =
        Main.line(CONSOLE).setExpandAtFiles(false).parseArgs(arguments);
    assertThat(PlainConvert.parse(CONSOLE, arguments))
        .usingRecursiveComparison()
        .ignoringFields("console")
        .isEqualTo(parsed.subcommand().commandSpec().userObject());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "convert",
        "validate a",
        "convert a b --help",
        "convert a b -s",
        "convert a b -s x -s y",
        "convert a b -s -t",
        "convert a b --to jsno",
        "convert a b --schema=x",
        "convert a -- -b"
      })
  void leavesTheRestToPicocli(String line) {
    assertThat(PlainConvert.parse(CONSOLE, line.split(" "))).isNull();
  }
}
