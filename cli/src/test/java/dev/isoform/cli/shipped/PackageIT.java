package dev.isoform.cli.shipped;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the package from a read-only folder with an awkward name, far from the checkout. */
class PackageIT {
  private static final String NO_ARCHIVE = "ISOFORM_ARCHIVE=";

  @TempDir static Path installed;
  private static Unpacked isoform;

  private Path work;

  @BeforeAll
  static void unpack() throws IOException {
    isoform = Unpacked.into(installed.toRealPath().resolve("my tools [2] $x 'y'"));
    Tools.run(new byte[0], "chmod", "-R", "a-w", isoform.home());
  }

  @BeforeEach
  void makeWorkingFolder() throws IOException {
    work = Files.createTempDirectory(installed, "work");
  }

  @AfterAll
  static void allowDeletion() {
    Tools.run(new byte[0], "chmod", "-R", "u+w", isoform.home());
  }

  @Test
  void holdsOneFolderWithLaunchersAndTheManual() throws IOException {
    assertThat("isoform-" + run(NO_ARCHIVE, isoform.launcher(), "--version").substring(8).strip())
        .isEqualTo(isoform.home().getFileName().toString());
    assertThat(Files.readString(isoform.home().resolve("bin/isoform.cmd")))
        .startsWith("@echo off\r\n");
    for (Page page : Page.all()) {
      assertThat(isoform.home().resolve(Tools.root().relativize(page.file())))
          .hasSameBinaryContentAs(page.file());
    }
  }

  @Test
  void convertsThroughAChainOfLinks() throws IOException {
    Path far = Files.createDirectories(work.resolve("far away"));
    Files.createSymbolicLink(far.resolve("bin"), isoform.home().resolve("bin"));
    Files.createSymbolicLink(far.resolve("first"), Path.of("bin/isoform"));
    Files.createSymbolicLink(work.resolve("second"), Path.of("far away/first"));
    run(NO_ARCHIVE, "./second", "convert", example(), "@my adder.zst", "-s", schema());
    run(NO_ARCHIVE, "./second", "convert", "@my adder.zst", "back.xml", "-s", schema());
    assertThat(work.resolve("back.xml")).hasSameBinaryContentAs(example());
  }

  /** Root may write to a read-only folder, so this also looks for what was written. */
  @Test
  void cachesItsArchiveOutsideThePackageAndLoadsNothingFromTheCheckout() throws IOException {
    List<Path> before = below(isoform.home());
    String cache = "XDG_CACHE_HOME=" + work.resolve("the cache");
    assertThat(convert(cache, "JAVA_OPTS=-Xlog:class+load:file=loaded")).contains("half adder");
    List<String> loaded = Files.readAllLines(work.resolve("loaded"));
    // The JDK's own archive lacks this class.
    assertThat(loaded)
        .filteredOn(line -> line.contains(" sun.security.provider.MD5 "))
        .singleElement()
        .asString()
        .endsWith("source: shared objects file");
    assertThat(loaded)
        .filteredOn(line -> line.contains("source: file:"))
        .allMatch(line -> line.contains("/" + isoform.home().getFileName() + "/lib/"));
    assertThat(below(work.resolve("the cache/isoform"))).hasSize(1);
    assertThat(below(isoform.home())).isEqualTo(before);
  }

  @Test
  void onlyTablesAndPlotsGetTheirLibraries() throws IOException {
    Object[] table = {"table", example(), "cells", "name", "-o", "cells.parquet", "-s", schema()};
    Path java = Path.of(System.getProperty("java.home"), "bin/java");
    Path jar = isoform.home().resolve("lib/isoform-cli.jar");
    Tools.Result plain =
        Unpacked.run(work, Stream.concat(Stream.of(java, "-jar", jar), Stream.of(table)).toArray());
    assertThat(plain.err).contains("need lib/tables/* on the class path").hasLineCount(1);
    run(Stream.concat(Stream.of(NO_ARCHIVE, isoform.launcher()), Stream.of(table)).toArray());
    assertThat(Files.readAllBytes(work.resolve("cells.parquet")))
        .startsWith("PAR1".getBytes(UTF_8));
  }

