package dev.isoform.codegen;

import dev.isoform.capnp.request.CodeGeneratorRequest;
import dev.isoform.codegen.capnp.CapnpBindings;
import dev.isoform.codegen.docs.ReferencePage;
import dev.isoform.codegen.model.ModelClasses;
import dev.isoform.codegen.model.SupportMode;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.problem.Failures;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.json.schema.JsonSchema;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.xml.xsd.Xsd;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * Generates Java classes, an XSD, a JSON Schema or a reference page from a schema. Each generating
 * method returns a map from relative paths, with {@code /} as the separator, to text. Write the
 * text as UTF-8. The same input always gives the same files. A schema that the generator cannot
 * handle causes an {@link dev.isoform.schema.IsoformException}. A generator is immutable.
 *
 * <pre>{@code
 * Generator generator = Generator.of(Schema.load(Path.of("netlist.capnp")));
 * SortedMap<String, String> sources = generator.withPackage("org.example").java();
 * }</pre>
 */
public final class Generator {
  private final Schema schema;
  private final @Nullable StructDecl root;
  private final @Nullable String javaPackage;
  private final SupportMode support;

  private Generator(
      Schema schema, @Nullable StructDecl root, @Nullable String javaPackage, SupportMode support) {
    this.schema = schema;
    this.root = root;
    this.javaPackage = javaPackage;
    this.support = support;
  }

  /** Returns a generator for the files that the schema was loaded from. */
  public static Generator of(Schema schema) {
    CodeGeneratorRequest.check(schema);
    return new Generator(schema, null, null, SupportMode.COPY);
  }

  /**
   * Returns a copy that uses the named root type, like {@code Netlist} or {@code Netlist.Port}.
   *
   * @throws IllegalArgumentException if the schema has no such struct
   */
  public Generator withType(String name) {
    return new Generator(
        schema,
        Failures.asArgument("", () -> SchemaCatalog.of(schema).root(name).declaration),
        javaPackage,
        support);
  }

  /**
   * Returns a copy that uses this Java package for files that have no {@code $Java.package}.
   *
   * @throws IllegalArgumentException if Java does not allow the name
   */
  public Generator withPackage(String name) {
    if (!SourceVersion.isName(name, SourceVersion.RELEASE_17)) {
      throw new IllegalArgumentException(
          "found \"" + name + "\", expected the name of a Java package, like org.example");
    }
    return new Generator(schema, root, name, support);
  }

  /**
   * Returns a copy whose model classes use the {@code isoform-jaxb} library. By default, they get
   * their own copy of its XML mapping code.
   *
   * @return a new generator
   */
  public Generator withJaxbLibrary() {
    return new Generator(schema, root, javaPackage, SupportMode.LIBRARY);
  }

  /** Generates both sets of Java classes: {@link #bindings} and {@link #model}. */
  public SortedMap<String, String> java() {
    SortedMap<String, String> files = new TreeMap<>(bindings());
    files.putAll(model());
    return Collections.unmodifiableSortedMap(files);
  }

  /** Generates Cap'n Proto readers and builders, for {@code org.capnproto:runtime}. */
  public SortedMap<String, String> bindings() {
    return run(() -> CapnpBindings.generate(schema, javaPackage));
  }

  /** Generates plain classes with Jakarta XML Binding (JAXB) annotations. */
  public SortedMap<String, String> model() {
    return run(() -> ModelClasses.generate(schema, root, javaPackage, support));
  }

  /** Generates the XSD of the XML form, and what it imports. */
  public SortedMap<String, String> xsd() {
    return run(() -> Xsd.generate(schema, root));
  }

  /** Generates the JSON Schema of the JSON and YAML forms. */
  public SortedMap<String, String> jsonSchema() {
    return run(() -> JsonSchema.generate(schema, root));
  }

  /** Generates the reference page, {@code index.html}. */
  public SortedMap<String, String> docs() {
    return run(() -> ReferencePage.generate(schema, root));
  }

  /**
   * Returns the built-in schema files, laid out as an import folder for the C++ {@code capnp} tool.
   */
  public static SortedMap<String, String> imports() {
    return Collections.unmodifiableSortedMap(BuiltInFiles.all());
  }

  private SortedMap<String, String> run(
      DeepStack.Work<SortedMap<String, String>, IOException> generator) {
    String file = schema.requested().get(0).place().file();
    try {
      return Collections.unmodifiableSortedMap(
          Failures.report(
              file,
              ResourceLimits.DEFAULT,
              () -> DeepStack.call(Integer.MAX_VALUE, ResourceLimits.DEFAULT, generator)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
