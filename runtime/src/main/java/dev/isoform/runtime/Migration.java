package dev.isoform.runtime;

import dev.isoform.ops.migrate.Migrator;
import java.nio.file.Path;
import java.util.List;

/**
 * The settings for {@link Isoform#migrate}: the step files to follow, and the version to convert
 * to. It is immutable.
 */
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

  /**
   * Returns a migration that follows the step files in a folder.
   *
   * @param toVersion the version to convert to, or its start, like {@code 3}
   */
  public static Migration of(Path steps, String toVersion) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return new Migration(
        steps,
        toVersion,
        "",
        List.of(),
        context != null ? context : ClassLoader.getSystemClassLoader());
  }

  /**
   * Returns a copy that starts at this version. Use it if the input's envelope, schema and XML root
   * do not give the version.
   */
  public Migration withFromVersion(String version) {
    return new Migration(steps, to, version, imports, loader);
  }

  /** Returns a copy that searches these folders for the absolute imports of the steps' schemas. */
  public Migration withImports(List<Path> folders) {
    return new Migration(steps, to, from, List.copyOf(folders), loader);
  }

  /**
   * Returns a copy that loads {@link MigrationCode} classes with this loader, instead of the
   * thread's context class loader.
   */
  public Migration withClassLoader(ClassLoader classes) {
    return new Migration(steps, to, from, imports, classes);
  }

  Migrator migrator() {
    return new Migrator(steps, imports, new MigrationCodeLoader(loader), from, to);
  }
}
