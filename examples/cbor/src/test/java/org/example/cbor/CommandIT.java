package org.example.cbor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way to give the packaged {@code isoform} command this project's jars. */
class CommandIT {
  private static final String SCHEMA = " -s examples/netlist.capnp";

  @TempDir Path folder;

  @BeforeEach
  void unpack() throws Exception {
    sh("mkdir 'my tools' && tar -xzf \"$PACKAGE\" -C 'my tools' --strip-components=1");
  }

  @Test
  void theVariableAddsCbor() throws Exception {
    String refusal = inPackage("! bin/isoform convert examples/adder.xml - --to cbor" + SCHEMA);
    assertTrue(refusal.contains("found \"cbor\" for --to"), refusal);
    assertRoundTrip("ISOFORM_CLASSPATH=\"$JARS/*\" bin/isoform");
  }

  @Test
  void plainJavaAddsCbor() throws Exception {
    assertRoundTrip("\"$JAVA_HOME/bin/java\" -cp \"lib/*:$JARS/*\" dev.isoform.cli.Main");
  }

  @Test
  void thePluginsFolderAddsCborAndKeepsTheClassDataArchive() throws Exception {
    inPackage("cp \"$JARS\"/*.jar plugins/");
    String isoform = "ISOFORM_ARCHIVE=classes.jsa JAVA_OPTS=-Xlog:class+load:file=log bin/isoform";
    assertRoundTrip(isoform);
    inPackage(isoform + " convert examples/adder.xml logged.cbor" + SCHEMA);
    // The JDK's own archive lacks this class, which compiling a schema loads.
    inPackage("grep ' sun.security.provider.MD5 source: shared objects file' log");
  }

  private void assertRoundTrip(String isoform) throws Exception {
    inPackage(isoform + " convert examples/adder.xml - --to cbor" + SCHEMA + " >unnamed");
    inPackage(isoform + " convert examples/adder.xml named.cbor" + SCHEMA);
    inPackage(isoform + " convert unnamed back.xml" + SCHEMA);
    inPackage("cmp unnamed named.cbor && cmp back.xml examples/adder.xml");
    assertEquals("d9 d9 f7", inPackage("od -An -tx1 -N3 unnamed").strip().replaceAll(" +", " "));
  }

  private String inPackage(String script) throws Exception {
    return sh("cd 'my tools' && " + script);
  }

  /** Runs a script that must succeed, and returns what it prints. */
  private String sh(String script) throws Exception {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    shell.environment().put("PACKAGE", System.getProperty("isoform.package"));
    shell.environment().put("JARS", Path.of("target").toAbsolutePath().toString());
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("ISOFORM_ARCHIVE", "");
    shell.environment().remove("ISOFORM_CLASSPATH");
    Process process = shell.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), script + "\n" + printed);
    return printed;
  }
}
