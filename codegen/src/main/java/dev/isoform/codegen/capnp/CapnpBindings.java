package dev.isoform.codegen.capnp;

import com.palantir.javapoet.ClassName;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.schema.layout.Layouts;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes the Cap'n Proto bindings of a schema: one outer class for each file. */
public final class CapnpBindings {
  private CapnpBindings() {}

  /**
   * The source of the requested files, and of the imported files whose types they use, by path.
   *
   * @param fallbackPackage the package of files without {@code $Java.package}
   * @throws IsoformException if two files ask for the same class, a name is not a Java name, or a
   *     declaration has no layout or is too large for a class file
   */
  public static SortedMap<String, String> generate(
      Schema schema, @Nullable String fallbackPackage) {
    Names names = new Names(schema, fallbackPackage);
    Layouts layouts = new Layouts(schema);
    EncodedNodes nodes = new EncodedNodes(schema);
    Map<ClassName, FileDecl> owners = new HashMap<>();
    SortedMap<String, String> sources = new TreeMap<>();
    for (FileDecl file : UsedFiles.of(schema)) {
      ClassName name = names.of(file);
      FileDecl earlier = owners.put(name, file);
      if (earlier != null) {
        throw clash(file, earlier, name);
      }
      Unit unit = Unit.of(schema, layouts, names, file);
      sources.put(name.canonicalName().replace('.', '/') + ".java", OuterClass.source(unit, nodes));
    }
    return sources;
  }

  private static IsoformException clash(FileDecl file, FileDecl earlier, ClassName name) {
    String message =
        "found the class "
            + name
            + ", which "
            + earlier.place().file()
            + " has too; expected a $Java.outerClassname that tells them apart";
    return new IsoformException(Finding.error("java-name", file.place(), message));
  }
}
