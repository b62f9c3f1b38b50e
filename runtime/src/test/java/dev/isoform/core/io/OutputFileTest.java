package dev.isoform.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;

  private static void write(Path file, String text) throws IOException {
    try (OutputFile destination = OutputFile.of(file)) {
      destination.stream().write(text.getBytes(UTF_8));
      destination.commit();
    }
  }

  private Path link(String name, String target) throws IOException {
    return Files.createSymbolicLink(folder.resolve(name), Path.of(target));
  }

  @Test
  void chainOfLinksIsFollowedWhetherOrNotItsTargetExists() throws IOException {
    Files.createDirectories(folder.resolve("a/b"));
    link("short", "a/b");
    Path second = link("a/b/second", "../target");
    Path first = link("first", "short/second");
    for (String text : new String[] {"new", "again"}) {
      write(first, text);
      assertThat(folder.resolve("a/target")).hasContent(text);
      assertThat(first).isSymbolicLink();
      assertThat(second).isSymbolicLink();
    }
  }

  @Test
  void linkThatLeadsNowhereIsRefusedAndKept() throws IOException {
    Path loop = link("loop", "loop");
    Path lost = link("lost", "missing/target");
    assertThatIOException().isThrownBy(() -> write(loop, "")).withMessageContaining("loop");
    assertThatIOException().isThrownBy(() -> write(lost, "")).withMessageContaining("its folder");
    assertThat(loop).isSymbolicLink();
    assertThat(lost).isSymbolicLink();
  }

  @Test
  void modeStays() throws IOException {
    Path file = Files.writeString(folder.resolve("old"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    write(file, "new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
  }

  @Test
  void ownerAndGroupStay() throws IOException {
    Path file = Files.writeString(folder.resolve("old"), "old");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root may give a file away");
    Files.setAttribute(file, "unix:uid", 4321);
    Files.setAttribute(file, "unix:gid", 8765);
    write(file, "new");
    assertThat(file).hasContent("new");
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .containsEntry("uid", 4321)
        .containsEntry("gid", 8765);
  }
}
