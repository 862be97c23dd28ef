package org.ribosomemuseum.web.gdx;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.ApplicationLogger;
import com.badlogic.gdx.Audio;
import com.badlogic.gdx.Files;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.LifecycleListener;
import com.badlogic.gdx.Net;
import com.badlogic.gdx.Preferences;
import com.badlogic.gdx.utils.Clipboard;

/**
 * What libGDX's own classes ask of {@code Gdx.app}: its type, its clipboard and a log. The back
 * end's version waits 60 frames to start, and loads scripts and a database that are not needed.
 */
public final class BrowserApplication implements Application {
  private final Clipboard clipboard;

  private BrowserApplication(Clipboard clipboard) {
    this.clipboard = clipboard;
  }

  public static void install(Clipboard clipboard, Graphics graphics, Input input, Audio audio) {
    Gdx.app = new BrowserApplication(clipboard);
    Gdx.graphics = graphics;
    Gdx.gl = graphics.getGL20();
    Gdx.gl20 = Gdx.gl;
    Gdx.files = new NoFiles();
    Gdx.input = input;
    Gdx.audio = audio;
  }

  @Override
  public ApplicationType getType() {
    return ApplicationType.WebGL;
  }

  @Override
  public Clipboard getClipboard() {
    return clipboard;
  }

  @Override
  public Graphics getGraphics() {
    return Gdx.graphics;
  }

  @Override
  public Audio getAudio() {
    return Gdx.audio;
  }

  @Override
  public Input getInput() {
    return Gdx.input;
  }

  @Override
  public void error(String tag, String message) {
    System.err.println(tag + ": " + message);
  }

  @Override
  public void error(String tag, String message, Throwable cause) {
    error(tag, message + ": " + cause);
  }

  @Override
  public void log(String tag, String message) {}

  @Override
  public void log(String tag, String message, Throwable cause) {}

  @Override
  public void debug(String tag, String message) {}

  @Override
  public void debug(String tag, String message, Throwable cause) {}

  @Override
  public void setLogLevel(int level) {}

  @Override
  public int getLogLevel() {
    return LOG_ERROR;
  }

  @Override
  public int getVersion() {
    return 0;
  }

  @Override
  public long getJavaHeap() {
    return 0;
  }

  @Override
  public long getNativeHeap() {
    return 0;
  }

  @Override
  public ApplicationListener getApplicationListener() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Files getFiles() {
    return Gdx.files;
  }

  @Override
  public Net getNet() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setApplicationLogger(ApplicationLogger logger) {
    throw new UnsupportedOperationException();
  }

  @Override
  public ApplicationLogger getApplicationLogger() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Preferences getPreferences(String name) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void postRunnable(Runnable runnable) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void exit() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void addLifecycleListener(LifecycleListener listener) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void removeLifecycleListener(LifecycleListener listener) {
    throw new UnsupportedOperationException();
  }
}
