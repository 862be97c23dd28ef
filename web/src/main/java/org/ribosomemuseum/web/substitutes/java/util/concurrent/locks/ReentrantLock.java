package org.ribosomemuseum.web.substitutes.java.util.concurrent.locks;

/** For Jackson. A page has one thread, so the lock is always free. */
public final class ReentrantLock {
  public void lock() {}

  public boolean tryLock() {
    return true;
  }

  public void unlock() {}
}
