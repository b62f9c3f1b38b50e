package dev.isoform.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.SkipExecutionHook;
import net.jqwik.api.statistics.Statistics;

/** Invented schemas and values, judged by the stock tool's canonical bytes. */
@AddLifecycleHook(RoundTripPropertyTest.NeedsTheStockTool.class)
class RoundTripPropertyTest {
  private static final List<String> ENCODINGS = List.of("xml", "json", "yaml");

  /** Inside a property, jqwik would count a skip as one rejected sample, and fail after many. */
  static final class NeedsTheStockTool implements SkipExecutionHook {
    @Override
    public SkipResult shouldBeSkipped(LifecycleContext context) {
      return Tools.installed("capnp") || System.getenv("CI") != null
          ? SkipResult.doNotSkip()
          : SkipResult.skip("capnp is missing; .ci/run installs it");
    }
  }

  @Property(seed = "1", shrinking = ShrinkingMode.OFF)
  void anyValueSurvives(@ForAll long seed) {
    RandomSchema schema = RandomSchema.generate(seed);
    Format format = Format.whole(schema.text());
    byte[] message = format.message(schema.value(seed));
    ENCODINGS.forEach(encoding -> format.survives(message, encoding));
    rawJsonSurvives(format, message);
  }

  @Property(seed = "4", shrinking = ShrinkingMode.OFF)
  void annotatedValueSurvivesOrIsRefusedBeforeAnyOutput(@ForAll long seed) {
    RandomSchema schema = RandomSchema.annotated(seed);
    byte[] message = Format.whole(schema.text()).message(schema.value(seed));
    for (String text : List.of(schema.text(), schema.olderText(seed))) {
      Format format = Format.whole(text);
      Cli first = format.attempt(message, "json");
      Statistics.collect(first.exit == 0);
      if (first.exit == 0) {
        format.survives(message, "json");
        format.survives(message, "yaml");
        rawJsonSurvives(format, message);
      } else {
        assertThat(first.refusal()).contains("JSON annotations");
        assertThat(first.out).isEmpty();
      }
    }
    Statistics.coverage(survived -> survived.check(true).percentage(share -> share > 30));
  }

  private static void rawJsonSurvives(Format format, byte[] message) {
    Cli raw = format.attempt(message, "json", "--raw");
    assertThat(raw.exit).as(raw.err).isZero();
    assertThat(raw.err).matches("(.*warning: the data needs an escape.*\\R)?");
    assertThat(format.convert(raw.out, "canonical", "--raw")).isEqualTo(Format.canonical(message));
  }

  @Property(seed = "2", shrinking = ShrinkingMode.OFF)
  void newerValueSurvivesOlderSchema(@ForAll long seed) {
    RandomSchema schema = RandomSchema.generate(seed);
    byte[] message = Format.whole(schema.text()).message(schema.value(seed));
    Format older = Format.whole(schema.olderText(seed));
    ENCODINGS.forEach(encoding -> older.survives(message, encoding));
  }

  @Property(seed = "3", shrinking = ShrinkingMode.OFF)
  void newerValueSurvivesBeingMadeIntoObjects(@ForAll long seed) throws IOException {
    RandomSchema schema = RandomSchema.generate(seed);
    byte[] message = Format.whole(schema.text()).message(schema.value(seed));
    Document document =
        Isoform.of(Schema.load(Format.whole(schema.olderText(seed)).file))
            .withType("Root")
            .read(new ByteArrayInputStream(message));
    document.root().fields().forEach(document.root()::get);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    document.write(out, Encoding.CANONICAL);
    assertThat(out.toByteArray()).isEqualTo(Format.canonical(message));
  }
}
