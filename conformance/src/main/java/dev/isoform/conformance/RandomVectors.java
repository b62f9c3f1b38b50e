package dev.isoform.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Vectors for a user's schema. Their bytes are Isoform's own, and they say so. */
final class RandomVectors {
  private static final Pattern ESCAPE = Pattern.compile("\"\\$[^\"]*\"\\s*:");

  private RandomVectors() {}

  static Suite of(Path file, List<Path> imports, @Nullable String name, long seed, int count)
      throws IOException {
    Schema schema = Schema.load(List.of(file), imports);
    Map<String, byte[]> sources = schema.sources();
    List<Vector> vectors = new ArrayList<>();
    try {
      StructDecl type =
          (name == null
                  ? SchemaCatalog.of(schema).evidentRoot()
                  : SchemaCatalog.of(schema).root(name))
              .declaration;
      Isoform isoform = Isoform.of(schema).withType(type.qualifiedName());
      SchemaPlan schemaPlan = SchemaCatalog.of(schema).root(type).named();
      // Random's sequence is specified, so a seed means the same on every JDK.
      Random seeds = new Random(seed);
      for (int number = 1; number <= count; number++) {
        String xml = Inventor.message(schemaPlan, new Random(seeds.nextLong()));
        Map<Dialect, byte[]> encodings = encodings(isoform, xml.getBytes(UTF_8));
        vectors.add(
            new Vector(
                "core/random-" + seed + "-" + number,
                "docs/conformance.md#your-own-schema",
                "isoform",
                sources.keySet().iterator().next(),
                type.qualifiedName(),
                Operation.CONVERT,
                encodings,
                encodings,
                false,
                List.of(),
                Map.of()));
      }
    } catch (Fault fault) {
      throw fault.report(file.toString());
    }
    return new Suite(
        vectors,
        sources,
        file.toAbsolutePath(),
        imports.stream().map(Path::toAbsolutePath).toList());
  }

  private static Map<Dialect, byte[]> encodings(Isoform isoform, byte[] xml) throws IOException {
    byte[] binary = Converter.convert(isoform, xml, Dialect.XML, Dialect.BINARY);
    Map<Dialect, byte[]> encodings = new EnumMap<>(Dialect.class);
    for (Dialect dialect : Dialect.values()) {
      byte[] bytes = Converter.convert(isoform, binary, Dialect.BINARY, dialect);
      // With an escape in it, raw JSON is no longer the stock tool's.
      if (dialect != Dialect.RAW_JSON || !ESCAPE.matcher(new String(bytes, UTF_8)).find()) {
        encodings.put(dialect, bytes);
      }
    }
    return encodings;
  }
}
