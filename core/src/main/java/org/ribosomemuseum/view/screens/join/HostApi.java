package org.ribosomemuseum.view.screens.join;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.protocol.ProtocolJson;

/** Calls a host's routes, just as a student's page does. Every call waits for its answer. */
final class HostApi {
  /** The host said no, or could not be reached, which has no reason. */
  static final class CallException extends Exception {
    private static final long serialVersionUID = 1;
    final String reason;

    CallException(String reason, String words) {
      super(words);
      this.reason = reason;
    }

    String words() {
      return String.valueOf(getMessage());
    }
  }

  private static final Duration PATIENCE = Duration.ofSeconds(4);
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)(?:https?://)?((?:[a-z0-9][a-z0-9.-]*|\\[[0-9a-f:]+])(?::\\d{1,5})?)(?:/.*)?");

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .connectTimeout(PATIENCE)
          .build();
  private final String address;
  private volatile String token = "none";

  HostApi(String typed) {
    Matcher parts = ADDRESS.matcher(typed.strip());
    if (!parts.matches()) {
      throw new BadInputException("error.join.address", BadInputException.quote(typed));
    }
    address = parts.group(1);
  }

  void useToken(String granted) {
    token = granted;
  }

  /** Posts the body, or gets if there is none. */
  <T> T call(String route, @Nullable Object body, Class<T> answer) throws CallException {
    try {
      HttpRequest.Builder request =
          HttpRequest.newBuilder(URI.create("http://" + address + "/api/" + route))
              .timeout(PATIENCE)
              .header("Accept-Language", Texts.language().tag())
              .header("Authorization", "Bearer " + token);
      if (body != null) {
        request.POST(
            HttpRequest.BodyPublishers.ofByteArray(ProtocolJson.JSON.writeValueAsBytes(body)));
      }
      HttpResponse<byte[]> reply =
          client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      if (reply.statusCode() != 200) {
        JsonNode refusal = ProtocolJson.JSON.readTree(reply.body());
        throw new CallException(
            refusal.required("reason").asText(), refusal.required("error").asText());
      }
      return ProtocolJson.JSON.readValue(reply.body(), answer);
    } catch (IOException | IllegalArgumentException e) {
      throw new CallException("", Texts.get("join.unreachable", address));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CallException("", Texts.get("join.unreachable", address));
    }
  }
}
