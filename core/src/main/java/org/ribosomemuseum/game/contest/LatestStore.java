package org.ribosomemuseum.game.contest;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;

/** Keeps the latest of something under each key. A value is seen only once it is stored. */
final class LatestStore<K, V> {
  private final Function<V, K> keyOf;
  private final Consumer<V> save;
  private final Map<K, AtomicReference<V>> latest = new ConcurrentHashMap<>();
  private final AtomicLong changes = new AtomicLong();

  LatestStore(List<V> stored, Function<V, K> keyOf, Consumer<V> save) {
    this.keyOf = keyOf;
    this.save = save;
    stored.forEach(value -> latest.put(keyOf.apply(value), new AtomicReference<>(value)));
  }

  /** Grows with every change. */
  long revision() {
    return changes.get();
  }

  List<V> all() {
    return latest.values().stream().map(AtomicReference::get).filter(Objects::nonNull).toList();
  }

  Optional<V> get(K key) {
    return Optional.ofNullable(latest.get(key)).map(AtomicReference::get);
  }

  /** Waits for the disk, but for nobody who writes under another key. */
  void put(V value) {
    AtomicReference<V> slot =
        latest.computeIfAbsent(keyOf.apply(value), unused -> new AtomicReference<>());
    synchronized (slot) {
      if (!value.equals(slot.get())) {
        save.accept(value);
        slot.set(value);
        changes.incrementAndGet();
      }
    }
  }
}
