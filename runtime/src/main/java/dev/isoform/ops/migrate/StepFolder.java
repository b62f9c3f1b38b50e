package dev.isoform.ops.migrate;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.problem.Problem;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Place;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The steps in a folder, and the ways between versions that they make. */
final class StepFolder {
  private final Path folder;
  private final List<StepDefinition> steps = new ArrayList<>();

  StepFolder(Path folder, StepFile.Schemas compiler) throws IOException {
    this.folder = folder;
    if (Files.isRegularFile(folder)) {
      throw new FileSystemException(
          folder.toString(), null, "not a folder; give the folder that holds the steps");
    }
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.filter(file -> file.toString().matches("(?is).*\\.ya?ml")).sorted().toList();
    }
    Map<Path, Schema> schemas = new HashMap<>();
    Findings findings = new Findings();
    for (Path file : files) {
      try {
        add(StepFile.read(file, schema -> load(schema, compiler, schemas)), findings);
      } catch (IsoformException e) {
        e.findings().forEach(findings::add);
      }
    }
    if (files.isEmpty()) {
      findings.bad(Place.of(folder.toString()), "the folder has no step; expected .yaml files");
    }
    findings.raise();
  }

  private static Schema load(Path file, StepFile.Schemas compiler, Map<Path, Schema> known)
      throws IOException {
    Schema schema = known.get(file.toRealPath());
    if (schema == null) {
      schema = compiler.load(file);
      known.put(file.toRealPath(), schema);
    }
    return schema;
  }

  private void add(StepDefinition step, Findings findings) {
    for (StepDefinition other : steps) {
      if (other.from().version().equals(step.from().version())
          && other.to().version().equals(step.to().version())) {
        findings.bad(step.place(), other.place().file() + " joins the same two versions");
      }
    }
    steps.add(step);
  }

  /** Both ends of every step. */
  List<FormatVersion> editions() {
    return steps.stream().flatMap(step -> Stream.of(step.from(), step.to())).toList();
  }

  /** The edition that reads a version: the very one, or else the newest of its major version. */
  FormatVersion reader(String version) {
    return editions().stream()
        .filter(edition -> FormatVersion.sameMajor(edition.version(), version))
        .max(
            Comparator.comparing((FormatVersion edition) -> edition.version().equals(version))
                .thenComparing(FormatVersion::version, FormatVersion::compare))
        .orElseThrow(() -> noWay(version, version));
  }

  /** The fewest steps from a version to one that has the wanted prefix; none if it has that. */
  List<StepDefinition> route(String start, String wanted) {
    Map<String, List<StepDefinition>> routes = new HashMap<>(Map.of(start, List.of()));
    Deque<String> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      String version = open.remove();
      List<StepDefinition> route = requireNonNull(routes.get(version));
      if (FormatVersion.matches(version, wanted)) {
        return route;
      }
      for (StepDefinition step : leaving(version)) {
        List<StepDefinition> longer = new ArrayList<>(route);
        longer.add(step);
        if (routes.putIfAbsent(step.to().version(), longer) == null) {
          open.add(step.to().version());
        }
      }
    }
    throw noWay(start, wanted);
  }

  /**
   * The steps that can take data of a version. Minor versions read each other, except across a step
   * that lies between them, which is there because they do not.
   */
  private List<StepDefinition> leaving(String version) {
    return steps.stream()
        .filter(step -> FormatVersion.sameMajor(step.from().version(), version))
        .filter(step -> steps.stream().noneMatch(s -> parts(s, version, step.from().version())))
        .sorted(Comparator.comparing(step -> !step.from().version().equals(version)))
        .toList();
  }

  private static boolean parts(StepDefinition step, String one, String other) {
    String border =
        FormatVersion.compare(step.from().version(), step.to().version()) < 0
            ? step.to().version()
            : step.from().version();
    return FormatVersion.sameMajor(step.from().version(), step.to().version())
        && (FormatVersion.compare(one, border) < 0) != (FormatVersion.compare(other, border) < 0);
  }

  private IsoformException noWay(String start, String wanted) {
    String known =
        steps.stream()
            .map(step -> step.from().version() + " to " + step.to().version())
            .collect(Collectors.joining(", "));
    return Problem.NO_STEPS
        .fault(Problem.line(start), Problem.line(wanted), Problem.line(known))
        .report(folder.toString());
  }
}
