package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.desktop.window.WindowSize.Area;
import org.ribosomemuseum.view.app.IdleThrottle;

/** What is decided for systems that the tests do not run on. */
class DesktopTroublesTest {
  private static final Map<String, String> WINDOWS = Map.of("ProgramData", "D:\\Shared");

  @Test
  void aMacTakesAsyncGlfwUnlessJavaIsOnItsFirstThread() {
    assertThat(GdxLauncher.needsAsyncGlfw("Mac OS X", Map.of(), 7)).isTrue();
    assertThat(
            GdxLauncher.needsAsyncGlfw(
                "Mac OS X", Map.of("JAVA_STARTED_ON_FIRST_THREAD_6", "1"), 7))
        .isTrue();
    assertThat(
            GdxLauncher.needsAsyncGlfw(
                "Mac OS X", Map.of("JAVA_STARTED_ON_FIRST_THREAD_7", "1"), 7))
        .isFalse();
    assertThat(GdxLauncher.needsAsyncGlfw("Windows 11", Map.of(), 7)).isFalse();
  }

  @Test
  void nativesGoToAnAsciiPathOfEachWindowsUsersOwn() {
    Map<String, String> jose =
        NativeLibraryFolder.changes("Windows 11", "C:\\Users\\José\\Temp", "José", WINDOWS);

    assertThat(jose.get("java.io.tmpdir")).startsWith("D:\\Shared\\").isASCII();
    assertThat(jose.get("user.name")).isASCII();
    assertThat(NativeLibraryFolder.changes("Windows 11", "C:\\Users\\李\\Temp", "李", WINDOWS))
        .isNotEqualTo(jose);
    assertThat(NativeLibraryFolder.changes("Windows 10", "C:\\Users\\JOS~1\\Temp", "José", WINDOWS))
        .containsOnlyKeys("user.name");
    assertThat(NativeLibraryFolder.changes("Windows 11", "C:\\Users\\Ada\\Temp", "Ada", WINDOWS))
        .isEmpty();
    assertThat(NativeLibraryFolder.changes("Linux", "/tmp", "José", Map.of())).isEmpty();
  }

  @Test
  void aDialogIsOnlyForSomeoneWithNoTerminal() {
    assertThat(ErrorDialog.isFromDesktop("Windows 11", Map.of(), false)).isTrue();
    assertThat(ErrorDialog.isFromDesktop("Linux", Map.of("DISPLAY", ":0"), true)).isTrue();
    assertThat(ErrorDialog.isFromDesktop("Linux", Map.of("DISPLAY", ":0"), false)).isFalse();
    assertThat(ErrorDialog.isFromDesktop("Linux", Map.of(), true)).isFalse();
    assertThat(ErrorDialog.isFromDesktop("Mac OS X", Map.of("TERM", "xterm"), true)).isFalse();
    assertThat(ErrorDialog.isFromDesktop("Windows 11", Map.of("CI", "true"), true)).isFalse();
    assertThat(ErrorDialog.isFromDesktop("Windows 11", Map.of("SSH_CLIENT", "far"), true))
        .isFalse();
  }

  @Test
  void aDialogKeepsAWindowsPathAsItIs() {
    assertThat(ErrorDialog.fitToShow("Windows 11", "See \\\\school\\home$\\crash.log"))
        .isEqualTo("See \\\\school\\home$\\crash.log");
  }

  @Test
  void theUsualWindowKeepsItsShapeAndItsTitleBarInTheRoom() {
    assertThat(WindowSize.USUAL.placeIn(new Area(0, 60, 3840, 2000), 2))
        .isEqualTo(new Area(640, 340, 2560, 1440));
    assertThat(WindowSize.USUAL.placeIn(new Area(0, 45, 1920, 963), 1.5f))
        .isEqualTo(new Area(104, 45, 1712, 963));
    assertThat(WindowSize.USUAL.placeIn(new Area(0, 30, 800, 420), 1))
        .isEqualTo(new Area(0, 30, 800, 480));
  }

  @Test
  void theWindowRestsWhenStillAndUntouchedOrMinimisedAndLosesNoTimeOnWaking() {
    IdleThrottle rest = new IdleThrottle();
    IntStream.range(0, 100).forEach(frame -> rest.frame(0.1f, false));
    assertThat(rest.isResting()).isFalse();
    IntStream.range(0, 40).forEach(frame -> rest.frame(0.1f, true));
    assertThat(rest.isResting()).isTrue();

    rest.wake();
    assertThat(rest.frame(600, true)).isZero();
    assertThat(rest.isResting()).isFalse();

    rest.setMinimised(true);
    assertThat(rest.frame(0.1f, false)).isEqualTo(0.1f);
    assertThat(rest.isResting()).isTrue();
  }
}
