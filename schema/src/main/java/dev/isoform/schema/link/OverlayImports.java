package dev.isoform.schema.link;

import static java.util.Objects.requireNonNull;

import dev.isoform.schema.AnnotationDecl.Target;
import dev.isoform.schema.mark.Mark;
import dev.isoform.schema.syntax.Expression;
import dev.isoform.schema.syntax.Head;
import dev.isoform.schema.syntax.Source;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names that an overlay has with no import: {@code Iso}, {@code Json} and the like. */
final class OverlayImports {
  private record BuiltIn(String path, long id) {}

  private static final Map<String, BuiltIn> BY_NAME =
      Map.of(
          "Iso", new BuiltIn("isoform.capnp", Mark.FILE),
          "Json", new BuiltIn("capnp/compat/json.capnp", 0x8ef99297a43a5e34L),
          "Java", new BuiltIn("capnp/java.capnp", 0xc5f1af96651f70eaL),
          "Cxx", new BuiltIn("capnp/c++.capnp", 0xbdf87d7bb8304e81L));

  private final Map<String, FileNode> files = new HashMap<>();
  private final List<Head.Use> uses;

  /** Loads the files that these annotations need, where the schema has no copy of its own. */
  OverlayImports(List<Head.Use> uses, Loader loader) throws IOException {
    this.uses = uses;
    for (Head.Use use : uses) {
      String name = firstName(use.name());
      BuiltIn wanted = BY_NAME.get(name);
      if (wanted != null && !files.containsKey(name)) {
        FileNode copy =
            loader.files().stream().filter(f -> f.id() == wanted.id()).findFirst().orElse(null);
        files.put(
            name,
            copy != null ? copy : loader.load(requireNonNull(SearchPath.builtIn(wanted.path()))));
      }
    }
    loader.loadImports();
  }

  static boolean builtIn(FileNode file) {
    return BY_NAME.values().stream().anyMatch(known -> known.id() == file.id());
  }

  /** Whether one of the files lacks an annotation that is asked of it, as an older copy may. */
  boolean incomplete() {
    for (Head.Use use : uses) {
      FileNode file = files.get(firstName(use.name()));
      if (file != null && !file.children.containsKey(use.name().lastName())) {
        return true;
      }
    }
    return false;
  }

  /**
   * The scope of one annotation: these names, and then those around the item. A name that the item
   * cannot see is looked for in the requested files.
   */
  Node scope(Source overlay, Node around, Head.Use use, List<FileNode> requested) {
    String name = firstName(use.name());
    Node outer =
        sees(around, name)
            ? around
            : requested.stream()
                .<Node>map(file -> file)
                .filter(file -> sees(file, name))
                .findFirst()
                .orElse(around);
    Node scope = new OverlayScope(overlay, outer);
    FileNode file = files.get(name);
    if (file != null) {
      scope.children.put(name, file);
    } else if (!name.isEmpty() && !sees(outer, name)) {
      // The name is unknown, and these serve only for its "did you mean".
      BY_NAME.keySet().forEach(known -> scope.children.put(known, scope));
    }
    return scope;
  }

  private static boolean sees(Node scope, String name) {
    return scope.children.containsKey(name)
        || scope.aliases.containsKey(name)
        || (scope.parent != null && sees(scope.parent, name));
  }

  private static String firstName(Expression written) {
    if (written instanceof Expression.Member member) {
      return firstName(member.owner());
    } else if (written instanceof Expression.Applied applied) {
      return firstName(applied.generic());
    }
    return Words.word(written);
  }

  /** Sees what its parent does, and has its errors in the overlay. */
  private static final class OverlayScope extends Node {
    OverlayScope(Source overlay, Node parent) {
      super(overlay, parent, Head.named(0, "overlay"), 0);
    }

    @Override
    Target target() {
      return Target.FILE;
    }

    @Override
    public boolean generic() {
      return false;
    }
  }
}
