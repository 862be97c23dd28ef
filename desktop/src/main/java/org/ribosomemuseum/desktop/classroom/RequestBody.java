package org.ribosomemuseum.desktop.classroom;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.view.protocol.ProtocolJson;

/** A request's JSON object, whose complaints name the key that is wrong. */
record RequestBody(JsonNode json) {
  static RequestBody of(Context request) {
    try {
      JsonNode json = ProtocolJson.JSON.readTree(request.bodyAsBytes());
      if (json.isObject()) {
        return new RequestBody(json);
      }
    } catch (IOException ignored) {
      // Refused below, with everything else that is not an object.
    }
    throw new BadInputException("error.body.json");
  }

  /** The token or the secret that a request bears, or nothing. */
  static String bearer(Context request) {
    String header = Objects.requireNonNullElse(request.header("Authorization"), "");
    return header.regionMatches(true, 0, "Bearer ", 0, 7) ? header.substring(7).strip() : "";
  }

  boolean has(String key) {
    return json.hasNonNull(key);
  }

  String text(String key) {
    return field(key, JsonNode::isTextual, "text").textValue();
  }

  double number(String key) {
    return field(key, JsonNode::isNumber, "number").doubleValue();
  }

  int whole(String key) {
    return (int) Numbers.requireWhole(key, number(key), Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  boolean truth(String key) {
    return field(key, JsonNode::isBoolean, "truth").booleanValue();
  }

  Map<String, Double> numbers(String key) {
    RequestBody inner = new RequestBody(field(key, JsonNode::isObject, "object"));
    Map<String, Double> numbers = new HashMap<>();
    inner.json.fieldNames().forEachRemaining(name -> numbers.put(name, inner.number(name)));
    return numbers;
  }

  List<String> texts(String key) {
    return field(key, JsonNode::isArray, "list").valueStream().map(JsonNode::asText).toList();
  }

  private JsonNode field(String key, Predicate<JsonNode> fits, String kind) {
    if (!fits.test(json.path(key))) {
      throw new BadInputException("error.body." + kind, BadInputException.quote(key));
    }
    return json.path(key);
  }
}
