package org.ribosomemuseum.web.jdk;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/** A code page that the browser can read. The game writes only UTF-8. */
final class BrowserCharset extends Charset {
  private BrowserCharset(String name) {
    super(name, new String[0]);
  }

  static Optional<Charset> named(String name) {
    return Stream.of(
            StandardCharsets.UTF_8,
            StandardCharsets.US_ASCII,
            StandardCharsets.ISO_8859_1,
            StandardCharsets.UTF_16,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_16LE,
            new Utf32Charset(true),
            new Utf32Charset(false))
        .filter(each -> each.name().equals(name.toUpperCase(Locale.ROOT)))
        .findFirst()
        .or(() -> Optional.ofNullable(decoderFor(name) == null ? null : new BrowserCharset(name)));
  }

  @Override
  public boolean contains(Charset other) {
    return equals(other);
  }

  @Override
  public CharsetDecoder newDecoder() {
    JSObject decoder = decoderFor(name());
    return new CharsetDecoder(this, 1, 2) {
      private CharBuffer waiting = CharBuffer.allocate(0);

      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (waiting.hasRemaining() || in.hasRemaining()) {
          if (!waiting.hasRemaining()) {
            byte[] bytes = new byte[in.remaining()];
            in.get(bytes);
            waiting = CharBuffer.wrap(decodeMore(decoder, Int8Array.copyFromJavaArray(bytes)));
          } else if (out.hasRemaining()) {
            out.put(waiting.get());
          } else {
            return CoderResult.OVERFLOW;
          }
        }
        return CoderResult.UNDERFLOW;
      }
    };
  }

  @Override
  public CharsetEncoder newEncoder() {
    throw new UnsupportedOperationException(name());
  }

  @JSBody(
      params = "label",
      script = "try { return new TextDecoder(label); } catch (unknown) { return null; }")
  private static native @Nullable JSObject decoderFor(String label);

  @JSBody(
      params = {"decoder", "bytes"},
      script = "return decoder.decode(bytes, { stream: true });")
  private static native String decodeMore(@Nullable JSObject decoder, Int8Array bytes);
}
