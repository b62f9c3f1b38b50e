package dev.isoform.benchmarks.race;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times the {@code isoform} command of this checkout, as whole processes, on data that it invents.
 * It runs from the project's root, and prints the figures of {@code docs/performance.md}.
 */
public final class Race {
  private static final List<String> ENCODINGS = List.of("json", "xml", "yaml");
  private static final String FABRIC = "benchmarks/schemas/fabric.capnp";
  private static final String LOG = "benchmarks/schemas/log.capnp";
  private static final int RUNS = 3;

  private final Path folder;

  private Race(Path folder) {
    this.folder = folder;
  }

  /** Takes the names of the parts to run; with none, it runs {@code convert}. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Race race = new Race(Files.createDirectories(Path.of("benchmarks", "target", "race")));
    // This builds the command where that is needed, before anything is timed.
    new Stopwatch(List.of("./isoform", "--version")).run(1);
    for (String part : arguments.length == 0 ? List.of("convert") : List.of(arguments)) {
      System.out.println("== " + part);
      switch (part) {
        case "convert" -> race.besideCapnp(race.fabric(100), FABRIC, "Fabric");
        case "log" -> race.besideCapnp(race.log(400_000), LOG, "Event");
        case "table" -> race.tables(race.log(1_200_000));
        case "touched" -> race.touched(race.fabric(20));
        case "plain" -> race.plainJvm(race.fabric(100));
        case "small" -> race.smallFile();
        case "scale" -> race.scale();
        default -> throw new IllegalArgumentException("no part is named " + part);
      }
    }
  }

  private void besideCapnp(Path message, String schema, String type)
      throws IOException, InterruptedException {
    double[] capnp = {Double.NaN, Double.NaN};
    if (new Stopwatch(List.of("capnp", "--version")).works()) {
      Path json = folder.resolve("capnp.json");
      List<String> write = List.of("capnp", "convert", "--short", "binary:json", schema, type);
      List<String> read = List.of("capnp", "convert", "json:binary", schema, type);
      capnp[0] =
          show("capnp json write", new Stopwatch(write).from(message).to(json).run(1), Double.NaN);
      capnp[1] = show("capnp json read", new Stopwatch(read).from(json).run(1), Double.NaN);
    }
    for (String encoding : ENCODINGS) {
      Path text = folder.resolve("text." + encoding);
      Path back = folder.resolve("back.bin");
      Stopwatch.Cost write = isoform("convert", message, text, "-s", schema, "-t", type).run(RUNS);
      show(encoding + " write", write, capnp[0] / write.seconds());
      Stopwatch.Cost read = isoform("convert", text, back, "-s", schema, "-t", type).run(RUNS);
      show(encoding + " read", read, capnp[1] / read.seconds());
      requireSame(message, back);
    }
  }

  /**
   * Each figure is for three columns in a small heap, as a multiple of the time for all as JSON.
   */
  private void tables(Path log) throws IOException, InterruptedException {
    for (String name : List.of("table.csv", "table.parquet")) {
      compare(
          name,
          isoform(
                  "table",
                  log,
                  "[*].car",
                  "/time",
                  "speed",
                  "gear",
                  "-o",
                  folder.resolve(name),
                  "-s",
                  LOG)
              .withJavaOptions("-Xmx128m"),
          isoform("convert", log, folder.resolve("text.json"), "-s", LOG));
    }
  }

  /** Each figure is a multiple of the time for Isoform's own text. */
  private void touched(Path message) throws IOException, InterruptedException {
    Path back = folder.resolve("back.bin");
    for (String encoding : ENCODINGS) {
      Path own = folder.resolve("text." + encoding);
      Path copy = folder.resolve("touched." + encoding);
      onFabric("convert", message, own).run(1);
      onFabric("convert", message, copy, "--tidy").run(1);
      compare(encoding + ", --tidy", fastRead(copy, back), fastRead(own, back));
      for (TouchedText touched : TouchedText.values()) {
        if (touched.make(encoding, own, copy)) {
          compare(
              encoding + ", " + touched.title,
              fastRead(copy, back),
              fastRead(own, folder.resolve("own.bin")));
          requireSame(message, back);
        }
      }
    }
  }

  private Stopwatch fastRead(Path text, Path back) {
    return onFabric("convert", text, back).withJavaOptions("-Disoform.fastPath=only");
  }

  /** Each figure is a multiple of the launcher's time. */
  private void plainJvm(Path message) throws IOException, InterruptedException {
    for (String encoding : ENCODINGS) {
      Path text = folder.resolve("text." + encoding);
      for (List<Path> files :
          List.of(List.of(message, text), List.of(text, folder.resolve("back.bin")))) {
        String in = files.get(0).toString();
        String out = files.get(1).toString();
        compare(
            encoding + (files.get(0).equals(text) ? " read" : " write"),
            new Stopwatch(
                List.of(
                    "java",
                    "-jar",
                    "target/app/lib/isoform-cli.jar",
                    "convert",
                    in,
                    out,
                    "-s",
                    FABRIC,
                    "-t",
                    "Fabric")),
            onFabric("convert", in, out));
      }
    }
  }

