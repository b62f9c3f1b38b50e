package dev.isoform.cli.shipped;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Follows a page as its reader would: block by block, in one copy of the package. */
final class Walkthrough {
  /** A prompt, with the lines that continue it. */
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ ((?:.*\\\\\n)*.*)");

  private static final List<String> REFERENCE_TOOLS =
      List.of("capnp", "capnpc-c++", "git", "openssl", "python3", "sha256sum", "xmllint");

  private final Path project;
  private final Path tools;
  private final Path cache;

  /** Walkthroughs that are given the same folder share its class-data archive, and nothing else. */
  Walkthrough(Unpacked isoform, Path folder) throws IOException {
    cache = folder;
    Path scratch = Files.createTempDirectory(folder, "page");
    project = scratch.resolve("project");
    copy(isoform.home(), project);
    // The README starts in a checkout.
    Files.createSymbolicLink(project.resolve("isoform"), isoform.launcher());
    tools = Files.createDirectories(scratch.resolve("tools"));
    Files.createSymbolicLink(tools.resolve("isoform"), isoform.launcher());
    // A real Maven would run this test again, or write to the user's repository.
    Files.setPosixFilePermissions(
        Files.writeString(
            tools.resolve("mvn"), "#!/bin/sh\necho 'mark this block \"sh not-run\"'; exit 1\n"),
        PosixFilePermissions.fromString("rwx------"));
  }

  void follow(Page page) throws IOException {
    for (Page.Block block : page.blocks()) {
      String place = page + ":" + block.line();
      switch (block.kind()) {
        case "sh" -> {
          Tools.Result result = bash("set -eo pipefail\n" + block.text());
          assertThat(result.exit).as("%s\n%s%s", place, block.text(), result.text()).isZero();
        }
        case "console" ->
            assertThat(bash(replay(block.text())).text()).as(place).isEqualTo(block.text());
        case "java" -> Snippet.compile(block.text(), project.resolve("generated"), place);
        default -> {}
      }
    }
  }

  /** A script that prints each prompt and runs its command, which still sees the last status. */
  private static String replay(String transcript) {
    StringBuilder script = new StringBuilder();
    for (Matcher command = COMMAND.matcher(transcript); command.find(); ) {
      script.append(
          "last=$?; printf '%%s\\n' '%s'; (exit $last)\n%s\n"
              .formatted(command.group().replace("'", "'\\''"), command.group(1)));
    }
    return script.toString();
  }

  private Tools.Result bash(String script) {
    if (script.contains("isoform plot ")) {
      Tools.requireFont();
    }
    for (String tool : REFERENCE_TOOLS) {
      if (Pattern.compile("(?m)(^|[|;&] |-- )" + Pattern.quote(tool) + "( |$)")
          .matcher(script)
          .find()) {
        Tools.require(Tools.installed(tool), tool);
      }
    }
    return Unpacked.run(
        project,
        "PATH=" + tools + File.pathSeparator + System.getenv("PATH"),
        "XDG_CACHE_HOME=" + cache,
        "GIT_CONFIG_GLOBAL=/dev/null",
        "bash",
        "-c",
        "exec 2>&1\n" + script);
  }

  /** Copies what a reader of the manual has at hand. The launcher finds its own libraries. */
  private static void copy(Path home, Path project) throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.filter(path -> !path.startsWith(home.resolve("lib"))).toList()) {
        Files.copy(file, project.resolve(home.relativize(file)));
      }
    }
  }
}
