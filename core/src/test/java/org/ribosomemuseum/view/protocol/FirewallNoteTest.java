package org.ribosomemuseum.view.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FirewallNoteTest {
  @Test
  void onWindowsTheRulesThatBlockAreRemovedBeforeOneThatAllowsIsAdded() {
    String program = "C:\\Users\\Ada\\Ribosome Museum\\Ribosome Museum.exe";

    assertThat(FirewallNote.of("Windows 11", program, 8081).text().lines())
        .satisfiesExactly(
            request -> assertThat(request).contains(program, "port 8081"),
            first -> assertThat(first).contains("delete rule", "program=\"" + program + "\""),
            second -> assertThat(second).contains("action=allow", "program=\"" + program + "\""));
  }

  @Test
  void aMacsPathIsQuotedForItsShell() {
    assertThat(FirewallNote.of("Mac OS X", "/Users/o'brien/a game", 8080).commands())
        .hasSize(2)
        .allMatch(command -> command.endsWith(" '/Users/o'\\''brien/a game'"));
  }

  @Test
  void itNamesTheProgramThatIsListening() {
    assertThat(FirewallNote.forPort(8080).request()).containsPattern("bin[/\\\\]java");
  }
}
