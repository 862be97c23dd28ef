package org.ribosomemuseum.web.jdk;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** UTF-32, which neither TeaVM nor a browser has. Only a byte order mark is ever encoded. */
final class Utf32Charset extends Charset {
  private final boolean bigEndian;

  Utf32Charset(boolean bigEndian) {
    super(bigEndian ? "UTF-32BE" : "UTF-32LE", new String[0]);
    this.bigEndian = bigEndian;
  }

  @Override
  public boolean contains(Charset other) {
    return true;
  }

  @Override
  public CharsetDecoder newDecoder() {
    return new CharsetDecoder(this, 0.25f, 1) {
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (in.remaining() >= 4) {
          int point = ordered(in.getInt(in.position()));
          char[] letters = Character.toChars(Character.isValidCodePoint(point) ? point : 0xfffd);
          if (out.remaining() < letters.length) {
            return CoderResult.OVERFLOW;
          }
          in.position(in.position() + 4);
          out.put(letters);
        }
        return CoderResult.UNDERFLOW;
      }
    };
  }

  @Override
  public CharsetEncoder newEncoder() {
    return new CharsetEncoder(this, 4, 4, new byte[4]) {
      @Override
      protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
        while (in.hasRemaining() && out.remaining() >= 4) {
          out.putInt(ordered(in.get()));
        }
        return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
      }
    };
  }

  private int ordered(int word) {
    return bigEndian ? word : Integer.reverseBytes(word);
  }
}
