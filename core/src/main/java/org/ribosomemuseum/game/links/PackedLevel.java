package org.ribosomemuseum.game.links;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.level.LevelFile;
import org.ribosomemuseum.game.ownlevels.OwnChallenges;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.TextFile;

/** An own level in few bytes: its name on one line and then its file, compressed. */
final class PackedLevel {
  private static final int MOST_BYTES = LevelFile.MOST_KILOBYTES << 10;

  private PackedLevel() {}

  static byte[] pack(Challenge<?> level) {
    StringBuilder text = new StringBuilder(BadInputException.quote(level.id()));
    for (String line : OwnChallenges.toToml(level).split("\n", -1)) {
      String kept = withoutComment(line);
      if (!kept.isEmpty()) {
        text.append('\n').append(kept);
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Challenge<?> unpack(byte[] packed) {
    byte[] bytes;
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      throw new BadInputException("error.link.damaged");
    }
    if (bytes.length > MOST_BYTES) {
      throw new BadInputException("error.link.unpacked", LevelFile.MOST_KILOBYTES);
    }
    String[] parts = new String(bytes, StandardCharsets.UTF_8).split("\n", 2);
    if (parts.length < 2) {
      throw new BadInputException("error.link.damaged");
    }
    String name = BadInputException.quote(parts[0]) + LevelFile.EXTENSION;
    return OwnChallenges.read(name, TextFile.of(name, parts[1].getBytes(StandardCharsets.UTF_8)));
  }

  /** The writers put no comment after a quoted text, which may itself hold the sign. */
  private static String withoutComment(String line) {
    int sign = line.indexOf('#');
    return sign < 0 || line.lastIndexOf('"', sign) >= 0 ? line : line.substring(0, sign).strip();
  }
}
