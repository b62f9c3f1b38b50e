package dev.isoform.ops.migrate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.isoform.core.io.Source;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.envelope.Envelope;
import dev.isoform.ops.envelope.Formats;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the version that an input has. */
final class InputVersion {
  private static final int HEAD = 1 << 16;
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");

  /** The first start tag that is not the wrapper of several messages. */
  private static final Pattern ROOT =
      Pattern.compile("<(?![?!/]|\\w++:messages\\b)(?:[\\w.-]++:)?([\\w.]++)[^>]*+");

  private static final Pattern NAMESPACE =
      Pattern.compile("xmlns(?::[\\w.-]++)?\\s*+=\\s*+[\"']urn:isoform:capnp:(\\p{XDigit}{1,16})");

  private InputVersion() {}

  /** From the envelope, the schema or the XML's root; else the given one, which must agree. */
  static String version(Source source, Options options, List<FormatVersion> editions, String given)
      throws IOException {
    InputReader input = InputReader.peek(source, options.with(any -> any.expected = ""));
    Envelope envelope = input.envelope();
    String found = envelope == null ? "" : envelope.format("version");
    if (found.isEmpty() && options.catalog() != null) {
      found = ofSchema(options.catalog().schema, input, editions);
    } else if (found.isEmpty() && input.codec.id().equals("xml")) {
      found = ofRoot(source, editions);
    }
    if (found.isEmpty() && given.isEmpty()) {
      throw Problem.NEEDS_VERSION.fault();
    } else if (found.isEmpty()) {
      return editions.stream()
          .map(FormatVersion::version)
          .filter(version -> FormatVersion.matches(version, given))
          .min(FormatVersion::compare)
          .orElse(given);
    } else if (!given.isEmpty() && !FormatVersion.matches(found, given)) {
      throw Problem.WRONG_VERSION.fault(Problem.line(found), Problem.line(given));
    }
    return found;
  }

  private static String ofSchema(Schema schema, InputReader input, List<FormatVersion> editions) {
    byte[] text = text(schema);
    String same = only(editions, edition -> Arrays.equals(text(edition.schema()), text));
    if (!same.isEmpty()) {
      return same;
    }
    String format = Formats.part(input.type().declaration, "name");
    if (!format.isEmpty() && editions.stream().noneMatch(one -> one.format().equals(format))) {
      throw Problem.WRONG_FORMAT.fault(format, editions.get(0).type().name() + " of the steps");
    }
    return Formats.part(input.type().declaration, "version");
  }

  private static byte[] text(Schema schema) {
    return schema.sources().values().iterator().next();
  }

  /** The root's name and namespace tell versions apart where their types or file ids differ. */
  private static String ofRoot(Source source, List<FormatVersion> editions) throws IOException {
    String head;
    try (InputStream in = source.open()) {
      // Names and ids are ASCII, so without the zero bytes UTF-16 and UTF-32 read the same.
      head = new String(in.readNBytes(HEAD), ISO_8859_1).replace("\0", "");
    }
    head = COMMENT.matcher(head).replaceAll("");
    Matcher root = ROOT.matcher(head);
    Matcher namespace = NAMESPACE.matcher(head);
    if (!root.find() || !namespace.region(0, root.end()).find()) {
      return "";
    }
    long id = Long.parseUnsignedLong(namespace.group(1), 16);
    String name = root.group(1);
    return only(
        editions,
        edition ->
            edition.type().fileId() == id
                && List.of(edition.type().name(), edition.type().qualifiedName()).contains(name));
  }

  private static String only(List<FormatVersion> editions, Predicate<FormatVersion> test) {
    List<String> found =
        editions.stream().filter(test).map(FormatVersion::version).distinct().toList();
    return found.size() == 1 ? found.get(0) : "";
  }
}
