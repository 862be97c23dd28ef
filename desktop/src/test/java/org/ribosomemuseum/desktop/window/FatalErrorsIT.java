package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the jar's errors end up. A script stands in for the desktop's dialog. */
@OnVirtualDisplay
@Timeout(60)
class FatalErrorsIT {
  private static final String SLIP = "--language es play musem-1";

  @TempDir Path folder;
  private Path dialog;

  /** Shows a dialog that it will not wait long for. */
  static final class Impatient {
    private Impatient() {}

    public static void main(String[] arguments) {
      ErrorDialog.show("Nobody is looking", Duration.ofSeconds(5));
    }
  }

  @BeforeEach
  void installDialog() throws IOException {
    dialog = folder.resolve("dialog");
    Path zenity =
        Files.writeString(
            folder.resolve("zenity"),
            """
            #!/bin/sh
            [ "$1" != --version ] || exec echo 3.44.0
            echo $$ >pid
            printf '%s\\n' "$@" >dialog
            exec sleep "${LINGER:-0}"
            """);
    assertThat(zenity.toFile().setExecutable(true)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--angle play musem-1", "kiosk --pin musem", "--angle musem"})
  void anErrorThatNobodyCanReadComesInADialog(String line) throws Exception {
    assertThat(launch(line).start().waitFor()).isEqualTo(2);
    assertThat(dialog).content().contains("--error").containsAnyOf("musem", "digits");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--angle"})
  void soDoesAWindowThatWillNotOpen(String line) throws Exception {
    ProcessBuilder game = launch(line);
    game.command().add(1, "-Dorg.lwjgl.glfw.libname=none");

    assertThat(game.start().waitFor()).isEqualTo(1);
    assertThat(dialog).content().contains("could not open");
  }

  /** A program with no console on Windows finds the same. */
  @Test
  void soDoesOneThatCannotBeWritten() throws Exception {
    Process game = launch(SLIP).redirectError(ProcessBuilder.Redirect.PIPE).start();
    game.getErrorStream().close();

    assertThat(game.waitFor()).isEqualTo(2);
    assertThat(dialog).content().contains("musem-1");
  }

  @Test
  void soDoesOneInTheSessionsLog() throws Exception {
    File log = folder.resolve(".xsession-errors").toFile();

    assertThat(launch(SLIP).redirectError(log).start().waitFor()).isEqualTo(2);
    assertThat(dialog).exists();
  }

  @Test
  void aNameInTheDialogIsNotReadByAShell() throws Exception {
    assertThat(launch("play $HOME`pwd`.toml").start().waitFor()).isEqualTo(2);
    assertThat(dialog).content(StandardCharsets.UTF_8).contains("＄HOME‘pwd‘.toml");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "host --headless --port x",
        "solve play",
        "--data . render x --out x.png",
        "replay x.csv --check"
      })
  void aCommandWithNoWindowGetsNoDialog(String line) throws Exception {
    assertThat(launch(line).start().waitFor()).isEqualTo(2);
    assertThat(dialog).doesNotExist();
  }

  @Test
  void aPipeAndAFileGetUtf8AndNoDialog() throws Exception {
    ProcessBuilder game = launch(SLIP);
    game.environment().put("LC_ALL", "C");
    Path file = folder.resolve("err");

    Process piped = game.redirectError(ProcessBuilder.Redirect.PIPE).start();
    String read = new String(piped.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(piped.waitFor()).isEqualTo(2);
    assertThat(game.redirectError(file.toFile()).start().waitFor()).isEqualTo(2);

    assertThat(read).contains("¿");
    assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(read);
    assertThat(dialog).doesNotExist();
  }

  @Test
  void aTerminalGetsWhatItCanShowAndNoDialog() throws Exception {
    ProcessBuilder game = launch(SLIP);
    game.environment().put("LC_ALL", "C");
    Path screen = folder.resolve("screen");
    game.command("script", "-qec", "'" + String.join("' '", game.command()) + "'", "/dev/null");

    assertThat(game.redirectOutput(screen.toFile()).start().waitFor()).isEqualTo(2);
    assertThat(screen).content().isASCII().contains("museum-1").containsOnlyOnce("?");
    assertThat(dialog).doesNotExist();
  }

  @Test
  void aWindowsConsoleGetsItsCodePage() throws Exception {
    ProcessBuilder game = launch("--language es --help");
    game.command().add(1, "-Dsun.stdout.encoding=cp850");
    Path screen = folder.resolve("screen");

    assertThat(game.redirectOutput(screen.toFile()).start().waitFor()).isZero();
    assertThat(screen).content(Charset.forName("IBM850")).contains("Mayús").doesNotContain("?");
  }

  @Test
  void aDialogThatNobodyAnswersIsTakenAway() throws Exception {
    ProcessBuilder game = launch("");
    String classes = JarProcess.JAR + ":" + Path.of("target/test-classes").toAbsolutePath();
    game.command(List.of(JarProcess.JAVA, "-cp", classes, Impatient.class.getName()));
    game.environment().put("LINGER", "100");

    assertThat(game.start().waitFor()).isZero();

    assertThat(dialog).content().contains("Nobody is looking");
    long shown = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
    // One that has ended but is not yet reaped has no command.
    while (ProcessHandle.of(shown).flatMap(each -> each.info().command()).isPresent()) {
      TimeUnit.MILLISECONDS.sleep(50);
    }
  }

  private ProcessBuilder launch(String line) {
    ProcessBuilder game =
        JarProcess.of(folder, line.isEmpty() ? new String[0] : line.split(" ", -1));
    game.environment().compute("PATH", (name, path) -> folder + ":" + path);
    return game;
  }
}
