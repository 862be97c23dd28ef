package org.ribosomemuseum.web.substitutes.java.io;

import java.io.IOException;

/** For Jackson. */
public class CharConversionException extends IOException {
  private static final long serialVersionUID = 1;

  public CharConversionException(String message) {
    super(message);
  }
}
