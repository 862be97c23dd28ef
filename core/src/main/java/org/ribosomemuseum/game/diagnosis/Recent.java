package org.ribosomemuseum.game.diagnosis;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Remembers slow results for any thread, and forgets them all when it is full. */
final class Recent<K, V> {
  private final int most;
  private final Map<K, V> known = new ConcurrentHashMap<>();

  Recent(int most) {
    this.most = most;
  }

  V get(K key, Supplier<V> work) {
    V value = known.get(key);
    if (value == null) {
      value = work.get();
      if (known.size() >= most) {
        known.clear();
      }
      known.put(key, value);
    }
    return value;
  }
}
