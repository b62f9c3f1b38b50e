package dev.isoform.schema.link;

import dev.isoform.schema.Declaration;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.syntax.Head;
import dev.isoform.schema.syntax.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs the passes. Each goes on past errors, so that one run reports them all. */
final class Linker {
  private final Map<Long, Node> byId = new HashMap<>();
  private final Declarer declarer = new Declarer();
  private final Wording wording = new Wording(byId);
  private final Resolver resolver = new Resolver(wording);
  private final Loader loader;
  private final Evaluator evaluator;
  private final Annotator annotator;
  private final List<Overlay> overlays;

  Linker(Finder finder, Map<String, byte[]> alreadyRead) {
    this(new Loader(finder, alreadyRead), List.of());
  }

  private Linker(Loader loader, List<Overlay> overlays) {
    this.overlays = overlays;
    this.loader = loader;
    evaluator = new Evaluator(byId, resolver, loader, wording);
    annotator = new Annotator(byId, resolver, evaluator, wording);
  }

  Linked link(List<Location> files) throws IOException {
    List<FileNode> requested = parse(files);
    loader.loadImports();
    List<OverlayAnnotator> additions = new ArrayList<>();
    List<Head.Use> uses = new ArrayList<>();
    for (Overlay overlay : overlays) {
      OverlayAnnotator addition = new OverlayAnnotator(overlay);
      additions.add(addition);
      uses.addAll(addition.uses());
    }
    OverlayImports imports = overlays.isEmpty() ? null : new OverlayImports(uses, loader);
    declare();
    indexIds();
    resolveAliases();
    assignTypes();
    assignValues();
    annotate();
    if (loader.files().stream().anyMatch(file -> file.source.failed())
        || (imports != null && imports.incomplete())) {
      // An installed copy goes first, so that a result equals that of the compiler it came with.
      Loader newer = loader.withoutOlderCopies(requested);
      if (newer != null) {
        return new Linker(newer, overlays).link(files);
      }
      dropUnusedErrors(requested);
    }
    checkFormats();
    if (imports != null) {
      OverlayAnnotator.Context schema =
          new OverlayAnnotator.Context(requested, keptNodes(), byId, imports, annotator, wording);
      additions.forEach(addition -> refuse(addition.apply(schema)));
    }
    List<FileNode> loaded = List.copyOf(loader.files());
    return new Linked(
        List.copyOf(requested),
        List.copyOf(loader.files().stream().filter(this::kept).toList()),
        Map.copyOf(byId),
        () -> Bundle.of(requested),
        wanted -> linkAgain(requested, loaded, wanted));
  }

  private static Linked linkAgain(
      List<FileNode> requested, List<FileNode> loaded, List<Overlay> overlays) {
    try {
      return new Linker(Loader.again(loaded), overlays)
          .link(requested.stream().map(file -> file.location).toList());
    } catch (IOException builtInUnreadable) {
      throw new UncheckedIOException(builtInUnreadable);
    }
  }

  private List<FileNode> parse(List<Location> files) throws IOException {
    List<FileNode> requested = new ArrayList<>();
    for (Location location : files) {
      FileNode file = loader.load(location);
      if (!requested.contains(file)) {
        requested.add(file);
      }
    }
    return requested;
  }

  private void declare() {
    for (FileNode file : loader.files()) {
      NameRules.check(file);
      declarer.declare(file);
    }
  }

  private void indexIds() {
    for (Node node : declarer.nodes()) {
      Node first = byId.putIfAbsent(node.id(), node);
      if (first == null) {
        continue;
      }
      // Two derived ids are equal only after a repeated name, ordinal or id, which has its own
      // error.
      Head.Numeral given = givenId(node);
      if (given != null || givenId(first) != null) {
        node.file().malformed |= node instanceof FileNode;
        node.source.error(
            given != null ? given.at() : node.head.at(),
            "duplicate-id",
            "found "
                + Ids.spell(node.id())
                + ", which is already the id of the "
                + Wording.of(first.target())
                + " at "
                + first.place()
                + ", expected a new id");
      }
    }
  }

  private static Head.@Nullable Numeral givenId(Node node) {
    return node instanceof StructNode struct && struct.group() ? null : node.head.number();
  }

  private void resolveAliases() {
    for (Alias alias : declarer.aliases()) {
      resolver.resolve(alias);
    }
  }

  private void assignTypes() {
    Typer typer = new Typer(resolver, wording);
    for (Node node : declarer.nodes()) {
      typer.assignTypes(node);
    }
  }

  private void assignValues() {
    for (Node node : declarer.nodes()) {
      evaluator.assignValues(node);
    }
  }

  private void annotate() {
    for (Node node : declarer.nodes()) {
      annotator.annotate(node);
    }
    annotator.checkPaths();
  }

  /** Refuses the errors in what is used, and takes the other faulty parts out of the schema. */
  private void dropUnusedErrors(List<FileNode> requested) {
    Usage usage = new Usage(requested, loader.files(), declarer, resolver);
    refuse(usage.errors());
    Set<Part> faulty = usage.faulty();
    for (Node node : declarer.nodes()) {
      Node parent = node.parent;
      if (parent != null && (faulty.contains(node) || faulty.contains(parent) || !kept(parent))) {
        byId.remove(node.id(), node);
      } else if (faulty.contains(node)) {
        // A file stays, since the files that import it name it.
        node.annotations = List.of();
      }
    }
    for (Node node : declarer.nodes()) {
      node.nested = node.nested.stream().filter(this::kept).toList();
    }
  }

  private List<Node> keptNodes() {
    return declarer.nodes().stream().filter(this::kept).toList();
  }

  private boolean kept(Declaration declaration) {
    return declaration.equals(byId.get(declaration.id()));
  }

  /** Data names its format, so each format is in use. */
  private void checkFormats() {
    FormatRules.check(
        keptNodes(),
        byId,
        (format, fault) -> format.source.error(format.head.at(), "bad-format", fault));
    List<Finding> findings = new ArrayList<>();
    for (FileNode file : loader.files()) {
      Predicate<Source.ErrorAt> ofFormat = error -> error.finding().code().equals("bad-format");
      if (file.source.errors().stream().anyMatch(ofFormat)) {
        findings.addAll(file.source.findings(ofFormat));
      }
    }
    refuse(findings);
  }

  private static void refuse(List<Finding> findings) {
    if (!findings.isEmpty()) {
      throw new IsoformException(findings);
    }
  }
}
