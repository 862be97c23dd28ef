package org.ribosomemuseum.view.scenes.choreography;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Vector2;
import java.util.Comparator;
import java.util.stream.Stream;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.Step;

/** Keeps the crowd in step with the model: newcomers replace the used, and the surplus go home. */
final class CrowdBalancer {
  private static final int USUAL_CROWD = 14;
  private static final int RUSH = 20;
  private static final int FEWEST_OF_A_KIND = 1;
  private static final int MOST_SPENT = 2;
  private static final int TICKS_BETWEEN_CHANGES = 12;
  private static final float STROLL = 120;
  private static final float HURRY = 200;

  private final Playback playback;
  private final RandomXS128 random;
  private int ticks;

  CrowdBalancer(Playback playback, RandomXS128 random) {
    this.playback = playback;
    this.random = random;
  }

  /** Fills an empty floor at once. */
  void populate(Crowd crowd) {
    for (int i = 0; i < RUSH; i++) {
      for (int group = 0; group < 4; group++) {
        Kind kind = Kind.BOTH.get(group % 2);
        if (i < wanted(crowd, kind, group < 2)) {
          crowd.add(kind, group < 2, crowd.roomyPlace(group < 2)).opacity = 1;
        }
      }
    }
  }

  /** Looks at one of the four groups every few ticks, so that people come and go one by one. */
  void tick(Crowd crowd) {
    if (++ticks % TICKS_BETWEEN_CHANGES != 0) {
      return;
    }
    int group = ticks / TICKS_BETWEEN_CHANGES % 4;
    Kind kind = Kind.BOTH.get(group % 2);
    boolean charged = group < 2;
    int surplus = surplus(crowd, kind, charged);
    if (surplus < 0) {
      admit(crowd, kind, charged);
    } else if (surplus > 0) {
      crowd.figures().stream()
          .filter(
              each ->
                  each.role == Figure.Role.IDLE && each.kind() == kind && each.charged == charged)
          .max(Comparator.comparingDouble(Figure::secondsInRole))
          .ifPresent(figure -> dismiss(crowd, figure));
    }
  }

  /** A figure has got back to the crowd, and stays if there is room for it. */
  void rejoin(Crowd crowd, Figure figure) {
    if (!figure.charged && surplus(crowd, figure.kind(), false) > 0) {
      dismiss(crowd, figure);
    } else {
      figure.become(Figure.Role.IDLE);
      figure.whim.set(crowd.roomyPlace(figure.charged));
    }
  }

  Figure admit(Crowd crowd, Kind kind, boolean charged) {
    Vector2 entrance = crowd.floor().entrance(charged, random);
    Figure figure = crowd.add(kind, charged, entrance);
    sendBack(crowd, figure);
    return figure;
  }

  /** Sends a figure to the nearest of a few places in its crowd. */
  void sendBack(Crowd crowd, Figure figure) {
    figure.become(Figure.Role.RETURNING);
    Vector2 place =
        Stream.generate(() -> crowd.floor().anyPlace(figure.charged, random))
            .limit(6)
            .min(Comparator.comparingDouble(figure.place::dst))
            .orElseThrow();
    crowd.send(figure, place, STROLL);
  }

  void dismiss(Crowd crowd, Figure figure) {
    figure.become(Figure.Role.LEAVING);
    crowd.send(figure, crowd.floor().exitFrom(figure.place), figure.hasTicket ? HURRY : STROLL);
  }

  private int surplus(Crowd crowd, Kind kind, boolean charged) {
    int count = 0;
    for (Figure figure : crowd.figures()) {
      boolean staying =
          !figure.hasTicket
              && figure.role != Figure.Role.LEAVING
              && figure.role != Figure.Role.FADING;
      boolean inCrowd = charged || figure.role != Figure.Role.OCCUPANT;
      count += staying && inCrowd && figure.kind() == kind && figure.charged == charged ? 1 : 0;
    }
    return count - wanted(crowd, kind, charged);
  }

  /** A sketch of the concentrations: numbers follow the entry rate, the crowd and the drive. */
  private int wanted(Crowd crowd, Kind kind, boolean charged) {
    RibosomeSettings settings = playback.model().settings();
    if (kind == Kind.WRONG && settings.crowd() == 0) {
      return 0;
    }
    if (charged) {
      double busy =
          USUAL_CROWD
              + 5 * Math.log(settings.rate(Step.BIND, Kind.CORRECT) * (1 + settings.crowd()) / 4);
      int all = (int) Math.max(6, Math.min(crowd.floor().tumbles() ? USUAL_CROWD : RUSH, busy));
      int correct = (int) Math.round(all / (1 + settings.crowd()));
      correct = MathUtils.clamp(correct, FEWEST_OF_A_KIND, all - FEWEST_OF_A_KIND);
      return kind == Kind.CORRECT ? correct : all - correct;
    }
    double share =
        settings.rate(Step.BIND_GDP, Kind.CORRECT) / settings.rate(Step.BIND, Kind.CORRECT);
    return settings.stages() == 0 || !(share > 0.002) ? 0 : share > 0.05 ? MOST_SPENT : 1;
  }
}
