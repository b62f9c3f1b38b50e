package dev.isoform.schema.compiled;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.schema.Declaration;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Place;
import dev.isoform.schema.Schema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One or more requests, and the source files that they stand for. */
public final class CompiledSchema {
  /** Characters of source for all files, where one that is nested in a value counts again. */
  private static final long MAX_PRINTED = 128L << 20;

  private final Map<String, Request> requests = new LinkedHashMap<>();
  private final Map<String, byte[]> sources = new LinkedHashMap<>();
  private final List<String> requested = new ArrayList<>();

  /** Adds the content of a file if it starts as a request does, and says whether it did. */
  public boolean add(String label, byte[] content) {
    Message message = open(content, content.length);
    message = message != null ? message : open(Message.unpack(content), content.length);
    if (message == null) {
      return false;
    }
    try {
      requests.put(label, new Request(message));
      return true;
    } catch (InvalidRequest e) {
      throw refusal(label, e, "");
    }
  }

  /** A request has no data section, and its first pointer is to structs that start with an id. */
  private static @Nullable Message open(byte[] framed, int fileSize) {
    try {
      Message message = new Message(framed, fileSize);
      WireObject root = message.root().asStruct();
      if (root.dataBits() > 0 || root.pointers() == 0 || root.pointers() > 8) {
        return null;
      } else if (message.statedSize() > message.size()) {
        return message;
      }
      WireObject nodes = root.pointer(0);
      return nodes.length() > 0 && nodes.dataBits() >= 128 && nodes.element(0).bits(64, 0) < 0
          ? message
          : null;
    } catch (InvalidRequest notARequest) {
      return null;
    }
  }

  /** Prints the requests that were added. The result has the source and embedded files by name. */
  public Map<String, byte[]> print() {
    NodeTree tree;
    try {
      tree = new NodeTree(List.copyOf(requests.values()));
    } catch (InvalidRequest e) {
      throw refusal(label(), e, "");
    }
    List<Request.File> asked =
        requests.values().stream().flatMap(request -> request.files.stream()).toList();
    Budget budget = new Budget(MAX_PRINTED);
    ValuePrinter values = new ValuePrinter(tree, sources, budget);
    Map<Node, Set<Node>> imports = new LinkedHashMap<>();
    for (Node file : tree.files()) {
      TypeNames names = new TypeNames(tree, file, sources, budget);
      asked.stream()
          .filter(each -> each.id() == file.id)
          .flatMap(each -> each.imports().stream())
          .forEach(entry -> names.keepImport(entry.getKey(), entry.getValue()));
      SourcePrinter printer = new SourcePrinter(tree, file, names, values, budget);
      try {
        sources.put(file.name, printer.print().getBytes(UTF_8));
      } catch (InvalidRequest e) {
        throw refusal(label(), e, " (in " + printer.current().displayName + ")");
      }
      imports.put(file, names.imported());
    }
    Set<Node> files = new LinkedHashSet<>();
    asked.stream()
        .map(file -> tree.find(file.id()))
        .filter(imports::containsKey)
        .forEach(files::add);
    if (files.isEmpty()
        || requests.values().stream().anyMatch(request -> request.files.isEmpty())) {
      addOutermost(imports, files);
    }
    if (files.isEmpty()) {
      throw refusal(label(), new InvalidRequest("no declaration", "at least one"), "");
    }
    files.forEach(file -> requested.add(file.name));
    return sources;
  }

  /** Where a request names no files, takes those that nothing imports, and one of each cycle. */
  private static void addOutermost(Map<Node, Set<Node>> imports, Set<Node> files) {
    Set<Node> imported = new HashSet<>();
    imports.values().forEach(imported::addAll);
    List<Node> candidates = new ArrayList<>(imports.keySet());
    candidates.removeIf(file -> file.children.isEmpty());
    candidates.sort(Comparator.comparing(imported::contains));
    candidates.addAll(0, files);
    Set<Node> reached = new HashSet<>();
    for (Node file : candidates) {
      if (!reached.contains(file)) {
        files.add(file);
      }
      Deque<Node> waiting = new ArrayDeque<>(List.of(file));
      while (!waiting.isEmpty()) {
        Node next = waiting.remove();
        if (reached.add(next)) {
          waiting.addAll(imports.getOrDefault(next, Set.of()));
        }
      }
    }
  }

  /** The names of the printed files that were asked for. */
  public List<String> requested() {
    return requested;
  }

  /** Refuses a schema whose layout is not that of the requests. */
  public void checkLayout(Schema schema, Map<Long, Declaration> declarations) {
    LayoutCheck layout = new LayoutCheck(schema, declarations);
    requests.forEach(
        (label, request) -> {
          try {
            layout.check(request);
          } catch (InvalidRequest e) {
            throw refusal(label, e, "");
          }
        });
  }

  /** The compiler's errors, after one that says where the text that they quote is from. */
  public IsoformException explain(IsoformException errors) {
    List<Finding> findings = new ArrayList<>(errors.findings());
    if (findings.stream().anyMatch(finding -> sources.containsKey(finding.place().file()))) {
      findings.add(
          0,
          error(
              label(),
              "found errors in the source that this compiled schema stands for, expected none"));
    }
    return new IsoformException(findings);
  }

  private String label() {
    return String.join(", ", requests.keySet());
  }

  private static IsoformException refusal(String label, InvalidRequest fault, String where) {
    return new IsoformException(
        error(label, "the compiled schema is not valid: " + fault.getMessage() + where));
  }

  private static Finding error(String label, String message) {
    return Finding.error("bad-compiled-schema", Place.of(label), message);
  }
}
