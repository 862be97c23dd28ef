package org.ribosomemuseum.game.museum;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Museums to test on, most of which are not a row. */
public final class Graphs {
  private Graphs() {}

  /** The ribosome's five rows, the branching museum, and so many random ones. */
  public static Stream<MuseumGraph> samples(int random) {
    return Stream.of(
            IntStream.rangeClosed(0, 4).mapToObj(RibosomeMuseum::graphOf),
            Stream.of(branching()),
            IntStream.range(0, random).mapToObj(Graphs::random))
        .flatMap(graphs -> graphs);
  }

  /**
   * Four kinds in two rows, with a branch at a1, a loop through a1, b1, b2 and a2, a second
   * entrance at a2, a door and a turnstile that lead out, two desks, and a plot with no room.
   */
  public static MuseumGraph branching() {
    MuseumGraphBuilder plan = new MuseumGraphBuilder(4, 2);
    for (int kind = 0; kind < 4; kind++) {
      plan.kind("kind-" + kind, kind == 1 || kind == 2);
    }
    Room a1 = plan.room(0, 0);
    Room b1 = plan.room(1, 0);
    Room c1 = plan.room(2, 0);
    Room a2 = plan.room(0, 1);
    Room b2 = plan.room(1, 1);
    Room c2 = plan.room(2, 1);
    Room d2 = plan.room(3, 1);
    plan.entrance(a1);
    plan.arch(a1, a2);
    plan.arch(a2, Outside.CORRIDOR);
    plan.door(a1, b1);
    plan.door(b1, b2);
    plan.turnstile(b2, a2);
    plan.arch(b1, c1);
    plan.arch(b1, Outside.CORRIDOR);
    plan.door(c1, Outside.CORRIDOR);
    plan.door(b2, c2);
    plan.door(c2, c1);
    plan.turnstile(c2, Outside.CORRIDOR);
    plan.arch(c2, d2);
    plan.desk(c1);
    plan.desk(d2);
    return plan.build();
  }

  /** Any plan on a grid of up to 4 by 2, with one to four kinds. Every room can be left. */
  public static MuseumGraph random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int columns = random.nextInt(1, 5);
    int rows = random.nextInt(4) == 0 ? 1 : 2;
    MuseumGraphBuilder plan = new MuseumGraphBuilder(columns, rows);
    int kinds = random.nextInt(1, 5);
    for (int kind = 0; kind < kinds; kind++) {
      plan.kind("kind-" + kind, random.nextBoolean());
    }
    List<Room> rooms = new ArrayList<>(List.of(plan.room(0, 0)));
    plan.entrance(rooms.get(0));
    for (int plot = 1; plot < columns * rows; plot++) {
      if (random.nextInt(8) > 0) {
        Room room = plan.room(plot / rows, plot % rows);
        for (Room other : rooms) {
          int steps = Math.abs(other.column() - room.column()) + Math.abs(other.row() - room.row());
          if (steps == 1 && random.nextInt(6) > 0) {
            boolean onward = random.nextInt(4) > 0;
            addLink(plan, onward ? other : room, onward ? room : other, random);
          }
        }
        rooms.add(room);
        int waysOut = random.nextInt(3);
        if (waysOut != 0) {
          addLink(plan, room, Outside.CORRIDOR, random);
        }
        if (waysOut != 1) {
          plan.desk(room);
        }
      }
    }
    if (random.nextBoolean()) {
      plan.desk(rooms.get(0));
    }
    return plan.build();
  }

  private static void addLink(
      MuseumGraphBuilder plan, Room from, Location to, SplittableRandom random) {
    switch (random.nextInt(3)) {
      case 0 -> plan.arch(from, to);
      case 1 -> plan.door(from, to);
      default -> plan.turnstile(from, to);
    }
  }
}
