package dev.isoform.runtime;

import dev.isoform.ops.migrate.Migrator;
import java.nio.file.Path;
import java.util.List;

/** Where {@link Isoform#migrate} is to carry a file, and by which steps. It is immutable. */
public final class Migration {
  private final Path steps;
  private final String to;
  private final String from;
  private final List<Path> imports;
  private final ClassLoader loader;

  private Migration(Path steps, String to, String from, List<Path> imports, ClassLoader loader) {
    this.steps = steps;
    this.to = to;
    this.from = from;
    this.imports = imports;
    this.loader = loader;
  }

  /** By the step files in a folder, to a version or a prefix of one, like {@code 3}. */
  public static Migration of(Path steps, String toVersion) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return new Migration(
        steps,
        toVersion,
        "",
        List.of(),
        context != null ? context : ClassLoader.getSystemClassLoader());
  }

  /** Starting at this version, for input whose envelope, schema and root do not tell. */
  public Migration withFromVersion(String version) {
    return new Migration(steps, to, version, imports, loader);
  }

  /** With folders in which the steps' schemas find their absolute imports. */
  public Migration withImports(List<Path> folders) {
    return new Migration(steps, to, from, List.copyOf(folders), loader);
  }

  /** Finding {@link MigrationCode} here, and not through the thread's context class loader. */
  public Migration withClassLoader(ClassLoader classes) {
    return new Migration(steps, to, from, imports, classes);
  }

  Migrator migrator() {
    return new Migrator(steps, imports, new MigrationCodeLoader(loader), from, to);
  }
}
