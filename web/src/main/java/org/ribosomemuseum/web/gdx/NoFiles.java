package org.ribosomemuseum.web.gdx;

import com.badlogic.gdx.Files;
import com.badlogic.gdx.files.FileHandle;

/** The game reads nothing through libGDX, but Scene2D's tables need {@code Gdx.files} to be set. */
final class NoFiles implements Files {
  @Override
  public FileHandle getFileHandle(String path, FileType type) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileHandle classpath(String path) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileHandle internal(String path) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileHandle external(String path) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileHandle absolute(String path) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileHandle local(String path) {
    throw new UnsupportedOperationException();
  }

  @Override
  public String getExternalStoragePath() {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean isExternalStorageAvailable() {
    return false;
  }

  @Override
  public String getLocalStoragePath() {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean isLocalStorageAvailable() {
    return false;
  }
}
