package org.ribosomemuseum.desktop.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import org.ribosomemuseum.view.protocol.ProtocolJson;

/** Calls a class's routes on loopback, as one device. Empty wishes send no Accept-Language. */
public record RouteClient(int port, String bearer, String wishes) {
  /** A status and a body. */
  public record Answer(int status, String text) {
    public JsonNode json() throws IOException {
      return ProtocolJson.JSON.readTree(text);
    }
  }

  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  public RouteClient(int port, String bearer) {
    this(port, bearer, "");
  }

  public RouteClient wishing(String languages) {
    return new RouteClient(port, bearer, languages);
  }

  public static RouteClient join(int port, String code, String name) throws Exception {
    Answer answer =
        new RouteClient(port, "none").post("/api/join", Map.of("code", code, "name", name));
    assertThat(answer.status).as(answer.text).isEqualTo(200);
    return new RouteClient(port, answer.json().get("token").asText());
  }

  public Answer get(String path) throws Exception {
    return send(request(path));
  }

  /** Text is sent as it is, and anything else as JSON. */
  public Answer post(String path, Object body) throws Exception {
    String text = body instanceof String raw ? raw : ProtocolJson.JSON.writeValueAsString(body);
    return send(request(path).POST(HttpRequest.BodyPublishers.ofString(text)));
  }

  public Answer score(int round, double door, double ticket) throws Exception {
    return post(
        "/api/tries", Map.of("round", round, "knobs", Map.of("door", door, "ticket", ticket)));
  }

  private HttpRequest.Builder request(String path) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .timeout(Duration.ofSeconds(20))
            .header("Authorization", "Bearer " + bearer);
    return wishes.isEmpty() ? request : request.header("Accept-Language", wishes);
  }

  private static Answer send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> reply = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return new Answer(reply.statusCode(), reply.body());
  }
}
