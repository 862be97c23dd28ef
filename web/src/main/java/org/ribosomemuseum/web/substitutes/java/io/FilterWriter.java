package org.ribosomemuseum.web.substitutes.java.io;

import java.io.IOException;
import java.io.Writer;

/** For FastCSV. */
public abstract class FilterWriter extends Writer {
  protected Writer out;

  protected FilterWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(char[] letters, int start, int length) throws IOException {
    out.write(letters, start, length);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
