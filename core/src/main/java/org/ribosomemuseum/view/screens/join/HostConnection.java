package org.ribosomemuseum.view.screens.join;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.naming.DisplayName;
import org.ribosomemuseum.game.storage.AtomicFile;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.protocol.PlayerState;
import org.ribosomemuseum.view.protocol.RecordedRun;
import org.ribosomemuseum.view.protocol.RoundBrief;

/** This game's place in a class. It polls the host on other threads, and never stalls a frame. */
public final class HostConnection implements AutoCloseable {

  /** A seat, and this machine's steady clock when it was true. */
  private record ReceivedState(PlayerState seat, long nanos) {}

  private static final int POLL_MILLIS = 700;

  private final HostApi api;
  private final ScheduledExecutorService worker = Executors.newScheduledThreadPool(2);
  private final Queue<Runnable> arrived = new ConcurrentLinkedQueue<>();
  private volatile ReceivedState heard;
  private volatile @Nullable RoundBrief brief;
  private volatile String trouble = "";

  /** Joins, and waits for the answer. The same name on this computer gets its old place back. */
  public HostConnection(JoinScreen.Form form, DataFolder data) {
    api = new HostApi(form.address());
    try {
      api.join(form.code(), form.name(), deviceKey(data) + DisplayName.key(form.name()));
      heard = ask(api);
    } catch (HostApi.CallException e) {
      throw new BadInputException("error.plain", e.words());
    }
    Future<?> unused =
        worker.scheduleWithFixedDelay(this::poll, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  PlayerState seat() {
    return heard.seat;
  }

  /** The present round's, once it has come. */
  Optional<RoundBrief> brief() {
    return Optional.ofNullable(brief).filter(each -> each.round() == seat().round());
  }

  /** Why the host cannot be heard, or nothing. */
  String trouble() {
    return trouble;
  }

  long leftMillis() {
    ReceivedState last = heard;
    long since =
        last.seat.paused() ? 0 : TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - last.nanos);
    return Math.max(0, last.seat.leftMs() - since);
  }

  /** Posts to a route. The answer, or the refusal's words, are passed on in {@link #deliver}. */
  <T> void post(
      String route, Object body, Class<T> type, Consumer<T> answered, Consumer<String> refused) {
    worker.execute(
        () -> {
          try {
            T answer = api.call(route, body, type);
            if (type != RecordedRun.class) {
              poll();
            }
            arrived.add(() -> answered.accept(answer));
          } catch (HostApi.CallException e) {
            arrived.add(() -> refused.accept(e.words()));
          }
        });
  }

  void deliver() {
    Stream.generate(arrived::poll).takeWhile(Objects::nonNull).forEach(Runnable::run);
  }

  @Override
  public void close() {
    worker.shutdownNow();
  }

  private synchronized void poll() {
    try {
      heard = ask(api);
      if (seat().round() > 0 && brief().isEmpty()) {
        brief = api.call("round", null, RoundBrief.class);
      }
      trouble = "";
    } catch (HostApi.CallException e) {
      trouble = seat().closed() ? "" : e.status == 0 ? Texts.get("seat.offline") : e.words();
    }
  }

  private static ReceivedState ask(HostApi api) throws HostApi.CallException {
    long sent = System.nanoTime();
    PlayerState seat = api.call("me", null, PlayerState.class);
    return new ReceivedState(seat, sent + (System.nanoTime() - sent) / 2);
  }

  /** Random, and kept in the data folder if that can be written. */
  private static String deviceKey(DataFolder data) {
    Path file = data.root().resolve("device-key");
    String fresh = UUID.randomUUID().toString();
    try {
      if (!Files.exists(file)) {
        Files.createDirectories(data.root());
        AtomicFile.write(file, out -> out.write(fresh.getBytes(StandardCharsets.UTF_8)));
      }
      String kept = Files.readString(file).strip();
      return kept.length() == fresh.length() ? kept : fresh;
    } catch (IOException e) {
      return fresh;
    }
  }
}
