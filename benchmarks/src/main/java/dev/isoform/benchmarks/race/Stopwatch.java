package dev.isoform.benchmarks.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times a whole process. */
final class Stopwatch {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  /** Seconds on the clock, and peak memory; that is 0 where the system is not Linux. */
  record Cost(double seconds, long megabytes) {}

  private final ProcessBuilder builder;

  Stopwatch(List<String> command) {
    builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  Stopwatch from(Path input) {
    builder.redirectInput(input.toFile());
    return this;
  }

  Stopwatch to(Path output) {
    builder.redirectOutput(output.toFile());
    return this;
  }

  Stopwatch withJavaOptions(String options) {
    builder.environment().put("JAVA_OPTS", options);
    return this;
  }

  /** Whether the program is there, and succeeds. */
  boolean works() throws InterruptedException {
    try {
      return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0;
    } catch (IOException absent) {
      return false;
    }
  }

  /** The median time and the highest peak of so many runs. */
  Cost run(int runs) throws IOException, InterruptedException {
    double[] seconds = new double[runs];
    long peak = 0;
    for (int i = 0; i < runs; i++) {
      long start = System.nanoTime();
      Process process = builder.start();
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peak(process));
      }
      seconds[i] = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0) {
        throw new IOException("failed: " + String.join(" ", builder.command()));
      }
    }
    Arrays.sort(seconds);
    return new Cost(seconds[runs / 2], peak);
  }

  private static long peak(Process process) {
    try {
      Matcher peak =
          PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
      return peak.find() ? Long.parseLong(peak.group(1)) >> 10 : 0;
    } catch (IOException ended) {
      return 0;
    }
  }
}
