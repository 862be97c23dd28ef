package org.ribosomemuseum.view.screens.join;

import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.protocol.PlayerSite;
import org.ribosomemuseum.view.protocol.PlayerState;
import org.ribosomemuseum.view.protocol.RoundBrief;

/** This game's place in a class. It polls the host on other threads, and never stalls a frame. */
public final class HostConnection implements AutoCloseable {

  /** A seat, and this machine's steady clock when it was true. */
  private record ReceivedState(PlayerState seat, long nanos) {}

  /** One of the ways to go on, of a player who is not in the class. */
  interface AdmissionStep {
    void take() throws HostApi.CallException;
  }

  private static final int POLL_MILLIS = 700;

  private final HostApi api;
  private final ScheduledExecutorService worker = Executors.newScheduledThreadPool(2);
  private final Queue<Runnable> arrived = new ConcurrentLinkedQueue<>();
  private final Admission admission;
  private volatile @Nullable ReceivedState heard;
  private volatile @Nullable PlayerSite site;
  private volatile @Nullable RoundBrief brief;
  private volatile String trouble = "";

  /** Asks to join, and waits for the answer. */
  public HostConnection(JoinScreen.Form form, DataFolder data) {
    api = new HostApi(form.address());
    admission = new Admission(api, form, data);
    try {
      admission.join(true);
      heard = admission.state() == Admission.State.IN ? ask(api) : null;
    } catch (HostApi.CallException e) {
      throw new BadInputException("error.plain", e.words());
    }
    Future<?> unused =
        worker.scheduleWithFixedDelay(this::poll, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  Admission admission() {
    return admission;
  }

  /** Whether the player is in the class, and has a {@link #seat}. */
  boolean isSeated() {
    return admission.state() == Admission.State.IN && heard != null;
  }

  PlayerState seat() {
    return Objects.requireNonNull(heard).seat;
  }

  /** The present round's, once it has come. */
  Optional<RoundBrief> brief() {
    return Optional.ofNullable(brief).filter(each -> isSeated() && each.round() == seat().round());
  }

  /** What the player had built when a building round's {@link #brief} came. */
  PlayerSite site() {
    return Objects.requireNonNull(site);
  }

  /** Why the host cannot be heard, or nothing. */
  String trouble() {
    return trouble;
  }

  long leftMillis() {
    ReceivedState last = Objects.requireNonNull(heard);
    long since =
        last.seat.paused() ? 0 : TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - last.nanos);
    return Math.max(0, last.seat.leftMs() - since);
  }

  void admit(AdmissionStep step) {
    worker.execute(
        () -> {
          try {
            step.take();
            poll();
          } catch (HostApi.CallException e) {
            trouble = e.words();
          }
        });
  }

  /** Posts to a route. The answer, or the refusal's words, are passed on in {@link #deliver}. */
  <T> void call(
      String route, Object body, Class<T> type, Consumer<T> answered, Consumer<String> refused) {
    worker.execute(() -> post(route, body, type, answered, refused, () -> {}));
  }

  /** The same for what changes the seat, which is up to date when the answer is passed on. */
  <T> void change(
      String route, Object body, Class<T> type, Consumer<T> answered, Consumer<String> refused) {
    worker.execute(() -> post(route, body, type, answered, refused, this::poll));
  }

  void deliver() {
    Stream.generate(arrived::poll).takeWhile(Objects::nonNull).forEach(Runnable::run);
  }

  @Override
  public void close() {
    worker.shutdownNow();
  }

  private <T> void post(
      String route,
      Object body,
      Class<T> type,
      Consumer<T> answered,
      Consumer<String> refused,
      Runnable first) {
    try {
      T answer = api.call(route, body, type);
      first.run();
      arrived.add(() -> answered.accept(answer));
    } catch (HostApi.CallException e) {
      arrived.add(() -> refused.accept(e.words()));
    }
  }

  private synchronized void poll() {
    try {
      if (admission.state() == Admission.State.WAITING) {
        admission.askForSeat();
      }
      if (admission.state() == Admission.State.IN
          || (heard != null && admission.state() == Admission.State.REMOVED)) {
        listen();
        trouble = "";
      }
    } catch (HostApi.CallException e) {
      boolean closed = heard != null && seat().closed();
      trouble = closed ? "" : e.reason.isEmpty() ? Texts.get("seat.offline") : e.words();
    }
  }

  private void listen() throws HostApi.CallException {
    try {
      heard = ask(api);
    } catch (HostApi.CallException e) {
      if (!e.reason.equals("removed") && !e.reason.equals("unknown-player")) {
        throw e;
      }
      // Whatever they build elsewhere meanwhile must be fetched again.
      brief = null;
      admission.noteRefusal(e.reason);
      return;
    }
    admission.noteSeated();
    if (seat().round() > 0 && brief().isEmpty()) {
      RoundBrief next = api.call("round", null, RoundBrief.class);
      site = next.site() == null ? null : api.call("site", null, PlayerSite.class);
      brief = next;
    }
  }

  private static ReceivedState ask(HostApi api) throws HostApi.CallException {
    long sent = System.nanoTime();
    PlayerState seat = api.call("me", null, PlayerState.class);
    return new ReceivedState(seat, sent + (System.nanoTime() - sent) / 2);
  }
}
