package org.ribosomemuseum.desktop.classroom;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.editing.PlanEdit;
import org.ribosomemuseum.game.building.editing.Spot;
import org.ribosomemuseum.game.challenge.SavedAnswer;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.LevelRound;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.RateDial;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.protocol.PlayerSite;
import org.ribosomemuseum.view.protocol.PlayerState;
import org.ribosomemuseum.view.protocol.TryResult;

/**
 * Plays a class's rounds through in memory, and drops the results. That gets the code compiled, so
 * that a whole hall is not the first to run it, all in the same instant.
 */
final class ClassWarmUp {
  /** A smaller class is answered soon enough without it. */
  private static final int WORTHWHILE_PLAYERS = 60;

  private static final int PLAYERS = 400;

  /** Code is compiled in full only after some thousands of calls. */
  private static final int REPEATS = 8;

  private final Contest contest;
  private final AtomicBoolean started = new AtomicBoolean();
  private final Random random = new Random(0);

  ClassWarmUp(Contest contest) {
    this.contest = contest;
  }

  /** Starts it on a thread of its own, once a lobby has filled enough. It takes a few seconds. */
  void considerStarting() {
    if (!started.get()
        && contest.clock().status().phase() == Status.Phase.LOBBY
        && contest.roster().all().size() >= WORTHWHILE_PLAYERS
        && !started.getAndSet(true)) {
      Thread thread = new Thread(() -> run(PLAYERS), "class warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** The class itself is not touched. */
  void run(int players) {
    try (Contest scratch = contest.scratchCopy()) {
      play(scratch, players);
    }
  }

  private void play(Contest scratch, int players) {
    SharedReplies replies = new SharedReplies(scratch);
    List<Member> members = new ArrayList<>();
    while (members.size() < players) {
      members.add(scratch.join(scratch.keys().code(), "#" + members.size(), null));
    }
    Set<RoundTask.Kind> played = EnumSet.noneOf(RoundTask.Kind.class);
    for (Status now = advance(scratch);
        now.phase() != Status.Phase.PODIUM;
        now = advance(scratch)) {
      int round = now.round();
      if (now.phase() == Status.Phase.ROUND && played.add(scratch.task(round).kind())) {
        members.forEach(
            member -> inTheirLanguage(member, () -> takeTurn(scratch, replies, member, round)));
        advance(scratch);
        members.forEach(member -> inTheirLanguage(member, () -> PlayerState.of(scratch, member)));
      }
    }
  }

  private static Status advance(Contest scratch) {
    scratch.advance(scratch.clock().status().phase());
    return scratch.clock().status();
  }

  private static void inTheirLanguage(Member member, Supplier<Object> answer) {
    List<Language> all = Language.all();
    JsonReplies.encode(Texts.in(all.get(member.id() % all.size()), answer));
  }

  private List<Object> takeTurn(Contest scratch, SharedReplies replies, Member member, int round) {
    List<Object> answers = new ArrayList<>(List.of(replies.brief()));
    RoundTask.Kind kind = scratch.task(round).kind();
    if (kind == RoundTask.Kind.QUESTION) {
      scratch.vote(member, round, 0);
    } else if (kind == RoundTask.Kind.BUILD) {
      BuildChallenge level = scratch.buildingLevel(round);
      SavedAnswer saved = scratch.levelRound(round).par().saved();
      for (int turn = 0; turn < 3; turn++) {
        MuseumPlan par = level.restore(saved);
        String desk = new Spot.AtDesk(par.desks().keySet().iterator().next()).id();
        MuseumPlan plan =
            PlanEdit.named(level.rules(), desk, PlanEdit.DIAL, random.nextInt(RateDial.NOTCHES))
                .madeTo(level.rules(), par);
        scratch.build(member, round, plan);
        answers.add(PlayerSite.of(scratch, member, round, plan));
      }
    } else {
      LevelRound<?> level = scratch.levelRound(round);
      Map<String, Double> knobs = new HashMap<>();
      level
          .level()
          .sliders()
          .forEach((name, travel) -> knobs.put(name, travel.scale().valueAt(random.nextDouble())));
      answers.add(replies.scene(round, level.start(), member.id() / 4));
      for (int repeat = 0; repeat < REPEATS; repeat++) {
        answers.add(TryResult.of(scratch.score(member, round, knobs)));
        answers.add(PlayerState.of(scratch, member));
      }
    }
    answers.add(PlayerState.of(scratch, member));
    return answers;
  }
}
