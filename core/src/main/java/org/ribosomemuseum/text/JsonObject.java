package org.ribosomemuseum.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A small JSON file's object, which keeps whatever it was read with. Jackson's parser reads it
 * without the mapper, which is slow to load and needs reflection that a browser lacks.
 */
public final class JsonObject {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  /** Nothing, unless the bytes are one whole object. */
  public static Optional<JsonObject> parse(byte[] bytes) {
    return parse(bytes, true);
  }

  /** The object that some text starts with, whatever a person has typed after it. */
  public static Optional<JsonObject> parseStart(String text) {
    return parse(text.getBytes(StandardCharsets.UTF_8), false);
  }

  private static Optional<JsonObject> parse(byte[] bytes, boolean whole) {
    try (JsonParser parser = FACTORY.createParser(bytes)) {
      return parser.nextToken() != null
              && read(parser) instanceof JsonObject object
              && (!whole || parser.nextToken() == null)
          ? Optional.of(object)
          : Optional.empty();
    } catch (IOException malformed) {
      return Optional.empty();
    }
  }

  /** The value is text, a number, a truth, an object, or a list of those. */
  public JsonObject put(String key, Object value) {
    values.put(key, value);
    return this;
  }

  public Set<String> keys() {
    return values.keySet();
  }

  /** The value, if it is of a type. A whole number is an Integer if it fits one. */
  public <T> Optional<T> get(String key, Class<T> type) {
    return Optional.ofNullable(values.get(key)).filter(type::isInstance).map(type::cast);
  }

  /** A number, even one that someone has put in quotes. */
  public double number(String key, double otherwise) {
    Object value = values.get(key);
    if (value instanceof String text) {
      return NumberInput.parseAsDouble(text, otherwise);
    }
    return value instanceof Number number ? number.doubleValue() : otherwise;
  }

  /** True or false, even in quotes or as a number. */
  public boolean truth(String key, boolean otherwise) {
    Object value = values.get(key);
    if (value instanceof Integer number) {
      return number != 0;
    }
    String word = String.valueOf(value).strip();
    return word.equals("true") || (otherwise && !word.equals("false"));
  }

  /** In UTF-8, on one line or indented. */
  public byte[] toBytes(boolean indented) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
      write(this, indented ? out.useDefaultPrettyPrinter() : out);
    }
    return bytes.toByteArray();
  }

  /** The parser bounds how deep this goes. */
  private static @Nullable Object read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      JsonObject object = new JsonObject();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        object.values.put(key, read(parser));
      }
      return object;
    }
    if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return items;
    }
    if (token.isNumeric()) {
      return parser.getNumberValue();
    }
    if (token.isBoolean()) {
      return parser.getBooleanValue();
    }
    return token == JsonToken.VALUE_NULL ? null : parser.getText();
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof JsonObject object) {
      out.writeStartObject();
      for (Map.Entry<String, @Nullable Object> entry : object.values.entrySet()) {
        out.writeFieldName(entry.getKey());
        write(entry.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }
}
