package dev.isoform.schema.link;

import dev.isoform.schema.syntax.Head;
import dev.isoform.schema.syntax.Parser;
import dev.isoform.schema.syntax.Source;
import dev.isoform.schema.syntax.Statement;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises copies of the built-in files, such as those that come with Cap'n Proto. */
final class BuiltInCopies {
  private BuiltInCopies() {}

  /** The built-in file of the same name, in whatever folder; null if there is none. */
  static @Nullable Location original(Location copy) {
    String label = "/" + copy.label().replace('\\', '/');
    for (String name : SearchPath.BUILT_IN) {
      if (label.endsWith(name.substring(name.lastIndexOf('/')))) {
        return SearchPath.builtIn(name.substring(1));
      }
    }
    return null;
  }

  /** The built-in file that has the id of a copy and all that it declares; else null. */
  static @Nullable Location replacement(FileNode copy) throws IOException {
    Location original = original(copy.location);
    if (original == null || copy.malformed) {
      return null;
    }
    Source source = new Source(original.label(), original.read());
    Statement.File syntax = Parser.parse(source);
    Head.Numeral id = syntax.head().number();
    return id != null
            && id.value() == copy.id()
            && !source.sameText(copy.source)
            && names(syntax.members()).containsAll(names(copy.syntax.members()))
        ? original
        : null;
  }

  /** Aliases are left out, since copies differ in how they spell their own imports. */
  private static Set<String> names(List<Statement> members) {
    Set<String> names = new HashSet<>();
    for (Statement member : members) {
      String name = member.head().name();
      if (!(member instanceof Statement.Using)) {
        names.add(name);
      }
      names(inside(member)).forEach(inner -> names.add(name + "." + inner));
    }
    return names;
  }

  private static List<Statement> inside(Statement statement) {
    if (statement instanceof Statement.Struct struct) {
      return struct.members();
    } else if (statement instanceof Statement.Group group) {
      return group.members();
    }
    return statement instanceof Statement.Enumeration values ? values.members() : List.of();
  }
}
