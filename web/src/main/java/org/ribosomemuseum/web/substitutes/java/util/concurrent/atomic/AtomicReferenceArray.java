package org.ribosomemuseum.web.substitutes.java.util.concurrent.atomic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** For Jackson. A page has one thread. */
public final class AtomicReferenceArray<E> {
  private final List<E> items;

  public AtomicReferenceArray(int length) {
    items = new ArrayList<>(Collections.nCopies(length, null));
  }

  public E get(int index) {
    return items.get(index);
  }

  public void set(int index, E item) {
    items.set(index, item);
  }

  public E getAndSet(int index, E item) {
    return items.set(index, item);
  }
}