  /** The figure is a multiple of the time for an empty Java program. */
  private void smallFile() throws IOException, InterruptedException {
    Path empty =
        Files.writeString(
            folder.resolve("Empty.java"), "class Empty { public static void main(String[] a) {} }");
    new Stopwatch(List.of("javac", empty.toString())).run(1);
    Stopwatch.Cost small =
        isoform(
                "convert",
                "examples/adder.xml",
                folder.resolve("adder.bin"),
                "-s",
                "examples/netlist.capnp")
            .run(21);
    double nothing =
        new Stopwatch(List.of("java", "-cp", folder.toString(), "Empty")).run(21).seconds();
    show("examples/adder.xml", small, small.seconds() / nothing);
  }

  /** Each figure for 1,000 MB is a multiple of the time for 100. */
  private void scale() throws IOException, InterruptedException {
    Path json = folder.resolve("text.json");
    Path back = folder.resolve("back.bin");
    Path part = Files.writeString(folder.resolve("part.json"), "\"demo-2\"");
    Path steps = renamingStep();
    Map<String, Double> before = new HashMap<>();
    for (int megabytes : List.of(100, 1000)) {
      Path message = fabric(megabytes);
      Map<String, Stopwatch> jobs = new LinkedHashMap<>();
      jobs.put("convert to JSON", onFabric("convert", message, json));
      jobs.put("convert from JSON", onFabric("convert", json, back));
      jobs.put("validate", onFabric("validate", message));
      jobs.put("diff", onFabric("diff", message, back));
      jobs.put("patch", onFabric("patch", message, "part", part, back));
      jobs.put(
          "migrate",
          isoform(
              "migrate",
              message,
              back,
              "--steps",
              steps,
              "--from-version",
              "1",
              "--to-version",
              "2"));
      for (Map.Entry<String, Stopwatch> job : jobs.entrySet()) {
        Stopwatch.Cost cost = job.getValue().run(1);
        show(
            job.getKey() + ", " + megabytes + " MB",
            cost,
            cost.seconds() / before.getOrDefault(job.getKey(), Double.NaN));
        before.put(job.getKey(), cost.seconds());
      }
    }
    Files.delete(json);
  }

  /** A folder with one step, to a version of the chip's schema in which a field is renamed. */
  private Path renamingStep() throws IOException {
    String schema = Files.readString(Path.of(FABRIC));
    Files.writeString(folder.resolve("v1.capnp"), schema);
    Files.writeString(folder.resolve("v2.capnp"), schema.replace("delay @1", "lag @1"));
    Path steps = Files.createDirectories(folder.resolve("steps"));
    Files.writeString(
        steps.resolve("rename.yaml"),
        """
        from: ../v1.capnp
        to: ../v2.capnp
        fromType: Fabric
        toType: Fabric
        fromVersion: "1"
        toVersion: "2"
        changes:
          - {rename: Node.delay, to: lag}
        """);
    return steps;
  }

  private Path fabric(int megabytes) throws IOException, InterruptedException {
    return invent("fabric-" + megabytes, FABRIC, "Fabric", out -> new Fabric(megabytes).write(out));
  }

  private Path log(int messages) throws IOException, InterruptedException {
    return invent("log-" + messages, LOG, "Event", out -> VehicleLog.write(messages, out));
  }

  private interface Inventor {
    void write(Writer json) throws IOException;
  }

  /** A binary file, which is kept for the next run. */
  private Path invent(String name, String schema, String type, Inventor inventor)
      throws IOException, InterruptedException {
    Path binary = folder.resolve(name + ".bin");
    if (!Files.exists(binary)) {
      Path json = folder.resolve(name + ".json");
      try (Writer out = Files.newBufferedWriter(json)) {
        inventor.write(out);
      }
      isoform("convert", json, binary, "-s", schema, "-t", type, "--raw").run(1);
      Files.delete(json);
    }
    return binary;
  }

  private static Stopwatch onFabric(Object... arguments) {
    return isoform(
        Stream.concat(Stream.of(arguments), Stream.of("-s", FABRIC, "-t", "Fabric")).toArray());
  }

  private static Stopwatch isoform(Object... arguments) {
    return new Stopwatch(
        Stream.concat(Stream.of("./isoform"), Stream.of(arguments).map(Object::toString)).toList());
  }

  private static void requireSame(Path message, Path back) throws IOException {
    if (Files.mismatch(message, back) >= 0) {
      throw new IOException("the round trip changed " + message);
    }
  }

  /** The two take turns, since a machine's speed drifts. */
  private static void compare(String title, Stopwatch one, Stopwatch other)
      throws IOException, InterruptedException {
    List<Stopwatch.Cost> costs = new ArrayList<>();
    double[] multiples = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      costs.add(one.run(1));
      multiples[i] = costs.get(i).seconds() / other.run(1).seconds();
    }
    costs.sort(Comparator.comparingDouble(Stopwatch.Cost::seconds));
    Arrays.sort(multiples);
    show(title, costs.get(RUNS / 2), multiples[RUNS / 2]);
  }

  private static double show(String title, Stopwatch.Cost cost, double multiple) {
    System.out.printf(
        Locale.ROOT,
        "%-36s%8.2f s%7d MB%s%n",
        title,
        cost.seconds(),
        cost.megabytes(),
        Double.isNaN(multiple) ? "" : String.format(Locale.ROOT, "%8.2f times", multiple));
    return cost.seconds();
  }
}