  @Test
  void runsWhereNothingCanBeCached() throws IOException {
    Path file = Files.createFile(work.resolve("file"));
    assertThat(convert("XDG_CACHE_HOME=" + file.resolve("cache"))).contains("half adder");
    assertThat(convert("XDG_CACHE_HOME=", "HOME=")).contains("half adder");
  }

  @Test
  void needsOnlyTheModulesOfAJre() {
    String jre = "JAVA_OPTS=--limit-modules=java.se,jdk.unsupported";
    assertThat(convert(NO_ARCHIVE, jre)).contains("half adder");
    run(NO_ARCHIVE, jre, isoform.launcher(), "generate", "java", "-s", schema(), "-o", "java");
    assertThat(work.resolve("java")).isDirectoryRecursivelyContaining("glob:**/Netlist.java");
  }

  @Test
  void theUserMayChooseTheGarbageCollector() {
    assertThat(convert(NO_ARCHIVE, "JAVA_OPTS=-XX:+UseG1GC -Xmx64m")).contains("half adder");
  }

  @Test
  void aMissingJavaIsExplained() {
    Tools.Result result = Unpacked.run(work, "JAVA_HOME=" + work, isoform.launcher(), "--version");
    assertThat(result.exit).isEqualTo(2);
    assertThat(result.err).hasLineCount(1).contains("install Java 17 or later");
  }

  @Test
  void bashCompletesCommandsAndOptions() {
    String complete =
        """
        source "$1"
        offer() {
          COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
          _complete_isoform
          echo "${COMPREPLY[*]}"
        }
        offer isoform mig
        offer isoform wrap --embed
        offer isoform convert in.xml out.bin --to ya
        """;
    assertThat(
            run("bash", "-c", complete, "bash", isoform.home().resolve("completion/isoform.bash")))
        .isEqualTo("migrate\n--embed-schema\nyaml\n");
  }

  @Test
  void theLibrariesWorkOnTheModulePath() throws IOException {
    Path descriptor =
        Files.writeString(
            work.resolve("module-info.java"), "module user { requires dev.isoform.runtime; }");
    Path main =
        Files.writeString(
            work.resolve("Main.java"),
            """
            package user;
            import java.nio.file.Path;
            public class Main {
              public static void main(String[] files) throws Exception {
                var isoform = dev.isoform.runtime.Isoform.of(dev.isoform.schema.Schema.load(Path.of(files[0])));
                for (int i = 2; i < files.length; i++) {
                  isoform.convert(Path.of(files[i - 1]), Path.of(files[i]));
                }
              }
            }
            """);
    Path jdk = Path.of(System.getProperty("java.home"), "bin");
    Path lib = isoform.home().resolve("lib");
    run(jdk.resolve("javac"), "-p", lib, "-d", "classes", descriptor, main);
    run(
        jdk.resolve("java"),
        "-p",
        lib + ":classes",
        "-m",
        "user/user.Main",
        schema(),
        example(),
        "1.json.gz",
        "2.bin",
        "3.yaml",
        "4.xml");
    assertThat(work.resolve("4.xml")).hasSameBinaryContentAs(example());
  }

  private String convert(String... settings) {
    List<Object> words = new ArrayList<>(List.of(settings));
    words.addAll(
        List.of(isoform.launcher(), "convert", example(), "-", "--to", "json", "-s", schema()));
    return run(words.toArray());
  }

  private String run(Object... words) {
    Tools.Result result = Unpacked.run(work, words);
    assertThat(result.err).isEmpty();
    assertThat(result.exit).as(result.text()).isZero();
    return result.text();
  }

  private static Path example() {
    return isoform.home().resolve("examples/adder.xml");
  }

  private static Path schema() {
    return isoform.home().resolve("examples/netlist.capnp");
  }

  private static List<Path> below(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.skip(1).sorted().toList();
    }
  }
}
