package org.ribosomemuseum.game.contest;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.ribosomemuseum.game.challenge.SavedAnswer;
import org.ribosomemuseum.game.challenge.Submission;

/** Every try of a class. One is seen only once it is stored, and no player waits for another. */
final class TryStore {
  private final ClassFile file;
  private final Map<Integer, List<ScoredTry>> pages = new ConcurrentHashMap<>();
  private final AtomicLong size = new AtomicLong();

  TryStore(ClassFile file, List<ScoredTry> stored) {
    this.file = file;
    stored.forEach(each -> pageOf(each.member()).add(each));
  }

  /** Grows with every try. */
  long revision() {
    return size.get();
  }

  List<ScoredTry> all() {
    return pages.values().stream().flatMap(List::stream).toList();
  }

  List<ScoredTry> of(int member, int round) {
    return pageOf(member).stream().filter(each -> each.round() == round).toList();
  }

  /**
   * Spends a try, unless the player has scored these very settings before. That makes a double tap,
   * or a request that is sent again, count once.
   *
   * @param next makes the try from its number, or refuses it
   */
  ScoredTry enter(int member, int round, Submission<?> tried, IntFunction<ScoredTry> next) {
    List<ScoredTry> page = pageOf(member);
    synchronized (page) {
      List<ScoredTry> earlier = of(member, round);
      SavedAnswer saved = tried.saved();
      for (ScoredTry each : earlier) {
        if (each.tried().saved().equals(saved)) {
          return each;
        }
      }
      return add(page, next.apply(earlier.size() + 1));
    }
  }

  /** Adds a try only if it has more points than any that the player has in the round. */
  void enterIfBetter(int member, int round, int points, IntFunction<ScoredTry> next) {
    List<ScoredTry> page = pageOf(member);
    synchronized (page) {
      List<ScoredTry> earlier = of(member, round);
      if (points > ScoredTry.best(earlier).map(ScoredTry::points).orElse(0)) {
        add(page, next.apply(earlier.size() + 1));
      }
    }
  }

  private ScoredTry add(List<ScoredTry> page, ScoredTry scored) {
    file.save(scored);
    page.add(scored);
    size.incrementAndGet();
    return scored;
  }

  private List<ScoredTry> pageOf(int member) {
    return pages.computeIfAbsent(member, unused -> new CopyOnWriteArrayList<>());
  }
}
