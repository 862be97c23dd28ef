package org.ribosomemuseum.text.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file to read a table from, and what the user said about it.
 *
 * @param sheet which of several tables is meant
 * @param codePage the encoding of text that is not Unicode
 * @param warn is told wherever the file could have been read another way
 */
public record TableSource(
    Path path,
    @Nullable String sheet,
    @Nullable Charset codePage,
    Consumer<String> warn,
    WorkbookSupport workbooks) {
  public TableSource(
      Path path, @Nullable String sheet, @Nullable Charset codePage, Consumer<String> warn) {
    this(path, sheet, codePage, warn, WorkbookSupport.full());
  }

  public TableSource(Path path, Consumer<String> warn) {
    this(path, null, null, warn);
  }

  public TableSource(Path path) {
    this(path, warning -> {});
  }

  public String name() {
    return String.valueOf(path.getFileName());
  }
}
