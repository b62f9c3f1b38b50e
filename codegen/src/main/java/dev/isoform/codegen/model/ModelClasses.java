package dev.isoform.codegen.model;

import dev.isoform.codegen.source.JavaNames;
import dev.isoform.core.plan.TypeUses;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Generates the model classes: for each requested file, a package that needs no other. */
public final class ModelClasses {
  private final Schema schema;
  private final SupportMode mode;
  private final SourceFiles files = new SourceFiles();
  private final Set<String> packages = new HashSet<>();

  private ModelClasses(Schema schema, SupportMode mode) {
    this.mode = mode;
    this.schema = schema;
  }

  /**
   * Generates classes that need no library but Jakarta's API.
   *
   * @param schema whose requested files get classes
   * @param root the one root of its file; without it, those that are evident
   * @param fallbackPackage for a file with no {@code $Java.package}
   * @return the source files, by relative path
   */
  public static SortedMap<String, String> generate(
      Schema schema, @Nullable StructDecl root, @Nullable String fallbackPackage) {
    return generate(schema, root, fallbackPackage, SupportMode.COPY);
  }

  /**
   * Generates the classes.
   *
   * @param schema whose requested files get classes
   * @param root the one root of its file; without it, those that are evident
   * @param fallbackPackage for a file with no {@code $Java.package}
   * @param mode how the classes get their XML mapping
   * @return the source files, by relative path
   * @throws IsoformException if Java cannot hold a type, or a package's name is invalid
   */
  public static SortedMap<String, String> generate(
      Schema schema,
      @Nullable StructDecl root,
      @Nullable String fallbackPackage,
      SupportMode mode) {
    ModelClasses generator = new ModelClasses(schema, mode);
    List<StructDecl> evident = TypeUses.roots(schema);
    for (FileDecl file : schema.requested()) {
      List<StructDecl> roots =
          root != null && root.fileId() == file.id()
              ? List.of(root)
              : evident.stream().filter(struct -> struct.fileId() == file.id()).toList();
      generator.file(file, file, roots, fallbackPackage);
    }
    if (root != null
        && schema.declaration(root.fileId()) instanceof FileDecl home
        && !schema.requested().contains(home)) {
      FileDecl importer =
          schema.requested().stream()
              .filter(file -> reaches(schema, file, home, new HashSet<>()))
              .findFirst()
              .orElseThrow();
      generator.file(home, importer, List.of(root), fallbackPackage);
    }
    return generator.files.byPath;
  }

  private static boolean reaches(Schema schema, FileDecl from, FileDecl to, Set<Long> seen) {
    return from.id() == to.id()
        || from.imports().values().stream()
            .anyMatch(
                id -> seen.add(id) && reaches(schema, (FileDecl) schema.declaration(id), to, seen));
  }

  private void file(
      FileDecl file, FileDecl requested, List<StructDecl> roots, @Nullable String fallback) {
    String outer = JavaNames.packageOf(file, fallback) + ".model";
    ModelPackage main = new ModelPackage(subpackage(outer, JavaNames.baseName(file)), file, mode);
    List<ModelPackage> modelPackages = new ArrayList<>(List.of(main));
    for (StructDecl root : roots) {
      Map<String, ModelType> reached = ModelType.reachedFrom(schema, root);
      if (!main.addRoot(reached)) {
        ModelPackage own = new ModelPackage(subpackage(main.packageName, root.name()), file, mode);
        own.addRoot(reached);
        modelPackages.add(own);
      }
    }
    addOthers(main, file, roots);
    for (ModelPackage modelPackage : modelPackages) {
      if (!modelPackage.nodes().isEmpty() || !modelPackage.enums().isEmpty()) {
        write(modelPackage, requested);
      }
    }
  }

  /** Every other type gets a class too, and is a root if its classes would be the same as one. */
  private void addOthers(ModelPackage modelPackage, Declaration scope, List<StructDecl> roots) {
    for (Declaration nested : scope.nested()) {
      if (nested instanceof EnumDecl declaration) {
        modelPackage.add(declaration);
      } else if (nested instanceof StructDecl struct && !roots.contains(struct)) {
        Map<String, ModelType> reached = ModelType.reachedFrom(schema, struct);
        boolean known = modelPackage.has(struct);
        boolean hasTable = reached.values().iterator().next().plan.table() != null;
        if (!(known && hasTable) && !modelPackage.addRoot(reached) && !known) {
          modelPackage.add(reached);
        }
      }
      addOthers(modelPackage, nested, roots);
    }
  }

  private String subpackage(String outer, String name) {
    String wanted = outer + "." + JavaNames.identifier(name.toLowerCase(Locale.ROOT));
    String free = JavaNames.unique(wanted, candidate -> !packages.add(candidate));
    packages.add(free + "." + SupportClasses.PACKAGE);
    return free;
  }

  private void write(ModelPackage modelPackage, FileDecl requested) {
    modelPackage.name();
    ReferenceTypes referenceTypes = new ReferenceTypes(modelPackage);
    for (ModelType node : modelPackage.nodes()) {
      files.add(modelPackage.packageName, StructClass.of(modelPackage, referenceTypes, node));
    }
    for (EnumDecl declaration : modelPackage.enums()) {
      files.add(modelPackage.packageName, EnumClass.of(modelPackage, declaration));
    }
    SupportClasses support = modelPackage.support;
    support.addTo(files);
    files.add(support.packageName, SourcesClass.of(modelPackage, schema, requested));
    files.add(support.packageName, ElementClasses.forValues(support));
    files.addPackageInfo(modelPackage.packageName, "Model classes.", modelPackage.file);
    files.addPackageInfo(
        support.packageName, "What model classes are built on.", modelPackage.file);
  }
}
