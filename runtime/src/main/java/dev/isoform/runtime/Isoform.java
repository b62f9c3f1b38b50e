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
 * Reads, writes, converts and validates Cap'n Proto data in binary, XML, JSON and YAML. This is the
 * entry point of the library.
 *
 * <pre>{@code
 * Schema schema = Schema.load(Path.of("netlist.capnp"));
 * Document document = Isoform.of(schema).read(Path.of("adder.xml"));
 * document.write(Path.of("adder.bin"));
 * }</pre>
 *
 * <p>An instance is immutable and safe to share between threads. Each {@code with} method returns a
 * changed copy. An instance prepares each type of its schema once, so create one and reuse it.
 *
 * <p>Invalid data throws an {@link IsoformException}. If writing fails, an existing file stays as
 * it was. Streams that you pass in are left open.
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

  /**
   * Returns an instance for the data of a schema. If the schema has several possible root types,
   * choose one with {@link #withType}.
   */
  public static Isoform of(Schema schema) {
    return withoutSchema().with(own -> own.catalog = SchemaCatalog.of(schema));
  }

  /**
   * Returns an instance for files that need no schema: those that embed theirs, and those of a
   * built-in format such as XDI.
   */
  public static Isoform withoutSchema() {
    return new Isoform(Options.DEFAULT);
  }

  /**
   * Returns the codecs (implementations of encodings) on the class path, including Isoform's own.
   */
  public static List<Codec> codecs() {
    return Codecs.ALL;
  }

  /**
   * Returns the schema of a built-in format, given the name of its root type, like {@code Xdi}.
   * Letter case does not matter.
   */
  public static Optional<Schema> builtInSchema(String type) {
    return Optional.ofNullable(Codecs.formatWithType(type)).map(format -> format.root().schema());
  }

  /**
   * Returns the text of each built-in format's schema. Each key is the file's path relative to an
   * import folder.
   */
  public static Map<String, String> builtInSchemaFiles() {
    Map<String, String> files = new TreeMap<>();
    for (BuiltInFormat format : Codecs.formats()) {
      files.put(format.path(), new String(format.source(), UTF_8));
    }
    return files;
  }

  /**
   * Returns a copy that uses the named root type, like {@code Netlist} or {@code Netlist.Port}. The
   * name may also be an alias, a type from an import, like {@code Other.Note}, or a generic with
   * its arguments, like {@code Map(Text, Note)}.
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
   * Returns a copy that adds the annotations of an overlay file to the schema. The overlay applies
   * to whichever schema is used: this instance's, an embedded or built-in one, or those of a
   * migration. See {@link Schema#withOverlay(Path)}.
   *
   * @throws IsoformException if the schema is known, and the overlay does not match it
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
   * Returns a copy that adds an overlay that comes with Isoform, like {@code fpga-interchange}, to
   * whichever schema is used.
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
   * Returns a copy whose XML, JSON and YAML output links to an XSD or a JSON Schema, so that
   * editors can check it.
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

  /** Returns a copy that applies these limits to input, instead of {@link Limits#DEFAULT}. */
  public Isoform withLimits(Limits limits) {
    return with(own -> own.limits = limits.values);
  }

  /**
   * Returns a copy that reads and writes raw text if {@code raw} is true. Raw text shows indices as
   * numbers, and the string table as an ordinary list. The default is false.
   */
  public Isoform withRaw(boolean raw) {
    return with(own -> own.raw = raw);
  }

  /**
   * Returns a copy that rebuilds the output's string table if {@code tidy} is true. Unused strings
   * are dropped, and the rest are put in order of first use. The default is false.
   */
  public Isoform withTidy(boolean tidy) {
    return with(own -> own.tidy = tidy);
  }

  /**
   * Returns a copy that reads damaged input up to its last complete message if {@code salvage} is
   * true. One warning then says how many messages were kept, and what was dropped. By default,
   * damaged input is refused.
   */
  public Isoform withSalvage(boolean salvage) {
    return with(own -> own.salvage = salvage);
  }

  /**
   * Returns a copy that reads all input in this encoding. By default, the encoding is recognised
   * from the content.
   */
  public Isoform withInput(Encoding from) {
    return with(own -> own.from = from.codec());
  }

  /**
   * Returns a copy that writes output in this encoding and compression. By default, a file's name
   * chooses them, and a stream gets uncompressed binary. A choice made on an {@link Output} takes
   * priority.
   */
  public Isoform withOutput(Encoding to, Compression compression) {
    return with(
        own -> {
          own.to = to.codec();
          own.compression = compression.internal();
        });
  }

  /**
   * Returns a copy that accepts only this format, like {@code org.example.x@1}, or a format that
   * extends it.
   */
  public Isoform withExpected(String format) {
    return with(own -> own.expected = format);
  }

  /**
   * Returns a copy that accepts files that require these extensions, like {@code
   * org.example.notes@1}. The extensions that the schema knows are always accepted.
   */
  public Isoform withExtensions(List<String> extensions) {
    return with(own -> own.understood = List.copyOf(extensions));
  }

  /**
   * Returns a copy that passes each warning, such as a stale digest, to a consumer. By default,
   * warnings are dropped.
   */
  public Isoform withWarnings(Consumer<Finding> warnings) {
    return with(own -> own.warnings = warnings);
  }

  /** Returns a copy that reports the progress of each conversion to a monitor. */
  public Isoform withProgress(ProgressMonitor monitor) {
    return with(own -> own.progress = monitor.meter);
  }

  /**
   * Converts a file to another encoding, one message at a time. The name of {@code out} chooses the
   * encoding and compression, unless {@link #withOutput} has set them.
   */
  public void convert(Path in, Path out) throws IOException {
    convert(Input.of(in), Output.of(out));
  }

  /**
   * Converts all the messages of a stream. The output is binary, unless {@link #withOutput} has set
   * another encoding.
   */
  public void convert(InputStream in, OutputStream out) throws IOException {
    convert(Input.of(in, STREAM), Output.of(out));
  }

  /** Converts all the messages of an input to the output's encoding. */
  public void convert(Input in, Output out) throws IOException {
    transform(in, in.live, out, Conversions::convert);
  }

  /**
   * Converts a file, and adds an envelope or updates the one that it has. An envelope is a header
   * with the file's format, digest and origin.
   */
  public void wrap(Path in, Path out, Wrapping wrapping) throws IOException {
    wrap(Input.of(in), Output.of(out), wrapping);
  }

  /** Converts an input, and adds an envelope or updates the one that it has. */
  public void wrap(Input in, Output out, Wrapping wrapping) throws IOException {
    transform(
        in,
        out,
        (source, chosen, stream) -> Conversions.wrap(source, chosen, wrapping.edit, stream));
  }

  /** Converts a file, and removes its envelope. */
  public void unwrap(Path in, Path out) throws IOException {
    unwrap(Input.of(in), Output.of(out));
  }

  /** Converts an input, and removes its envelope. */
  public void unwrap(Input in, Output out) throws IOException {
    transform(in, out, Conversions::unwrap);
  }

  /**
   * Writes one part of a file, chosen by a path like {@code nets[3].route}, to another file. The
   * output has a header that names its type, and includes the list entries that the value refers
   * to. {@link #patch(Path, String, Path, Path)} can put it back.
   */
  public void get(Path in, String path, Path out) throws IOException {
    get(Input.of(in), path, Output.of(out));
  }

  /**
   * Writes one part of an input, chosen by a path like {@code nets[3].route}. See {@link #get(Path,
   * String, Path)}.
   */
  public void get(Input in, String path, Output out) throws IOException {
    transform(in, out, new Extraction(path));
  }

  /**
   * Writes the values at a path as plain text, one on each line. The path may have wildcards, as in
   * {@code nets[*].name}. Values are formatted as by {@link Row#getText}.
   */
  public void getValues(Input in, String path, Output out) throws IOException {
    try (RowReader rows = in.rows(options, BareValues.planner(path))) {
      out.write(stream -> BareValues.write(rows, stream));
    }
  }

  /**
   * Returns a query that has a row for each match of a path, like {@code nets[*].pins[*]}. An empty
   * path gives a row for each message.
   *
   * @param columns paths from a row, like {@code port} or {@code ^.name}, each with or without a
   *     name in front, as in {@code net=^.name}. If none is given, each field of the row that is
   *     not a list becomes a column.
   */
  public Query query(String rows, String... columns) {
    return new Query(options, rows, List.of(columns), false);
  }

  /**
   * Writes a constant of the schema, or a part of one, like {@code config.ports[2]}. A name like
   * {@code Port.width} gives a field's default. A struct can be written in any encoding. Any other
   * value is written alone in {@link Encoding#TEXT}, and with a header, as by {@link #get}, in XML,
   * JSON and YAML.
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

  /**
   * Converts a file, and replaces the value at a path. The file {@code fragment} holds the new
   * value: either the output of {@link #get(Path, String, Path)}, or the value alone.
   */
  public void patch(Path in, String path, Path fragment, Path out) throws IOException {
    patch(Input.of(in), path, Input.of(fragment), Output.of(out));
  }

  /**
   * Converts an input, and replaces the value at a path with the one in {@code fragment}. See
   * {@link #patch(Path, String, Path, Path)}.
   */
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
   * Converts a file to another version of its format. The migration's step files name the schemas
   * to use. This instance's schema, if any, only gives the version of a file that has no envelope.
   */
  public void migrate(Path in, Path out, Migration migration) throws IOException {
    migrate(Input.of(in), Output.of(out), migration);
  }

  /**
   * Converts an input to another version of its format. See {@link #migrate(Path, Path,
   * Migration)}.
   */
  public void migrate(Input in, Output out, Migration migration) throws IOException {
    transform(in, out, migration.migrator());
  }

  /**
   * Returns every difference between the data of two files, which may be in different encodings.
   * Envelopes are not compared.
   */
  public List<Difference> diff(Path a, Path b) throws IOException {
    return diff(Input.of(a), Input.of(b), false, Long.MAX_VALUE).first();
  }

  /**
   * Returns every difference between two documents of the same type, including changes not yet
   * written.
   */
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
   * Compares the data of two inputs, and counts all their differences.
   *
   * @param headers whether to compare the envelopes too
   * @param most the largest number of differences to return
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

  /**
   * Returns a file's envelope, if it has one. The envelope is not checked, and the data is not
   * read.
   */
  public Optional<Header> header(Path file) throws IOException {
    return inspect(Input.of(file)).header();
  }

  /** Returns an input's encoding, compression and envelope, without reading its data. */
  public FileInfo inspect(Input in) throws IOException {
    return in.using(
        options, (source, chosen) -> new FileInfo(source, InputReader.peek(source, chosen)));
  }

  /**
   * Validates a file, and returns its errors and warnings. After the first 1,000, one more finding
   * counts the rest. Invalid data does not throw an exception here.
   */
  public List<Finding> validate(Path file, Stage stage) throws IOException {
    return validate(Input.of(file), stage, MOST_FINDINGS);
  }

  /**
   * Validates an input, and returns its errors and warnings. After the first {@code most}, one more
   * finding counts the rest. Invalid data does not throw an exception here.
   */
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

  /**
   * Returns an Ed25519 signature of a file's envelope and data. The signature stays valid when the
   * file is converted to another encoding.
   */
  public byte[] sign(Path file, PrivateKey key) throws IOException {
    return check(Input.of(file)).sign(key);
  }

  /**
   * Checks that a file's data matches the digest in its envelope.
   *
   * @throws IsoformException if it does not match, or the file has no digest
   */
  public void verify(Path file) throws IOException {
    var unused = check(Input.of(file)).header();
  }

  /**
   * Checks a file's digest, and checks the input files that its envelope records against those in
   * the folder {@code inputs}.
   *
   * @throws IsoformException if a check fails
   */
  public void verify(Path file, Path inputs) throws IOException {
    check(Input.of(file)).verifyInputs(inputs);
  }

  /**
   * Checks a signature that {@link #sign} made, and the file's digest if it has one.
   *
   * @throws IsoformException if a check fails
   */
  public void verify(Path file, byte[] signature, PublicKey key) throws IOException {
    check(Input.of(file)).verify(signature, key);
  }

  /**
   * Reads an input once and checks its digest, if it has one. Use the result to sign or verify the
   * input.
   */
  public CheckedData check(Input in) throws IOException {
    return new CheckedData(in.name, in.using(options, Signatures::of));
  }

  /**
   * Reads a file that holds one message, in any encoding. For several messages, use {@link
   * #stream(Path)}.
   */
  public Document read(Path file) throws IOException {
    return read(Input.of(file));
  }

  /** Reads a stream that holds one message, in any encoding. */
  public Document read(InputStream in) throws IOException {
    return read(Input.of(in, STREAM));
  }

  /** Reads an input that holds one message, in any encoding. */
  public Document read(Input in) throws IOException {
    return in.using(options, DocumentReader::only);
  }

  /** Reads one message from bytes, in any encoding. */
  public Document read(byte[] input) {
    return inMemory(Input.of(input, "<bytes>"));
  }

  /** Reads one message from a string, in any text encoding. */
  public Document parse(String text) {
    // The mark overrules any other character encoding that XML declares.
    String marked = text.startsWith("<?xml") ? "\ufeff" + text : text;
    return inMemory(
        Input.of(Failures.report("<text>", options.limits(), () -> Utf8.encode(marked)), "<text>"));
  }

  /** Reads all the messages of a file into memory. */
  public List<Document> readAll(Path file) throws IOException {
    try (Stream<Document> documents = stream(file)) {
      return documents.collect(Collectors.toCollection(ArrayList::new));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Returns the messages of a file as a lazy stream. Close the stream to close the file. */
  public Stream<Document> stream(Path file) throws IOException {
    return stream(Input.of(file));
  }

  /** Returns the messages of an input stream as a lazy stream. */
  public Stream<Document> stream(InputStream in) throws IOException {
    return stream(Input.of(in, STREAM));
  }

  /**
   * Returns the messages of an input as a lazy stream. Close the stream after use. An I/O error
   * during iteration throws an {@link UncheckedIOException}.
   */
  public Stream<Document> stream(Input in) throws IOException {
    return DocumentReader.stream(in, options);
  }

  /** Creates a message of the root type, with every field at its default. */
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
