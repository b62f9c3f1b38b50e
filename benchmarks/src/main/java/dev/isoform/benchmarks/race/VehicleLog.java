package dev.isoform.benchmarks.race;

import java.io.IOException;
import java.io.Writer;
import java.util.Random;
import java.util.stream.Stream;

/** Invents a log of {@code schemas/log.capnp}, as JSON. */
final class VehicleLog {
  private VehicleLog() {}

  static void write(int messages, Writer out) throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < messages; i++) {
      String reading =
          switch (i % 4) {
            case 0 ->
                "\"car\":{\"speed\":%s,\"gear\":\"drive\",\"braking\":%b,\"wheels\":%s}"
                    .formatted(
                        random.nextFloat(30),
                        random.nextInt(5) == 0,
                        Stream.generate(() -> random.nextFloat(30)).limit(4).toList());
            case 1 ->
                "\"fix\":{\"latitude\":%s,\"longitude\":%s,\"satellites\":%d}"
                    .formatted(random.nextDouble(90), random.nextDouble(180), random.nextInt(20));
            case 2 -> "\"note\":\"loop " + i + " took " + random.nextInt(100) + " ms\"";
            default -> "\"frames\":" + Stream.generate(() -> frame(random)).limit(4).toList();
          };
      out.write("{\"time\":\"" + (1_000_000_000_000L + 997L * i) + "\"," + reading + "}\n");
    }
  }

  private static String frame(Random random) {
    return "{\"address\":"
        + random.nextInt(2000)
        + ",\"payload\":"
        + random.ints(8, 0, 256).boxed().toList()
        + "}";
  }
}
