package org.ribosomemuseum.simulation.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.text.BadInputException;

class JobsTest {
  private final List<String> slices = new ArrayList<>();

  private Job<String> counting(String name, int count) {
    int[] done = {0};
    return () -> {
      slices.add(name + ++done[0]);
      return done[0] == count ? Optional.of(name) : Optional.empty();
    };
  }

  @Test
  void jobsTakeTurnsBetweenFrames() {
    FrameJobRunner runner = new FrameJobRunner();
    Task<String> slow = runner.start(counting("a", 3));
    Task<String> quick = runner.start(counting("b", 1));
    assertThat(slices).isEmpty();
    runner.work(() -> false);
    assertThat(slices).containsExactly("a1");
    runner.work(() -> slices.size() < 3);
    assertThat(slow.poll()).isEmpty();
    assertThat(quick.poll()).contains("b");
    runner.work(() -> true);
    assertThat(slices).containsExactly("a1", "b1", "a2", "a3");
    assertThat(slow.poll()).contains("a");
  }

  @Test
  void awaitingNeedsNoFrames() {
    Job<String> both = counting("a", 2).then(first -> counting(first + "b", 2)).map(s -> s + "!");
    assertThat(new FrameJobRunner().start(both).await()).isEqualTo("ab!");
    assertThat(slices).containsExactly("a1", "a2", "ab1", "ab2");
  }

  @Test
  void eachItemsJobIsMadeInItsTurn() {
    Job<List<String>> all =
        Job.each(
            List.of("a", "b"),
            name -> {
              slices.add("make " + name);
              return counting(name, 2);
            });
    assertThat(all.finish()).containsExactly("a", "b");
    assertThat(slices).containsExactly("make a", "a1", "a2", "make b", "b1", "b2");
    assertThat(Job.mapping(List.<String>of(), String::length).finish()).isEmpty();
  }

  @Test
  void aThreadAndACallerWhoHelpsDoEachSliceOnce() {
    assertThat(new ThreadJobRunner().start(counting("a", 20_000)).await()).isEqualTo("a");
    assertThat(slices).hasSize(20_000).doesNotHaveDuplicates();
  }

  @Test
  void aCancelledJobGetsNoMoreSlices() {
    FrameJobRunner runner = new FrameJobRunner();
    Task<String> task = runner.start(counting("a", 3));
    runner.work(() -> false);
    task.cancel();
    runner.work(() -> true);
    assertThat(slices).containsExactly("a1");
    assertThatThrownBy(task::await).isInstanceOf(CancellationException.class);
  }

  @Test
  void aFailureReachesWhoeverAsksAndNotTheRunner() {
    BadInputException refusal = new BadInputException("error.run.long", 1, 2);
    FrameJobRunner runner = new FrameJobRunner();
    Task<String> task =
        runner.start(
            () -> {
              throw refusal;
            });
    runner.work(() -> true);
    assertThat(task.isDone()).isTrue();
    assertThatThrownBy(task::poll).isSameAs(refusal);
  }
}
