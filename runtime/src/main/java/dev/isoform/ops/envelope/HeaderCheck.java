package dev.isoform.ops.envelope;

import dev.isoform.core.plan.PlanKey;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Decides from a header alone whether a reader may go on to the data. */
public final class HeaderCheck {
  private static final PlanKey<List<String>> EXTENSIONS =
      new PlanKey<>(plan -> Formats.extensions(plan.schema));

  private HeaderCheck() {}

  /** Refuses a format that is not, and does not extend, the one that the caller insists on. */
  public static void expect(List<String> lineage, String wanted) {
    if (lineage.stream().noneMatch(format -> Formats.matches(format, wanted))) {
      throw Problem.WRONG_FORMAT.fault(shown(lineage.get(0)), Problem.line(wanted));
    }
  }

  /** Holds a header against the reader's type, and the extensions that the reader knows. */
  public static void judge(
      Envelope envelope, RootType root, List<String> understood, Consumer<Fault> warnings) {
    String own = Formats.lineage(root).get(0);
    List<String> lineage = envelope.lineage();
    // Where either side has no format, the names of the types are all there is to compare.
    boolean unnamed = Formats.version(own).isEmpty() || !envelope.root.has("format");
    String found =
        lineage.stream()
            .filter(format -> Formats.name(format).equals(Formats.name(own)))
            .findFirst()
            .orElse(null);
    if (unnamed ? !envelope.type().isEmpty() && !root.accepts(envelope.type()) : found == null) {
      throw Problem.WRONG_FORMAT.fault(shown(lineage.get(0)), shown(own));
    } else if (!unnamed && found != null) {
      version(found, own, warnings);
    }
    List<String> known = new ArrayList<>(understood);
    known.addAll(root.raw().table(EXTENSIONS));
    List<String> unknown = new ArrayList<>();
    Map<String, Envelope.Extension> seen = new HashMap<>();
    for (Envelope.Extension extension : envelope.extensions()) {
      Envelope.Extension other = seen.putIfAbsent(extension.name(), extension);
      String name = shown(extension.name() + "@" + extension.version());
      if (other != null && !other.equals(extension)) {
        throw Problem.CONFLICTING_EXTENSIONS.fault(Problem.line(extension.name()));
      } else if (other != null
          || known.stream().anyMatch(candidate -> covers(candidate, extension))) {
        continue;
      }
      if (extension.required()) {
        throw Problem.REQUIRED_EXTENSION.fault(name);
      }
      unknown.add(name);
    }
    unknown.forEach(name -> warnings.accept(Problem.UNKNOWN_EXTENSION.fault(name).asWarning()));
  }

  private static void version(String found, String own, Consumer<Fault> warnings) {
    int major = Formats.compare(Formats.version(found), Formats.version(own), 0);
    if (major > 0) {
      throw Problem.NEWER_MAJOR.fault(shown(found), shown(own));
    } else if (major < 0) {
      warnings.accept(Problem.OLDER_MAJOR.fault(shown(found), shown(own)).asWarning());
    } else if (Formats.compare(Formats.version(found), Formats.version(own), 1) > 0) {
      warnings.accept(Problem.NEWER_MINOR.fault(shown(found), shown(own)).asWarning());
    }
  }

  private static boolean covers(String known, Envelope.Extension extension) {
    return Formats.name(known).equals(extension.name())
        && (Formats.version(known).isEmpty()
            || Formats.compare(extension.version(), Formats.version(known), 0) <= 0);
  }

  private static String shown(String format) {
    return Problem.line(format.endsWith("@") ? Formats.name(format) : format);
  }
}
