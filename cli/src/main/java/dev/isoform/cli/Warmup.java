package dev.isoform.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Converts the example through each encoding, so that the launcher can archive the classes used.
 */
final class Warmup {
  private Warmup() {}

  /** Takes the folder of the examples. */
  public static void main(String[] arguments) throws IOException {
    String schema = Path.of(arguments[0], "netlist.capnp").toString();
    Path folder = Files.createTempDirectory("isoform");
    Console console = new Console(System.in, OutputStream.nullOutputStream(), System.err);
    Path in = Files.copy(Path.of(arguments[0], "adder.xml"), folder.resolve("0.xml"));
    for (String name : List.of("1.bin", "2.json", "3.netlist", "4.yaml", "5.bin", "6.xml")) {
      Path out = folder.resolve(name);
      Main.run(console, "convert", in.toString(), out.toString(), "-s", schema);
      Files.delete(in);
      in = out;
    }
    Main.run(console, "validate", in.toString(), "-s", schema);
    Main.run(console, "table", in.toString(), "cells[*]", "name", "delay", "-s", schema);
    Files.delete(in);
    Files.delete(folder);
  }
}
