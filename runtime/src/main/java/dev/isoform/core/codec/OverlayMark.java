package dev.isoform.core.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Escapes;
import dev.isoform.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The mark by which text names the overlays that it was written under: their names in order, with
 * spaces between. In a name, a space, a percent sign and all that is not visible are {@code %XX}.
 */
public final class OverlayMark {
  /** Its key in JSON, in YAML and for other codecs. */
  public static final String KEY = "$overlay";

  private final Consumer<List<String>> resolver;
  private List<String> found = List.of();

  /** Follows the marks of one input, and tells a resolver of each. */
  public OverlayMark(Consumer<List<String>> resolver) {
    this.resolver = resolver;
  }

  /** Takes the {@link #names} in the mark of the message that is being read. */
  public void accept(List<String> names) {
    found = names;
    resolver.accept(names);
  }

  /** The overlays of that message, as a schema names them. */
  List<String> current() {
    return found.isEmpty() ? found : decoded(found);
  }

  /** Has the next message start with none. */
  void clear() {
    found = List.of();
  }

  /** Takes a mark that stands among the data, where it is too late to apply an overlay. */
  public static void acceptLate(List<String> names, Schema schema, Assembler assembler) {
    require(names, schema, Problem.MISPLACED_OVERLAY);
    assembler.writtenUnder(decoded(names));
  }

  private static List<String> decoded(List<String> spelt) {
    List<String> names = new ArrayList<>();
    for (String name : spelt) {
      names.add(new String(Escapes.fromPercent(name), UTF_8));
    }
    return names;
  }

  /** The mark that names some overlays; empty for none. */
  public static String of(List<String> overlays) {
    return String.join(" ", spelt(overlays));
  }

  /** The names in a mark, as it spells them. */
  public static List<String> names(String mark) {
    return Stream.of(mark.split("[ \\t\\r\\n]+")).filter(name -> !name.isEmpty()).toList();
  }

  /** The catalog with those of the named overlays that ship with Isoform, each in its place. */
  public static SchemaCatalog applyShipped(SchemaCatalog catalog, List<String> names) {
    SchemaCatalog result = catalog;
    for (String name : Schema.shippedOverlays()) {
      result = names.contains(name) ? result.withShipped(name, names.indexOf(name)) : result;
    }
    return result;
  }

  /** Raises the problem for the first of the named overlays that a schema does not have. */
  public static void require(List<String> names, Schema schema, Problem problem) {
    List<String> applied = spelt(schema.overlays());
    for (String name : names) {
      if (!applied.contains(name)) {
        throw problem.fault(Problem.quote(name.replace("%20", " ")));
      }
    }
  }

  private static List<String> spelt(List<String> overlays) {
    List<String> names = new ArrayList<>();
    for (String name : overlays) {
      Bytes bytes = new Bytes();
      bytes.point(name.getBytes(UTF_8));
      String spelt = Escapes.percent(bytes).replace(" ", "%20");
      if (!names.contains(spelt)) {
        names.add(spelt);
      }
    }
    return names;
  }
}
