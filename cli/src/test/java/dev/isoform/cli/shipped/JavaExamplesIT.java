package dev.isoform.cli.shipped;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example programs that use the package's jars, and that the manual's test cannot run. */
class JavaExamplesIT {
  private static final Pattern LIBRARY =
      Pattern.compile("implementation\\(\"[^:]+:([^:]+):([^\"]+)\"\\)");

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    home = Unpacked.into(folder).home();
  }

  @Test
  void theJavaGuidesFirstProgramRunsWithThePackageAlone() throws IOException {
    Page guide = Page.read(home.resolve("docs/guides/java.md"));
    Files.writeString(home.resolve("First.java"), guide.blocks().get(0).text());

    assertThat(java(home, "-cp", "lib/*", "First.java")).isEqualTo("half adder\n");
    assertThat(home.resolve("adder.bin")).isNotEmptyFile();
  }

  /** Takes the steps of the build script without Gradle, and with the libraries that it names. */
  @Test
  void theGradleExampleGeneratesCompilesAndPrintsWhatTheManualShows() throws IOException {
    Path project = home.resolve("examples/gradle");
    assertThat(project.resolve("build")).doesNotExist();
    assertThat(project.resolve(".gradle")).doesNotExist();
    String script = Files.readString(project.resolve("build.gradle.kts"));
    String generator = "dev.isoform.cli.Main";
    String program = "org.example.weather.Main";
    assertThat(script).contains(generator, program);

    String schema = "src/main/capnp/weather.capnp";
    java(project, "-cp", "../../lib/*", generator, "generate", "java", "-o", "build", schema);
    String classPath = project.resolve("build") + File.pathSeparator + libraries(script);
    compile(project, classPath);

    assertThat(Page.read(home.resolve("docs/guides/generating.md")).blocks())
        .extracting(Page.Block::text)
        .contains(java(project, "-cp", classPath, program));
  }

  /** The script's libraries, from this test's class path. So their versions must be Isoform's. */
  private static String libraries(String script) {
    List<String> names =
        LIBRARY.matcher(script).results().map(m -> m.group(1) + "-" + m.group(2) + ".jar").toList();
    List<String> jars =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .filter(jar -> names.contains(new File(jar).getName()))
            .toList();
    assertThat(jars).as("jars for %s", names).hasSameSizeAs(names);
    return String.join(File.pathSeparator, jars);
  }

  private static void compile(Path project, String classPath) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-cp", classPath, "-d", project.resolve("build").toString()));
    try (Stream<Path> files = Files.walk(project)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    String[] words = arguments.toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, words)).isZero();
  }

  private static String java(Path workingFolder, String... arguments) {
    List<Object> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java"));
    Tools.Result result = Unpacked.run(workingFolder, command.toArray());
    assertThat(result.exit).as("%s%n%s", command, result.err).isZero();
    return result.text();
  }
}
