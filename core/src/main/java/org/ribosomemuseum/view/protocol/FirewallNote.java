package org.ribosomemuseum.view.protocol;

import java.util.List;
import org.ribosomemuseum.text.Texts;

/**
 * What to ask of whoever looks after the host's computer, when its firewall keeps students out.
 *
 * @param commands what does it on this system, if that is known
 */
public record FirewallNote(String request, List<String> commands) {
  /** Firewalls go by the program, which is a package's launcher or else Java itself. */
  public static FirewallNote forPort(int port) {
    return of(
        System.getProperty("os.name"),
        ProcessHandle.current().info().command().orElse("java"),
        port);
  }

  static FirewallNote of(String system, String program, int port) {
    return new FirewallNote(
        Texts.get("help.note.request", program, String.valueOf(port)), commands(system, program));
  }

  /** The note as it is sent. */
  public String text() {
    return (request + "\n" + String.join("\n", commands)).strip();
  }

  private static List<String> commands(String system, String program) {
    if (system.startsWith("Windows")) {
      String rule = " dir=in program=\"" + program + "\"";
      // A rule that blocks beats any that allows, so it must go first.
      return List.of(
          "netsh advfirewall firewall delete rule name=all" + rule,
          "netsh advfirewall firewall add rule name=\"Ribosome Museum\""
              + rule
              + " action=allow protocol=TCP");
    }
    if (system.startsWith("Mac")) {
      String tool = "sudo /usr/libexec/ApplicationFirewall/socketfilterfw ";
      String quoted = "'" + program.replace("'", "'\\''") + "'";
      return List.of(tool + "--add " + quoted, tool + "--unblockapp " + quoted);
    }
    return List.of();
  }
}
