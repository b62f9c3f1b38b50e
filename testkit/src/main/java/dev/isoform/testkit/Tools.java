package dev.isoform.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs the reference tools. A test that needs a missing tool is skipped, but fails where {@code CI}
 * is set.
 */
public final class Tools {
  /** What a shell says of a tool that its script needs. */
  private static final Pattern NOT_FOUND =
      Pattern.compile("(?m)^sh: .*?(\\S+): (command )?not found$");

  private Tools() {}

  /** What a finished process gave. */
  public static final class Result {
    public final int exit;
    public final byte[] out;
    public final String err;

    Result(int exit, byte[] out, String err) {
      this.exit = exit;
      this.out = out;
      this.err = err;
    }

    public String text() {
      return new String(out, UTF_8);
    }
  }

  /** The root of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("isoform.root", "..")).toAbsolutePath().normalize();
  }

  /** A file of the {@code shared} folder beside the checkout. Skips the test where it is absent. */
  public static Path shared(String name) {
    Path path = root().resolveSibling("shared").resolve(name);
    assumeTrue(
        Files.exists(path), "the public test files are not in ../shared; see CONTRIBUTING.md");
    return path;
  }

  /** The folder with clones of other people's schemas. Skips the test where none is named. */
  public static String schemas() {
    String folder = System.getenv("ISOFORM_SCHEMAS");
    assumeTrue(
        folder != null,
        "ISOFORM_SCHEMAS does not name other people's schemas; see CONTRIBUTING.md");
    return requireNonNull(folder);
  }

  /** Skips the test unless the condition holds; fails it where {@code CI} is set. */
  public static void require(boolean present, String what) {
    if (!present && System.getenv("CI") != null) {
      throw new AssertionError(what + " is missing, and CI is set");
    }
    assumeTrue(present, what + " is missing; .ci/run installs it");
  }

  /** As {@link #require}, for a test that draws text. Java fails in many ways where it cannot. */
  public static void requireFont() {
    boolean found;
    try {
      System.setProperty("java.awt.headless", "true");
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
      found = new TextLayout("0", font, new FontRenderContext(null, true, false)).getAdvance() > 0;
    } catch (RuntimeException | Error e) {
      found = false;
    }
    require(found, "a font for Java");
  }

  /** Runs a script, with its arguments, in the system's Python, which must have PyYAML. */
  public static byte[] pyYaml(byte[] input, Object... script) {
    String python = "/usr/bin/python3";
    require(attempt(root(), new byte[0], python, "-c", "import yaml").exit == 0, "PyYAML");
    return run(input, Stream.concat(Stream.of(python, "-c"), Stream.of(script)).toArray());
  }

  /** Runs a command, which must succeed, and returns its standard output. */
  public static byte[] run(byte[] input, Object... command) {
    Result result = attempt(root(), input, command);
    if (result.exit != 0) {
      throw new AssertionError(Arrays.toString(command) + " failed: " + result.err);
    }
    return result.out;
  }

  /** Runs a command in a folder, and returns what it gave whether or not it succeeded. */
  public static Result attempt(Path folder, byte[] input, Object... command) {
    List<String> words = Stream.of(command).map(Object::toString).toList();
    require(installed(words.get(0)), words.get(0));
    try {
      Path in = Files.write(Files.createTempFile("tool", ".in"), input);
      Path out = Files.createTempFile("tool", ".out");
      Path err = Files.createTempFile("tool", ".err");
      try {
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment().put("PWD", folder.toAbsolutePath().toString());
        Process process =
            builder
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
          process.destroyForcibly();
          throw new AssertionError(words + " did not finish");
        }
        String errors = new String(Files.readAllBytes(err), UTF_8);
        Matcher missing = NOT_FOUND.matcher(errors);
        if (words.get(0).equals("sh") && missing.find()) {
          require(false, missing.group(1));
        }
        return new Result(process.exitValue(), Files.readAllBytes(out), errors);
      } finally {
        Files.delete(in);
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  /** Whether a command is there to be run. */
  public static boolean installed(String tool) {
    if (Path.of(tool).isAbsolute()) {
      return Files.isExecutable(Path.of(tool));
    }
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
  }
}
