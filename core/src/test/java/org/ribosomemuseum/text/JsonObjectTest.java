package org.ribosomemuseum.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonObjectTest {
  private static Optional<JsonObject> parse(String text) {
    return JsonObject.parse(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void writesBackAllThatItRead() throws IOException {
    String text =
        "{\"b\":[1,2.5,null,{\"é\":true}],\"a\":\"x\\\"\",\"big\":123456789012345678901234567890,\"tiny\":1.0E-6}";
    assertThat(parse(text).orElseThrow().toBytes(false))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[]", "7", "{", "{\"a\":", "{\"a\":[1", "{\"a\":1}}", "{\"a\":1} 2"})
  void refusesWhatIsNotOneWholeObject(String text) {
    assertThat(parse(text)).isEmpty();
  }

  @Test
  void refusesNestingThatWouldOverflowTheStack() {
    assertThat(parse("{\"a\":" + "[".repeat(100_000) + "]".repeat(100_000) + "}")).isEmpty();
  }

  @Test
  void takesValuesAsPeopleTypeThem() {
    JsonObject json =
        JsonObject.parseStart("{\"n\":\"125\",\"off\":\"false\",\"on\":1,\"odd\":\"loud\"} // mine")
            .orElseThrow();
    assertThat(List.of(json.number("n", 0), json.number("odd", 6), json.number("none", 7)))
        .containsExactly(125.0, 6.0, 7.0);
    assertThat(
            List.of(
                json.truth("off", true),
                json.truth("on", false),
                json.truth("odd", true),
                json.truth("odd", false)))
        .containsExactly(false, true, true, false);
  }
}
