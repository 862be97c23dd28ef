package org.ribosomemuseum.text.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ribosomemuseum.text.BadInputException;

/**
 * Whether Excel's workbooks can be read. That needs an XML parser, which not every platform has.
 */
public abstract class WorkbookSupport {
  private WorkbookSupport() {}

  public static WorkbookSupport full() {
    return new WorkbookSupport() {
      @Override
      List<Sheet> open(Path path, ZipEntries zip, long megabytes, Consumer<Closeable> toClose)
          throws IOException {
        Workbook workbook = new Workbook(path, zip, megabytes);
        toClose.accept(workbook);
        return workbook.sheets();
      }
    };
  }

  /** Refuses, and says what to save the table as. */
  public static WorkbookSupport absent() {
    return new WorkbookSupport() {
      @Override
      List<Sheet> open(Path path, ZipEntries zip, long megabytes, Consumer<Closeable> toClose) {
        throw new BadInputException("error.table.workbook-absent", path);
      }
    };
  }

  abstract List<Sheet> open(Path path, ZipEntries zip, long megabytes, Consumer<Closeable> toClose)
      throws IOException;
}
