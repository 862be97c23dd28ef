package org.ribosomemuseum.view.screens.join;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.ribosomemuseum.game.naming.DisplayName;
import org.ribosomemuseum.game.storage.AtomicFile;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.Texts;

/**
 * Gets this computer into a class, even under a name that is taken. Every call waits for the host.
 */
final class Admission {
  /** Where it stands. Each but the first has a text {@code web.KEY}, by {@link #key}. */
  enum State {
    IN(""),
    TAKEN("taken"),
    WAITING("request.waiting"),
    REFUSED("request.refused"),
    REMOVED("removed");

    final String key;

    State(String key) {
      this.key = "web." + key;
    }
  }

  private final HostApi api;
  private final JoinScreen.Form form;
  private final Path keyFile;
  private String deviceKey;
  private volatile State state = State.TAKEN;
  private volatile String detail = "";

  Admission(HostApi api, JoinScreen.Form form, DataFolder data) {
    this.api = api;
    this.form = form;
    keyFile = data.root().resolve("device-key");
    deviceKey = storedKey().orElseGet(this::freshKey);
  }

  State state() {
    return state;
  }

  /** Whose name it is, or the number of the request. */
  String detail() {
    return detail;
  }

  /**
   * The same name on this computer gets its old place back. Asking stops at a name that is taken.
   */
  synchronized void join(boolean ask) throws HostApi.CallException {
    try {
      JsonNode answer = call("join", ask);
      JsonNode taken = answer.path("taken");
      detail =
          (taken.path("name").asText() + " · " + taken.path("team").asText())
              .replaceFirst(" · $", "");
      take(answer, State.TAKEN);
    } catch (HostApi.CallException e) {
      if (!e.reason.equals("removed")) {
        throw e;
      }
      detail = "";
      state = State.REMOVED;
    }
  }

  /** As a computer that the class has never seen. */
  synchronized void joinAfresh() throws HostApi.CallException {
    deviceKey = freshKey();
    join(true);
  }

  /** Asks the instructor for the player's place, or whether they have answered. */
  synchronized void askForSeat() throws HostApi.CallException {
    JsonNode answer = call("rejoin", true);
    detail = Texts.get("web.request.number", answer.path("number").asText());
    take(answer, answer.path("state").asText().equals("refused") ? State.REFUSED : State.WAITING);
  }

  /** The player was removed, or else their place has moved to another device. */
  synchronized void noteRefusal(String reason) {
    boolean removed = reason.equals("removed");
    if (state == State.IN || state == State.REMOVED) {
      detail = removed ? "" : form.name();
      state = removed ? State.REMOVED : State.TAKEN;
    }
  }

  /** The instructor can readmit a player unasked. */
  synchronized void noteSeated() {
    state = state == State.REMOVED ? State.IN : state;
  }

  private JsonNode call(String route, boolean ask) throws HostApi.CallException {
    String device = deviceKey + DisplayName.key(form.name());
    return api.call(
        route,
        Map.of("code", form.code(), "name", form.name(), "device", device, "ask", ask),
        JsonNode.class);
  }

  private void take(JsonNode answer, State otherwise) {
    if (answer.has("token")) {
      api.useToken(answer.path("token").asText());
    }
    state = answer.has("token") ? State.IN : otherwise;
  }

  private Optional<String> storedKey() {
    try {
      return Optional.of(Files.readString(keyFile).strip())
          .filter(kept -> kept.length() == UUID.randomUUID().toString().length());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private String freshKey() {
    String fresh = UUID.randomUUID().toString();
    try {
      Files.createDirectories(keyFile.getParent());
      AtomicFile.write(keyFile, out -> out.write(fresh.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException ignored) {
      // It still serves until the player leaves the class.
    }
    return fresh;
  }
}
