package dev.isoform.benchmarks.race;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Invents a routed chip of {@code schemas/fabric.capnp}, as the C++ tool's JSON. */
final class Fabric {
  private static final int WIRES_PER_MEGABYTE = 24_000;
  private static final List<String> REACHES = List.of("local", "double", "quad", "long", "clock");

  private final Random random = new Random(1);
  private final List<String> table = new ArrayList<>();
  private final int wires;
  private final Range tiles;
  private final Range sites;
  private final Range wireNames;
  private final Range kinds;
  private final Range pins;
  private final Range cells;
  private final Range nets;

  /** By string, in the order that they were made: its index. Real writers use no such order. */
  private final List<Integer> indices;

  /** Some of the strings. */
  private record Range(int first, int size) {}

  /** The same size gives the same chip. */
  Fabric(double megabytes) {
    wires = (int) Math.max(40, megabytes * WIRES_PER_MEGABYTE);
    tiles = strings(wires / 200 + 1, i -> "INT_X" + i % 300 + "Y" + i / 300);
    sites = strings(tiles.size, i -> "SLICE_X" + i % 200 + "Y" + i / 200);
    wireNames =
        strings(
            512,
            i ->
                List.of("NN", "EE", "SS", "WW").get(i / 128)
                    + (1 << (i / 32 % 4))
                    + "_BEG"
                    + i % 32);
    kinds = strings(5, List.of("LUT4", "LUT6", "FDRE", "CARRY8", "RAMB36E2")::get);
    pins = strings(11, i -> i < 6 ? "I" + i : List.of("O", "C", "CE", "D", "Q").get(i - 6));
    cells =
        strings(
            wires / 30,
            i -> "top/core[%d]/u_%05x/q_reg[%d]".formatted(i % 8, random.nextInt(1 << 20), i));
    nets = strings(wires / 36, i -> "top/core[" + i % 8 + "]/bus<" + i + ">");
    indices = new ArrayList<>(IntStream.range(0, table.size()).boxed().toList());
    Collections.shuffle(indices, random);
  }

  private Range strings(int count, IntFunction<String> text) {
    IntStream.range(0, count).mapToObj(text).forEach(table::add);
    return new Range(table.size() - count, count);
  }

  void write(Writer out) throws IOException {
    String[] shuffled = new String[table.size()];
    for (int i = 0; i < shuffled.length; i++) {
      shuffled[indices.get(i)] = table.get(i);
    }
    out.write("{\"part\":\"demo-1\"");
    list(out, "strList", shuffled.length, i -> '"' + shuffled[i] + '"');
    list(out, "wires", wires, this::wire);
    list(out, "nodes", wires / 3, i -> node());
    list(out, "cells", cells.size, this::cell);
    list(out, "nets", nets.size, this::net);
    out.write("}");
  }

  private static void list(Writer out, String name, int size, IntFunction<String> item)
      throws IOException {
    out.write(",\"" + name + "\":[");
    for (int i = 0; i < size; i++) {
      out.write(i > 0 ? "," + item.apply(i) : item.apply(i));
    }
    out.write("]");
  }

  private String wire(int i) {
    return "{\"tile\":"
        + index(tiles, i / 200)
        + ",\"name\":"
        + any(wireNames)
        + ",\"reach\":\""
        + REACHES.get(random.nextInt(REACHES.size()))
        + "\"}";
  }

  private String node() {
    return "{\"wires\":"
        + random.ints(1 + random.nextInt(5), 0, wires).boxed().toList()
        + ",\"delay\":"
        + (1 + random.nextInt(900))
        + "e-12}";
  }

  private String cell(int i) {
    return "{\"name\":%d,\"kind\":%d,\"site\":%d,\"locked\":%b,\"init\":\"%s\",\"pins\":%s}"
        .formatted(
            index(cells, i),
            any(kinds),
            any(sites),
            random.nextInt(10) == 0,
            Long.toUnsignedString(random.nextLong()),
            Stream.generate(() -> any(pins)).limit(5).toList());
  }

  private String net(int i) {
    double slack = Math.round(400 + 300 * random.nextGaussian()) / 1000.0;
    return "{\"name\":"
        + index(nets, i)
        + ",\"slack\":"
        + slack
        + ",\"route\":"
        + hop(3 + random.nextInt(10))
        + "}";
  }

  private String hop(int length) {
    if (length == 0) {
      return "{\"pin\":{\"site\":" + any(sites) + ",\"name\":" + any(pins) + "}}";
    }
    return "{\"switch\":{\"tile\":"
        + any(tiles)
        + ",\"from\":"
        + any(wireNames)
        + ",\"to\":"
        + any(wireNames)
        + ",\"forward\":"
        + (random.nextInt(10) > 0)
        + "},\"next\":["
        + hop(length - 1)
        + (random.nextInt(100) < 12 ? "," + hop(length - 1) : "")
        + "]}";
  }

  private int index(Range range, int i) {
    return indices.get(range.first + i);
  }

  private int any(Range range) {
    return index(range, random.nextInt(range.size));
  }
}
