package org.ribosomemuseum.text.table;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.TextFile;
import org.ribosomemuseum.text.Texts;

/** The tables in a file. Its first bytes say what kind of file it is, whatever its name. */
public final class TableFile implements AutoCloseable {
  /** What a table is expected to hold. */
  public enum Content {
    /** What people typed, where a # or a space is text like any other. */
    WORDS,
    /** What a program printed, which may have comment lines, and spaces between columns. */
    NUMBERS
  }

  private static final int MOST_UNPACKED_MEGABYTES = 256;
  private static final int MOST_SHEETS = 100;

  /** A workbook's XML takes about this many times the room of the same table as text. */
  private static final int XML_OVERHEAD = 16;

  private static final Pattern NAMED =
      Pattern.compile("(?i).*\\.(csv|tsv|dat|xls[xm]?|ods|np[yz]|zip|gz)");
  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*+(<(!doctype|html|\\?xml|table)|[\\[\\s]*+\\{\\s*+\")");
  private static final Pattern TEXT_ENTRY = Pattern.compile("(?i).*\\.(csv|tsv|tab|dat|txt)");

  private final TableSource source;
  private final Content content;
  private final long megabytes;
  private final Deque<Closeable> open = new ArrayDeque<>();
  private final List<Sheet> sheets;
  private @Nullable Charset guess;

  /** Opens a file of at most so many megabytes. */
  public TableFile(TableSource source, Content content, long megabytes) {
    this.source = source;
    this.content = content;
    this.megabytes = megabytes;
    boolean opened = false;
    try {
      sheets = chosen(all());
      opened = true;
    } catch (IOException e) {
      throw TextFile.unreadable(source.path(), e);
    } finally {
      if (!opened) {
        close();
      }
    }
  }

  /** Whether a file's name is that of a table. */
  public static boolean isNamed(Path path) {
    return NAMED.matcher(path.toString()).matches();
  }

  /** The table in some delimited text. */
  public static Sheet sheetOf(String name, String text, Content content) {
    return new Sheet(name, false, () -> new DelimitedRows(name, text, Optional.empty(), content));
  }

  /** There is at least one: the one that the user named, or else all that are not hidden. */
  public List<Sheet> sheets() {
    return sheets;
  }

  /** The code page that was assumed for text read so far, if any was not Unicode. */
  public Optional<Charset> guess() {
    return Optional.ofNullable(guess);
  }

  /** The warning that one sheet was read, and that others might have been. */
  public static String otherSheets(Sheet read, List<Sheet> others) {
    return Texts.get(
        "warning.sheets",
        BadInputException.quote(read.name()),
        Names.few(others.stream().map(Sheet::name).toList()));
  }

  @Override
  public void close() {
    while (!open.isEmpty()) {
      try {
        open.pop().close();
      } catch (IOException ignored) {
        // Nothing was written, so nothing is lost.
      }
    }
  }

  private List<Sheet> all() throws IOException {
    Path path = source.path();
    TextFile.requireFile(path, megabytes << 10);
    String start;
    try (InputStream in = Files.newInputStream(path)) {
      start = new String(in.readNBytes(8), StandardCharsets.ISO_8859_1);
    }
    if (start.startsWith("PK\u0003\u0004") || start.startsWith("PK\u0005\u0006")) {
      return unzipped();
    }
    if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      throw new BadInputException("error.table.old-workbook", path);
    }
    if (start.startsWith("\u001f\u008b")) {
      return List.of(
          text(
              source.name(),
              () ->
                  new UnpackLimit(path, unpacked(1))
                      .limit(new GZIPInputStream(new BufferedInputStream(kept(path))))));
    }
    if (start.startsWith(NumpyArray.MAGIC)) {
      TextFile.requireFile(path, unpacked(1) << 10);
      return NumpySheets.of(path, Map.of("", Files.readAllBytes(path)));
    }
    return List.of(text(source.name(), () -> kept(path)));
  }

  private InputStream kept(Path path) throws IOException {
    InputStream in = Files.newInputStream(path);
    open.push(in);
    return in;
  }

  private List<Sheet> unzipped() throws IOException {
    Path path = source.path();
    ZipEntries zip = new ZipEntries(path);
    open.push(zip);
    List<String> names = zip.names();
    if (names.contains("[Content_Types].xml")) {
      return source.workbooks().open(path, zip, unpacked(XML_OVERHEAD), open::push);
    }
    if (names.contains("mimetype") || names.stream().anyMatch(name -> name.endsWith(".iwa"))) {
      throw new BadInputException("error.table.other-workbook", path);
    }
    List<String> arrays = names.stream().filter(name -> name.endsWith(".npy")).toList();
    if (!arrays.isEmpty()) {
      requireFew(arrays.size());
      zip.requireSmall(arrays, unpacked(1));
      Map<String, byte[]> bytes = new LinkedHashMap<>();
      for (String name : arrays) {
        try (InputStream in = zip.open(name)) {
          bytes.put(name.substring(0, name.length() - ".npy".length()), in.readAllBytes());
        }
      }
      return NumpySheets.of(path, bytes);
    }
    // What pandas packs by itself has no extension.
    List<String> texts =
        names.size() == 1 ? names : names.stream().filter(TEXT_ENTRY.asMatchPredicate()).toList();
    zip.requireSmall(texts, unpacked(1));
    return texts.stream().map(name -> text(name, () -> zip.open(name))).toList();
  }

  private long unpacked(int overhead) {
    return Math.min(MOST_UNPACKED_MEGABYTES, overhead * megabytes);
  }

  private Sheet text(String name, TextFile.Bytes bytes) {
    return new Sheet(
        name,
        false,
        () -> {
          try {
            TextFile.Opened text = TextFile.open(source.path(), bytes, source.codePage());
            text.start().guess().ifPresent(assumed -> guess = assumed);
            text.whole().ifPresent(open::push);
            if (MARKUP.matcher(text.start().text()).lookingAt()) {
              throw new BadInputException("error.table.markup", source.path());
            }
            return new DelimitedRows(source.name(), text.start().text(), text.whole(), content);
          } catch (IOException e) {
            throw TextFile.unreadable(source.path(), e);
          }
        });
  }

  private List<Sheet> chosen(List<Sheet> all) {
    if (all.isEmpty()) {
      throw new BadInputException("error.table.none", source.path());
    }
    String wanted = source.sheet();
    if (wanted == null) {
      requireFew(all.size());
      return all;
    }
    List<String> names = all.stream().map(Sheet::name).toList();
    return List.of(all.get(names.indexOf(Names.match(wanted, names, "noun.sheet"))));
  }

  private void requireFew(int tables) {
    if (tables > MOST_SHEETS) {
      throw new BadInputException("error.table.many", source.path(), MOST_SHEETS);
    }
  }
}
