package org.ribosomemuseum.game.contest;

import java.security.SecureRandom;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.RefusedException.Reason;
import org.ribosomemuseum.game.contest.Status.Flag;
import org.ribosomemuseum.game.contest.Status.Phase;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** An open class: the rules of who may do what, and when. Any thread may call it. */
public final class Contest implements AutoCloseable {
  /** Changes whenever every player's page has something new to show. */
  public record Signal(Phase phase, int round, long length, Set<Flag> flags, long edits) {}

  /** The standings in the present round, and over all rounds. */
  public record Tables(Standings round, Standings overall) {}

  private record Programme(Plan plan, List<Round> rounds) {}

  private record Tabled(List<Long> revision, Tables tables) {}

  private final ClassFile file;
  private final Keys keys;
  private final Instant opened;
  private final Random random = new SecureRandom();
  private final Roster roster;
  private final Timekeeper clock;
  private final TryStore scores;
  private final AtomicLong edits = new AtomicLong();
  private volatile Programme programme;
  private volatile @Nullable Tabled tabled;

  /** The clock counts milliseconds from any start, and never jumps. */
  Contest(ClassFile file, ClassRecord stored, List<Round> rounds, LongSupplier millis) {
    this.file = file;
    keys = file.keys();
    opened = stored.opened();
    programme = new Programme(stored.plan(), rounds);
    roster = new Roster(file, stored.members(), random);
    clock = new Timekeeper(file, stored.status(), millis);
    scores = new TryStore(file, stored.tries());
  }

  /** Its name in the {@link Archive}. */
  public String id() {
    return file.id();
  }

  public Keys keys() {
    return keys;
  }

  public Plan plan() {
    return programme.plan;
  }

  public Roster roster() {
    return roster;
  }

  public Timekeeper clock() {
    return clock;
  }

  /** A round that has begun, counted from 1. */
  public Round round(int number) {
    if (number < 1 || number > clock.status().round()) {
      throw new RefusedException(Reason.NOT_NOW);
    }
    return programme.rounds.get(number - 1);
  }

  /** The device, if it names itself, gets the same player however often it asks. */
  public synchronized Member join(String code, String name, @Nullable String device) {
    if (!keys.isCode(code)) {
      throw new RefusedException(Reason.WRONG_CODE);
    }
    String token = keys.tokenFor(device == null ? UUID.randomUUID().toString() : device);
    return roster.join(token, name, plan(), clock.status().is(Flag.LOCKED));
  }

  /** Open until a player's first try, so that nobody carries points to another team. */
  public boolean mayChooseTeam(Member member) {
    return plan().teams() > 0
        && IntStream.rangeClosed(1, clock.status().round())
            .allMatch(round -> triesOf(member, round).isEmpty());
  }

  public synchronized void chooseTeam(Member member, double team) {
    if (!mayChooseTeam(member)) {
      throw new RefusedException(Reason.NOT_NOW);
    }
    roster.moveTo(member.id(), (int) Numbers.requireWhole("team", team, 1, plan().teams()));
  }

  /** Returns once the try is stored. It is timed on arrival, not when its turn comes. */
  public ScoredTry score(Member member, int round, Map<String, Double> knobs) {
    Status now = clock.status();
    Try attempt = round(round).onNotches(knobs);
    return scores.enter(
        member.id(),
        round,
        attempt,
        number -> {
          if (now.round() != round || !now.isRunning()) {
            boolean paused = now.round() == round && now.is(Flag.PAUSED);
            throw new RefusedException(paused ? Reason.PAUSED : Reason.TIME_UP);
          }
          return scored(member, now, number, attempt, false);
        });
  }

  /** Takes a solution code from the instructor as a try, adding the player if need be. */
  public synchronized ScoredTry handIn(String name, String code) {
    Status now = clock.status();
    if (now.phase() != Phase.ROUND && now.phase() != Phase.COLLECTING) {
      throw new RefusedException(Reason.NOT_NOW);
    }
    Level level = round(now.round()).level();
    List<Level> known = Stream.concat(Stream.of(level), Campaign.levels().stream()).toList();
    Try attempt = SolutionCode.read(code, known);
    if (attempt.level().plainRules().fingerprint() != level.plainRules().fingerprint()) {
      throw new BadInputException("error.class.other-level", attempt.level().text("title"));
    }
    attempt.requireVariant(OptionalInt.of(level.variant()));
    Member member = roster.named(name, keys.tokenFor(UUID.randomUUID().toString()), plan());
    return scores.enter(
        member.id(), now.round(), attempt, number -> scored(member, now, number, attempt, true));
  }

  public List<ScoredTry> triesOf(Member member, int round) {
    return scores.of(member.id(), round);
  }

  /** Starts a round, ends one early, or shows what comes next, if the class is in that phase. */
  public synchronized void advance(Phase from) {
    clock.advance(from, plan());
  }

  /** Changes the plan, which is possible only in the lobby. Takes up to a second a round. */
  public void replan(Plan wanted) {
    List<Round> rounds = roundsOf(wanted, random);
    Plan plan = wanted.withLevels(rounds.stream().map(Round::level).toList());
    synchronized (this) {
      if (clock.status().phase() != Phase.LOBBY) {
        throw new RefusedException(Reason.NOT_NOW);
      }
      if (plan.teams() == plan().teams()) {
        file.save(plan, List.of());
      } else {
        roster.deal(plan.teams(), dealt -> file.save(plan, dealt));
      }
      programme = new Programme(plan, rounds);
      edits.incrementAndGet();
    }
  }

  public ClassRecord record() {
    // The tries first, so that every one's player is in the list.
    List<ScoredTry> tries = scores.all();
    return new ClassRecord(opened, plan(), clock.status(), roster.all(), tries);
  }

  /** Worked out once for each change, as every player asks for them at the same moment. */
  public Tables tables() {
    int round = clock.status().round();
    List<Long> revision = List.of((long) round, scores.revision(), roster.edits());
    Tabled last = tabled;
    if (last == null || !last.revision.equals(revision)) {
      ClassRecord record = record();
      last =
          new Tabled(
              revision,
              new Tables(
                  Standings.of(record, each -> each.round() == round),
                  Standings.of(record, each -> true)));
      tabled = last;
    }
    return last.tables;
  }

  public Signal signal() {
    Status now = clock.status();
    // A try that came just before zero may be stored just after it.
    long late = now.phase().isRevealed() ? scores.revision() : 0;
    return new Signal(
        now.phase(), now.round(), now.length(), now.flags(), edits.get() + roster.edits() + late);
  }

  /** Stores the clock. A crash gives back at most the time since the last call. */
  public void keepTime() {
    clock.keep();
  }

  /** The port at which it was last served, or 0. Open pages find it again only there. */
  public int port() {
    return file.port();
  }

  public void setPort(int port) {
    file.savePort(port);
  }

  /** Lets go of the file. The class can be resumed, unless it was flagged as closed. */
  @Override
  public void close() {
    file.close();
  }

  static List<Round> roundsOf(Plan plan, Random random) {
    Language asker = Texts.language();
    return plan.levels().parallelStream()
        .map(level -> Texts.in(asker, () -> Round.of(level, plan.variation(), random)))
        .toList();
  }

  private ScoredTry scored(Member member, Status now, int number, Try attempt, boolean byCode) {
    if (number > plan().tries()) {
      throw new RefusedException(Reason.NO_TRIES, plan().tries());
    }
    Round round = round(now.round());
    return new ScoredTry(
        member.id(),
        now.round(),
        number,
        now.elapsed(),
        attempt,
        round.points(attempt),
        round.frontier().par().stars(attempt),
        byCode);
  }
}
