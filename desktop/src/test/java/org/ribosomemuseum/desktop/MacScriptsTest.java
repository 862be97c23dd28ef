package org.ribosomemuseum.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of the scripts as on a Mac, with tools that only say how they were called. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class MacScriptsTest {
  @TempDir Path root;

  @BeforeEach
  void furnish() throws IOException {
    for (String script : List.of("scripts/package", "scripts/play", "scripts/setup.sh")) {
      write(script, Files.readString(Path.of("..", script)));
    }
    write("desktop/target/classes/version.properties", "version = 0.1.0");
    write("desktop/target/classes/licences/NOTICE.txt", "");
    write("desktop/target/ribosome-museum.jar", "");
    write("scripts/web", "#!/bin/sh\nmkdir -p web/target/site && touch web/target/site/index.html");
    tool("uname", "echo Darwin");
    tool("javac", "echo javac 17");
    tool("mvn", "");
    tool("tar", "touch \"$4\"");
    tool("java", "echo java \"$@\"");
    tool("jpackage", "echo jpackage \"$@\"");
    tool("jlink", "cp -R jdk desktop/target/package-work/runtime");
  }

  @Test
  void bothPackagesStartOnTheFirstThread() throws Exception {
    assertThat(run("scripts/package").lines().filter(line -> line.startsWith("jpackage")))
        .hasSize(2)
        .allMatch(line -> line.contains("--java-options -XstartOnFirstThread"));
  }

  @Test
  void soDoesPlay() throws Exception {
    assertThat(run("scripts/play")).containsPattern("java .*-XstartOnFirstThread .*-jar");
  }

  @Test
  void aPackageHoldsTheBrowserGame() throws Exception {
    run("scripts/package");
    assertThat(root.resolve("desktop/target/package-work/input/site/index.html")).exists();
  }

  private String run(String script) throws Exception {
    ProcessBuilder shell = new ProcessBuilder("bash", script).directory(root.toFile());
    shell.environment().put("JAVA_HOME", root.resolve("jdk").toString());
    shell.environment().compute("PATH", (name, path) -> root.resolve("jdk/bin") + ":" + path);
    Process running = shell.redirectErrorStream(true).start();
    String said = new String(running.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(running.waitFor()).as(said).isZero();
    return said;
  }

  private void tool(String name, String work) throws IOException {
    write("jdk/bin/" + name, "#!/bin/sh\n" + work + "\n");
  }

  private void write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
