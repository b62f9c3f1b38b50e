package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.isoform.codegen.Generator;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.JavaCompiler;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Makes random changes to invented schemas, and holds each verdict against what happens to real
 * files. The stock tool writes and reads all binary. {@code -Dcompat.rounds} sets how many rounds.
 */
class CompatPropertyTest {
  private static final int ROUNDS = Integer.getInteger("compat.rounds", 1);

  static IntStream seeds() {
    return IntStream.range(0, ROUNDS * Edit.values().length);
  }

  static IntStream fewSeeds() {
    return IntStream.range(0, ROUNDS * 12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void oneChangeBreaksExactlyWhenFilesAreMisread(int seed) {
    Edit edit = Edit.values()[seed % Edit.values().length];
    Trial trial = new Trial(seed, List.of(edit));
    assertThat(trial.passes("binary")).as("binary, %s", trial).isEqualTo(trial.binaryReads());
    assertThat(trial.passes("text")).as("text, %s", trial).isEqualTo(trial.textReads());
  }

  /** Changes can undo each other by luck of layout, so here only a pass is a promise. */
  @ParameterizedTest
  @MethodSource("fewSeeds")
  void severalChangesPassOnlyIfFilesRead(int seed) {
    List<Edit> edits = new ArrayList<>(List.of(Edit.values()));
    Collections.shuffle(edits, new Random(scatter(seed)));
    Trial trial = new Trial(seed, edits.subList(0, 2 + seed % 2));
    assumeTrue(
        Cli.attempt(Cli.NOTHING, "compile", trial.now.file).exit == 0,
        "the invented schema does not compile, which is by chance and needs no action");
    assertThat(!trial.passes("binary") || trial.binaryReads()).as("binary, %s", trial).isTrue();
    assertThat(!trial.passes("text") || trial.textReads()).as("text, %s", trial).isTrue();
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void growthOfNestedUnionsAndGenericsPassesOneWayOnly(int seed) {
    RandomSchema schema = RandomSchema.generate(seed);
    Format now = Format.whole(schema.text());
    Format old = Format.whole(schema.olderText(seed));
    Cli forward =
        Cli.attempt(Cli.NOTHING, "compat", old.file, now.file, "--for", "binary,text,java");
    assertThat(forward.exit).as(forward.err).isZero();
    assertThat(Cli.attempt(Cli.NOTHING, "compat", now.file, old.file).exit)
        .isEqualTo(schema.text().equals(schema.olderText(seed)) ? 0 : 1);
  }

  @ParameterizedTest
  @EnumSource(names = {"ADD_MEMBER", "RENAME_WITH_WAS", "SWAP_ORDINALS"})
  void javaBreaksExactlyWhenCompiledBindingsLoseAMember(Edit edit) throws Exception {
    Trial trial = new Trial(1, List.of(edit));
    assertThat(trial.passes("java")).isEqualTo(api(trial.now).containsAll(api(trial.old)));
  }

  private static Set<String> api(Format format) throws IOException, ClassNotFoundException {
    Schema schema = Schema.parse(Map.of("parts.capnp", Files.readAllBytes(format.file)));
    Deque<Class<?>> classes = new ArrayDeque<>();
    classes.add(
        JavaCompiler.compile(Generator.of(schema).bindings()).loadClass("parts.PartsCapnp"));
    Set<String> members = new HashSet<>();
    while (!classes.isEmpty()) {
      Class<?> type = classes.remove();
      classes.addAll(List.of(type.getDeclaredClasses()));
      Stream.<Member>concat(
              Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredFields()))
          .filter(member -> Modifier.isPublic(member.getModifiers()))
          .forEach(member -> members.add(member.toString()));
    }
    return members;
  }

  /** Neighbouring seeds give {@link Random} the same first choices. */
  private static long scatter(int seed) {
    return new SplittableRandom(seed).nextLong();
  }

  private static final class Trial {
    final Format old;
    final Format now;
    private final String description;
    private final String written;
    private final String meant;

    Trial(int seed, List<Edit> edits) {
      Revision before = new Revision(scatter(seed));
      Revision after = new Revision(scatter(seed));
      Random random = new Random(scatter(~seed));
      edits.forEach(edit -> edit.apply(after, random));
      old = Format.whole(before.text());
      now = Format.whole(after.text());
      written = before.data(before);
      meant = after.data(before);
      description = edits + " from " + old.file + " to " + now.file;
    }

    boolean passes(String aspect) {
      Cli verdict = Cli.attempt(Cli.NOTHING, "compat", old.file, now.file, "--for", aspect);
      assertThat(verdict.err).doesNotContain("internal error");
      assertThat(new String(verdict.out, UTF_8)).startsWith(aspect + ": ");
      return verdict.exit == 0;
    }

    boolean binaryReads() {
      byte[] file = old.message(written);
      assertThat(valid(old, file)).isTrue();
      return means(file) && valid(now, file);
    }

    boolean textReads() {
      byte[] file = old.message(written);
      return Stream.of("xml", "json", "yaml")
          .map(encoding -> old.convert(file, encoding))
          .allMatch(text -> valid(now, text) && means(now.convert(text, "binary")));
    }

    /** Whether the stock tool, with the new schema, sees in a file the data that was written. */
    private boolean means(byte[] file) {
      byte[] expected = meant == null ? null : stock("text:text", meant.getBytes(UTF_8));
      return expected != null && Arrays.equals(expected, stock("binary:text", file));
    }

    private byte[] stock(String conversion, byte[] input) {
      Tools.Result result =
          Tools.attempt(
              Tools.root(),
              input,
              "capnp",
              "convert",
              "--quiet",
              "--short",
              "-I",
              Format.BUILT_IN,
              conversion,
              now.file,
              "Root");
      return result.exit == 0 ? result.out : null;
    }

    private static boolean valid(Format format, byte[] file) {
      return Cli.attempt(file, "validate", "-", "-s", format.file, "-t", "Root").exit == 0;
    }

    @Override
    public String toString() {
      return description;
    }
  }
}
