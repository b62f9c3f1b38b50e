package dev.isoform.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.codec.Codec;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.plan.ValidationLevel;
import dev.isoform.core.problem.Failures;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Utf8;
import dev.isoform.ops.codecs.BuiltInFormat;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.convert.Conversions;
import dev.isoform.ops.convert.EditableMessage;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.convert.Transform;
import dev.isoform.ops.diff.ComparedFile;
import dev.isoform.ops.diff.FileComparison;
import dev.isoform.ops.eval.Evaluation;
import dev.isoform.ops.patch.Extraction;
import dev.isoform.ops.patch.Patching;
import dev.isoform.ops.query.BareValues;
import dev.isoform.ops.query.RowReader;
import dev.isoform.ops.sign.Signatures;
import dev.isoform.ops.validate.Validation;
import dev.isoform.runtime.bridge.Internals;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads, writes, converts and checks the data of one schema.
 *
 * <pre>{@code
 * Schema schema = Schema.load(Path.of("netlist.capnp"));
 * Document document = Isoform.of(schema).read(Path.of("adder.xml"));
 * document.write(Path.of("adder.bin"));
 * }</pre>
 *
 * <p>It is immutable and safe to share. It plans each type of the schema once, so make one and keep
 * it.
 *
 * <p>Invalid data raises an {@link IsoformException}. A file is replaced only by a whole output,
 * and streams are left open.
 */
public final class Isoform {
  private static final String STREAM = "<stream>";
  private static final int MOST_FINDINGS = 1000;

  static {
    Internals.register(new InternalAccess());
  }

  final Options options;

  private Isoform(Options options) {
    this.options = options;
  }

  /** For a schema whose root type is evident, or is named by {@link #withType}. */
  public static Isoform of(Schema schema) {
    return withoutSchema().with(own -> own.catalog = SchemaCatalog.of(schema));
  }

  /** For files that embed their schema, and for the built-in formats. */
  public static Isoform withoutSchema() {
    return new Isoform(Options.DEFAULT);
  }

  /** The codecs that are on the class path, Isoform's own among them. */
  public static List<Codec> codecs() {
    return Codecs.ALL;
  }

  /** The schema of the built-in format whose root type has this name, in any letter case. */
  public static Optional<Schema> builtInSchema(String type) {
    return Optional.ofNullable(Codecs.formatWithType(type)).map(format -> format.root().schema());
  }

  /** The text of each built-in format's schema, by its path below a folder of imports. */
  public static Map<String, String> builtInSchemaFiles() {
    Map<String, String> files = new TreeMap<>();
    for (BuiltInFormat format : Codecs.formats()) {
      files.put(format.path(), new String(format.source(), UTF_8));
    }
    return files;
  }

  /**
   * With the root type of this name, like {@code Netlist} or {@code Netlist.Port}. It may be an
   * alias, a type from an import, like {@code Other.Note}, or a generic with its arguments, like
   * {@code Map(Text, Note)}.
   *
   * @throws IllegalArgumentException if the schema has no such struct
   */
  public Isoform withType(String name) {
    BuiltInFormat format = options.catalog() == null ? Codecs.formatWithType(name) : null;
    return new Isoform(
        options.withType(
            format != null
                ? options.overlays().applyTo(format.root())
                : Failures.asArgument("", () -> options.knownCatalog().root(name))));
  }

