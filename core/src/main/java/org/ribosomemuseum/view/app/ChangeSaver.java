package org.ribosomemuseum.view.app;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Saves some work only if it has changed, so that an idle tab never undoes a busy one's. */
final class ChangeSaver<T> implements Runnable {
  private final Supplier<T> work;
  private final Consumer<T> save;
  private @Nullable T saved;

  ChangeSaver(@Nullable T saved, Supplier<T> work, Consumer<T> save) {
    this.saved = saved;
    this.work = work;
    this.save = save;
  }

  @Override
  public void run() {
    T present = work.get();
    if (!present.equals(saved)) {
      saved = present;
      save.accept(present);
    }
  }
}
