package org.ribosomemuseum.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * A text file as people really save one, in whatever encoding.
 *
 * @param guess the code page that was assumed, if the file is not Unicode and none was named
 */
public record TextFile(String text, Optional<Charset> guess) {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<Charset> MARKED =
      Stream.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")
          .map(Charset::forName)
          .toList();
  private static final int MOST_HELD = 1 << 22;
  private static final int SAMPLE = 1 << 18;
  private static final Pattern LINE_END = Pattern.compile("\r+\n|\r");
  private static final String MARK = "\uFEFF";

  /** Opens some bytes, from their start each time. */
  public interface Bytes {
    InputStream open() throws IOException;
  }

  /**
   * Text of any length.
   *
   * @param start all of it, unless it is too long to hold
   * @param whole a reader of all of it, if it is
   */
  public record Opened(TextFile start, Optional<Reader> whole) {}

  /** Reads a file of at most so many kilobytes. A code page, if named, is used for non-Unicode. */
  public static TextFile read(Path path, int kilobytes, @Nullable Charset codePage) {
    requireFile(path, kilobytes);
    try (InputStream in = Files.newInputStream(path)) {
      return decode(in.readNBytes(1024 * kilobytes), codePage).requireText(path);
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /**
   * Opens a file's bytes, or some that are packed in it, in the encoding that their start shows.
   */
  public static Opened open(Path path, Bytes bytes, @Nullable Charset codePage) throws IOException {
    byte[] start;
    try (InputStream in = bytes.open()) {
      start = in.readNBytes(MOST_HELD + 1);
    }
    if (start.length <= MOST_HELD) {
      return new Opened(decode(start, codePage).requireText(path), Optional.empty());
    }
    // Cut between two characters, so that UTF-8 is still valid.
    int end = SAMPLE;
    while (end > SAMPLE / 2 && start[end] < 0) {
      end -= 4;
    }
    byte[] cut = Arrays.copyOf(start, end);
    TextFile sample = decode(cut, codePage).requireText(path);
    Charset charset =
        unicode(cut)
            .or(() -> Optional.ofNullable(codePage))
            .or(sample::guess)
            .orElse(StandardCharsets.UTF_8);
    Reader text = new InputStreamReader(bytes.open(), charset);
    if (new String(cut, charset).startsWith(MARK)) {
      int unused = text.read();
    }
    return new Opened(sample, Optional.of(text));
  }

  /** The text of a file in {@code assets}. */
  public static String bundled(String name) {
    try (InputStream in =
        Objects.requireNonNull(TextFile.class.getResourceAsStream("/" + name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Text from bytes that are in hand, in whatever encoding. The name is for a complaint. */
  public static TextFile of(Object name, byte[] bytes) {
    return decode(bytes, null).requireText(name);
  }

  /** With one kind of line end, and each accent joined to its letter. */
  public static String tidied(String text) {
    return Normalizer.normalize(
        LINE_END.matcher(text.replace(MARK, "").replace("\u001a", "")).replaceAll("\n"),
        Normalizer.Form.NFC);
  }

  public static BadInputException unreadable(Object file, @Nullable Exception cause) {
    return cause instanceof ZipException || cause instanceof EOFException
        ? new BadInputException("error.table.damaged", file)
        : new BadInputException(
            "error.file.unreadable", file, cause == null ? "" : cause.getClass().getSimpleName());
  }

  /** Refuses what is not an ordinary file of at most so many kilobytes. */
  public static void requireFile(Path path, long kilobytes) {
    if (!Files.isRegularFile(path)) {
      throw new BadInputException(
          Files.exists(path) ? "error.file.not-file" : "error.file.missing", path);
    }
    if (path.toFile().length() > kilobytes << 10) {
      throw new BadInputException("error.file.large", path, kilobytes);
    }
  }

  private TextFile requireText(Object path) {
    if (text.indexOf('\0') >= 0 || text.startsWith("PK\u0003\u0004")) {
      throw new BadInputException("error.file.binary", path);
    }
    return this;
  }

  private static Optional<Charset> unicode(byte[] bytes) {
    return MARKED.stream()
        .filter(each -> startsWith(bytes, MARK.getBytes(each)))
        .findFirst()
        .or(() -> unmarkedUnicode(bytes));
  }

  private static TextFile decode(byte[] bytes, @Nullable Charset codePage) {
    Optional<Charset> known = unicode(bytes).or(() -> Optional.ofNullable(codePage));
    Charset charset = known.orElseGet(() -> guessCodePage(bytes));
    Optional<String> mixed = known.isPresent() ? Optional.empty() : mostlyUtf8(bytes);
    return new TextFile(
        tidied(mixed.orElseGet(() -> new String(bytes, charset))),
        known.isPresent() || mixed.isPresent() ? Optional.empty() : Optional.of(charset));
  }

  private static Optional<Charset> unmarkedUnicode(byte[] bytes) {
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    // Mostly Latin text in UTF-16 has a zero in every other byte.
    for (int side = 0; side < 2; side++) {
      if (zeros[side] > bytes.length / 8 && zeros[1 - side] < zeros[side] / 8 + 1) {
        return Optional.of(side == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
      }
    }
    boolean valid =
        Arrays.equals(
            bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
    return valid ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
  }

  /** UTF-8 with a few stray bytes, as when rows are pasted in from an older program. */
  private static Optional<String> mostlyUtf8(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    int strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WESTERN));
      strays++;
    }
    String text = out.flip().toString();
    return text.chars().filter(each -> each > 127).count() > 3L * strays
        ? Optional.of(text)
        : Optional.empty();
  }

  /** A few lone accents are too little for the detector, and are most often Western. */
  private static Charset guessCodePage(byte[] bytes) {
    int high = 0;
    int paired = 0;
    for (int i = 0; i < bytes.length; i++) {
      high += bytes[i] < 0 ? 1 : 0;
      paired += i > 0 && bytes[i] < 0 && bytes[i - 1] < 0 ? 1 : 0;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    return 3 * paired > high && name != null && Charset.isSupported(name)
        ? Charset.forName(name)
        : WESTERN;
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
