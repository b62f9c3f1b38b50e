package dev.isoform.maven;

import dev.isoform.runtime.Compatibility;
import dev.isoform.runtime.Compatibility.Aspect;
import dev.isoform.schema.Schema;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Fails the build where files of a released schema would no longer read. */
@Mojo(name = "compat", defaultPhase = LifecyclePhase.TEST, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class CompatMojo extends SchemaMojo {
  /** The released schema: one file, or a folder laid out as the schema directory is. */
  @Parameter(property = "isoform.baseline", required = true)
  File baseline;

  /** Any of binary, text and java. */
  @Parameter(property = "isoform.aspects", defaultValue = "binary,text")
  List<String> aspects;

  /** The root type's name in the baseline, where that differs from the type's. */
  @Parameter @Nullable String baselineType;

  /** The baseline's overlays, where they are not the same ones. An empty list means none. */
  @Parameter @Nullable List<String> baselineOverlays;

  /** For Maven. */
  public CompatMojo() {}

  @Override
  void run() throws IOException, MojoFailureException {
    Set<Aspect> wanted = EnumSet.noneOf(Aspect.class);
    for (String aspect : aspects) {
      wanted.add(choice(Aspect.class, aspect));
    }
    Path released = baseline.toPath().toAbsolutePath();
    if (!Files.exists(released)) {
      throw new NoSuchFileException(released.toString());
    }
    List<String> oldOverlays = Objects.requireNonNullElse(baselineOverlays, overlays);
    // A schema file that is new since the release has nothing to be compared with.
    Schema old =
        Files.isDirectory(released)
            ? load(
                released,
                schemas.stream().filter(name -> Files.exists(released.resolve(name))).toList(),
                oldOverlays)
            : load(
                Objects.requireNonNull(released.getParent()),
                List.of(released.toString()),
                oldOverlays);
    Schema now = load();
    if (old == null || now == null) {
      throw new MojoFailureException(
          (old == null ? baseline : schemaDirectory) + ": error: no schema files");
    } else if (type == null && baselineType != null) {
      throw new MojoFailureException("baselineType needs type");
    }
    try {
      report(
          type == null
              ? Compatibility.check(old, now, wanted)
              : Compatibility.check(
                  old, Objects.requireNonNullElse(baselineType, type), now, type, wanted));
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
    getLog().info("The schemas may follow " + baseline);
  }
}