  /**
   * With an overlay file on whichever schema is used: this one, an embedded or built-in one, or
   * those of a migration. See {@link Schema#withOverlay(Path)}.
   *
   * @throws IsoformException if the schema is known, and the overlay does not suit it
   * @throws IOException if the file cannot be read
   */
  public Isoform withOverlay(Path file) throws IOException {
    file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder");
    }
    return new Isoform(options.withOverlay(schema -> schema.withOverlay(file)));
  }

  /**
   * The same, with a shipped overlay.
   *
   * @throws IllegalArgumentException if the name is not among {@link Schema#shippedOverlays}
   */
  public Isoform withOverlay(String shippedName) {
    List<String> shipped = Schema.shippedOverlays();
    if (!shipped.contains(shippedName)) {
      throw new IllegalArgumentException(
          "found "
              + Problem.quote(shippedName)
              + ", expected a shipped overlay: "
              + String.join(", ", shipped));
    }
    try {
      return new Isoform(options.withOverlay(schema -> schema.withOverlay(shippedName)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * With XML, JSON and YAML output that tells editors where its XSD or JSON Schema is.
   *
   * @throws IllegalArgumentException if the URI is empty, or has a space or an invisible character
   */
  public Isoform withSchemaLocation(String uri) {
    if (!uri.matches("[^\\p{C}\\p{Z}]+")) {
      throw new IllegalArgumentException(
          "found "
              + Problem.quote(uri)
              + ", expected a URI of visible characters; write a space as %20");
    }
    return with(own -> own.schemaLocation = uri);
  }

  /** With other limits on input. */
  public Isoform withLimits(Limits limits) {
    return with(own -> own.limits = limits.values);
  }

  /** With text that shows indices and string tables as they are, or that does not. */
  public Isoform withRaw(boolean raw) {
    return with(own -> own.raw = raw);
  }

  /** With output whose string table is rebuilt in order of first use, or is kept. */
  public Isoform withTidy(boolean tidy) {
    return with(own -> own.tidy = tidy);
  }

  /**
   * With damaged input read as far as its last whole message, or refused. One warning then says how
   * many messages were kept, and what was dropped.
   */
  public Isoform withSalvage(boolean salvage) {
    return with(own -> own.salvage = salvage);
  }

  /** With input in this encoding, where it is otherwise recognised from content. */
  public Isoform withInput(Encoding from) {
    return with(own -> own.from = from.codec());
  }

  /** With output in this form, whatever its name. A stream otherwise gets plain binary. */
  public Isoform withOutput(Encoding to, Compression compression) {
    return with(
        own -> {
          own.to = to.codec();
          own.compression = compression.internal();
        });
  }

  /** Refusing input that is not, and does not extend, a format like {@code org.example.x@1}. */
  public Isoform withExpected(String format) {
    return with(own -> own.expected = format);
  }

  /** Knowing these extensions, like {@code org.example.notes@1}, beside those of the schema. */
  public Isoform withExtensions(List<String> extensions) {
    return with(own -> own.understood = List.copyOf(extensions));
  }

  /** Passing on warnings, such as a stale digest, which are otherwise dropped. */
  public Isoform withWarnings(Consumer<Finding> warnings) {
    return with(own -> own.warnings = warnings);
  }

  /** Telling a monitor how far each conversion has come. */
  public Isoform withProgress(ProgressMonitor monitor) {
    return with(own -> own.progress = monitor.meter);
  }

  /** Converts a file, one message at a time. */
  public void convert(Path in, Path out) throws IOException {
    convert(Input.of(in), Output.of(out));
  }

  /** Converts all of a stream. */
  public void convert(InputStream in, OutputStream out) throws IOException {
    convert(Input.of(in, STREAM), Output.of(out));
  }

  /** Converts any input. */
  public void convert(Input in, Output out) throws IOException {
    transform(in, in.live, out, Conversions::convert);
  }

  /** Converts a file, and gives it an envelope or refreshes the one that it has. */
  public void wrap(Path in, Path out, Wrapping wrapping) throws IOException {
    wrap(Input.of(in), Output.of(out), wrapping);
  }

  /** Does the same for any input. */
  public void wrap(Input in, Output out, Wrapping wrapping) throws IOException {
    transform(
        in,
        out,
        (source, chosen, stream) -> Conversions.wrap(source, chosen, wrapping.edit, stream));
  }

  /** Converts a file, and drops its envelope. */
  public void unwrap(Path in, Path out) throws IOException {
    unwrap(Input.of(in), Output.of(out));
  }

  /** Does the same for any input. */
  public void unwrap(Input in, Output out) throws IOException {
    transform(in, out, Conversions::unwrap);
  }

  /** Writes the value at a path, like {@code nets[3].route}, as a record that stands alone. */
  public void get(Path in, String path, Path out) throws IOException {
    get(Input.of(in), path, Output.of(out));
  }

  /** Does the same for any input. */
  public void get(Input in, String path, Output out) throws IOException {
    transform(in, out, new Extraction(path));
  }

  /**
   * Writes the values at a path, which may have wildcards, as plain text with one a line. Each is
   * spelt as by {@link Row#getText}.
   */
  public void getValues(Input in, String path, Output out) throws IOException {
    try (RowReader rows = in.rows(options, BareValues.planner(path))) {
      out.write(stream -> BareValues.write(rows, stream));
    }
  }

  /**
   * A query with a row for each match of a path, like {@code nets[*].pins[*]}. An empty path gives
   * a row for each message.
   *
   * @param columns paths from a row, like {@code port} or {@code ^.name}, each with or without a
   *     name in front, as in {@code net=^.name}. With none, they are all of a row's single values.
   */
  public Query query(String rows, String... columns) {
    return new Query(options, rows, List.of(columns), false);
  }

  /**
   * Writes a constant of the schema, or a part of one, like {@code config.ports[2]}. A name like
   * {@code Port.width} gives a field's default. A struct can go to any encoding. Any other value is
   * bare in {@link Encoding#TEXT}, and is a record like that of {@link #get} in XML, JSON and YAML.
   */
  public void eval(String name, Output out) throws IOException {
    SchemaCatalog catalog = Failures.report("<eval>", options.limits(), options::knownCatalog);
    Evaluation evaluation = new Evaluation(catalog, out.applyTo(options));
    Failures.report(
        catalog.schema.requested().get(0).name(),
        options.limits(),
        () -> {
          out.write(stream -> evaluation.write(name, stream));
          return out;
        });
  }

  /** Converts a file, with the value at a path replaced by a fragment or a record. */
  public void patch(Path in, String path, Path fragment, Path out) throws IOException {
    patch(Input.of(in), path, Input.of(fragment), Output.of(out));
  }

  /** Does the same for any inputs. */
  public void patch(Input in, String path, Input fragment, Output out) throws IOException {
    fragment.using(
        options,
        (source, unused) -> {
          // The labels of a record can only be bound under the overlays that it names.
          List<String> marked =
              InputReader.markedOverlays(source, options.with(own -> own.from = fragment.codec));
          with(own -> own.marked = marked)
              .transform(in, out, new Patching(path, source, fragment.codec, fragment.file, null));
          return out;
        });
  }

  /**
   * Carries a file to another version of its format. The steps name the schemas that are used; this
   * one, if there is any, tells the version of a file that has no envelope.
   */
  public void migrate(Path in, Path out, Migration migration) throws IOException {
    migrate(Input.of(in), Output.of(out), migration);
  }

  /** Does the same for any input. */
  public void migrate(Input in, Output out, Migration migration) throws IOException {
    transform(in, out, migration.migrator());
  }

  /** Every difference in meaning between two files, in any encodings. Headers are not compared. */
  public List<Difference> diff(Path a, Path b) throws IOException {
    return diff(Input.of(a), Input.of(b), false, Long.MAX_VALUE).first();
  }

  /** Every difference in meaning between two documents of one type, as they are now. */
  public List<Difference> diff(Document a, Document b) {
    return Differences.of(
            Failures.report(
                b.message.name,
                options.limits(),
                () ->
                    FileComparison.run(
                        options.raw() ? a.message : a.message.withSuggestedOverlay(), b.message)))
        .first();
  }

  /**
   * Compares any inputs, and their headers if asked. It counts all differences, and keeps so many.
   */
  public Differences diff(Input a, Input b, boolean headers, long most) throws IOException {
    return a.using(
        options,
        (old, oldOptions) ->
            b.using(
                options,
                (now, newOptions) ->
                    Differences.of(
                        FileComparison.run(
                            new ComparedFile(old, oldOptions.forJudging()),
                            new ComparedFile(now, newOptions.forJudging()),
                            headers,
                            most))));
  }

  /** A file's envelope, without judging it and without reading the data. */
  public Optional<Header> header(Path file) throws IOException {
    return inspect(Input.of(file)).header();
  }

  /** An input's encoding, compression and envelope, without reading the data. */
  public FileInfo inspect(Input in) throws IOException {
    return in.using(
        options, (source, chosen) -> new FileInfo(source, InputReader.peek(source, chosen)));
  }

  /** What is wrong with a file: at most 1,000 findings, and then one that counts the rest. */
  public List<Finding> validate(Path file, Stage stage) throws IOException {
    return validate(Input.of(file), stage, MOST_FINDINGS);
  }

  /** What is wrong with any input: at most so many findings, and then one that counts the rest. */
  public List<Finding> validate(Input in, Stage stage, int most) throws IOException {
    try {
      return in.using(
          options,
          (source, chosen) ->
              Validation.run(
                  source, chosen.forJudging(), ValidationLevel.valueOf(stage.name()), most));
    } catch (IsoformException e) {
      return e.findings();
    }
  }

  /** A detached Ed25519 signature of header and data, which holds in every encoding. */
  public byte[] sign(Path file, PrivateKey key) throws IOException {
    return check(Input.of(file)).sign(key);
  }

  /** Checks the data against its envelope's digest. */
  public void verify(Path file) throws IOException {
    var unused = check(Input.of(file)).header();
  }

  /** Checks the digest, and the recorded inputs against the files in a folder. */
  public void verify(Path file, Path inputs) throws IOException {
    check(Input.of(file)).verifyInputs(inputs);
  }

  /** Checks the digest, and a signature that {@link #sign} made. */
  public void verify(Path file, byte[] signature, PublicKey key) throws IOException {
    check(Input.of(file)).verify(signature, key);
  }

  /**
   * Reads any input once, and checks any digest that it has, so that it can be signed or verified.
   */
  public CheckedData check(Input in) throws IOException {
    return new CheckedData(in.name, in.using(options, Signatures::of));
  }

  /** Reads a file of one message, in any encoding. */
  public Document read(Path file) throws IOException {
    return read(Input.of(file));
  }

  /** Reads a stream of one message, in any encoding. */
  public Document read(InputStream in) throws IOException {
    return read(Input.of(in, STREAM));
  }

  /** Reads any input of one message. */
  public Document read(Input in) throws IOException {
    return in.using(options, DocumentReader::only);
  }

  /** Reads the bytes of one message, in any encoding. */
  public Document read(byte[] input) {
    return inMemory(Input.of(input, "<bytes>"));
  }

  /** Reads the text of one message, in any text encoding. */
  public Document parse(String text) {
    // The mark overrules any other character encoding that XML declares.
    String marked = text.startsWith("<?xml") ? "\ufeff" + text : text;
    return inMemory(
        Input.of(Failures.report("<text>", options.limits(), () -> Utf8.encode(marked)), "<text>"));
  }

  /** Reads every message of a file. */
  public List<Document> readAll(Path file) throws IOException {
    try (Stream<Document> documents = stream(file)) {
      return documents.collect(Collectors.toCollection(ArrayList::new));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The messages of a file, each read when it is asked for. Close the stream to close the file. */
  public Stream<Document> stream(Path file) throws IOException {
    return stream(Input.of(file));
  }

  /** The messages of a stream, each read when it is asked for. */
  public Stream<Document> stream(InputStream in) throws IOException {
    return stream(Input.of(in, STREAM));
  }

  /**
   * The messages of any input. Trouble in reading it later raises an {@link UncheckedIOException}.
   */
  public Stream<Document> stream(Input in) throws IOException {
    return DocumentReader.stream(in, options);
  }

  /** A new message, with every field at its default. */
  public Document create() {
    RootType type = Failures.report("<new>", options.limits(), options::rootType);
    return new Document(new EditableMessage("<new>", options, type, null, null));
  }

  private Document inMemory(Input in) {
    try {
      return read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void transform(Input in, Output out, Transform transform) throws IOException {
    transform(in, false, out, transform);
  }

  private void transform(Input in, boolean lazy, Output out, Transform transform)
      throws IOException {
    in.using(
        options,
        lazy,
        (source, chosen) -> {
          Options both = out.applyTo(chosen);
          out.write(stream -> transform.run(source, both, stream));
          return out;
        });
  }

  private Isoform with(Consumer<Options.Builder> change) {
    return new Isoform(options.with(change));
  }
}
