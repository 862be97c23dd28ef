package org.ribosomemuseum.view.scenes.choreography;

import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.playback.Cue;
import org.ribosomemuseum.game.playback.Performers;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Transition;

/**
 * Acts a trajectory out. It reads ahead, books a nearby figure of the right kind for each arrival,
 * and steers it to its mark as the event falls due. No collision ever causes an event.
 */
public final class Choreographer implements Performers, Disposable {
  /** No figure moves faster, in scene units a second. If one is late, the screen's clock waits. */
  public static final float TOP_SPEED = 520;

  private static final float WALK = 190;
  private static final float BRISK = 280;
  private static final float HORIZON = 2.6f;
  private static final int MOST_BOOKED = 3;
  private static final float ON_THE_MARK = 0.5f;
  private static final float SECONDS_AT_DESK = 0.9f;
  private static final float REST_SECONDS = 4;
  private static final float UNRESTED_PENALTY = 150;

  private final Playback playback;
  private final RandomXS128 random;
  private final CrowdBalancer balancer;
  private final List<Cue> cues = new ArrayList<>();
  private final List<Figure> booked = new ArrayList<>();
  private Crowd crowd;
  private @Nullable Figure occupant;

  /** The seed moves the crowd about, and has no part in the trajectory. */
  public Choreographer(Playback playback, FloorPlan floor, long seed) {
    this.playback = playback;
    random = new RandomXS128(seed);
    balancer = new CrowdBalancer(playback, random);
    crowd = new Crowd(floor, random);
    balancer.populate(crowd);
    matchSite();
  }

  public List<Figure> figures() {
    return Collections.unmodifiableList(crowd.figures());
  }

  /** The figure in the site. There is none while the site is empty or its visit only flickers. */
  public @Nullable Figure occupant() {
    return occupant;
  }

  /** Gives the figures their cues, and moves them by one physics step. */
  public void tick() {
    matchSite();
    playback.forecast(HORIZON, cues);
    directOccupant();
    directArrivals();
    for (Figure figure : List.copyOf(crowd.figures())) {
      if (figure.route.isEmpty()) {
        finishErrand(figure);
      }
    }
    balancer.tick(crowd);
    crowd.step();
  }

  /** Puts the same figures on another floor. */
  public void moveTo(FloorPlan floor) {
    Crowd before = crowd;
    crowd = new Crowd(floor, random);
    booked.clear();
    int stages = playback.model().settings().stages();
    if (playback.state() == Site.EMPTY) {
      occupant = null;
    }
    for (Figure figure : before.figures()) {
      if (figure.equals(occupant)) {
        crowd.adopt(figure, floor.restingPlace(playback.state()));
        crowd.standUpright(figure);
        figure.become(Figure.Role.OCCUPANT);
      } else if (!figure.hasTicket
          && figure.role != Figure.Role.FADING
          && (figure.charged || stages > 0)) {
        crowd.adopt(figure, crowd.roomyPlace(figure.charged));
        figure.become(Figure.Role.IDLE);
        figure.secondsInRole = REST_SECONDS;
      }
    }
    before.dispose();
  }

  @Override
  public boolean isReadyFor(Transition transition) {
    Figure actor = transition.step().arrives() ? firstBooked(transition) : occupant;
    return actor != null && actor.place.dst(crowd.floor().mark(transition)) < ON_THE_MARK;
  }

  @Override
  public void perform(Transition transition, boolean acted) {
    if (!acted) {
      dissolveOccupant();
      return;
    }
    Step step = transition.step();
    Figure actor = step.arrives() ? booked.remove(0) : Objects.requireNonNull(occupant);
    if (!step.departs()) {
      occupant = actor;
      actor.charged = Site.stage(transition.to()) == 0;
      float stayed = step.arrives() ? 0 : actor.secondsInRole;
      actor.become(Figure.Role.OCCUPANT);
      actor.secondsInRole = stayed;
      return;
    }
    occupant = null;
    Optional<Vector2> next = crowd.floor().placeAfter(transition, random);
    if (next.isEmpty()) {
      crowd.remove(actor);
      return;
    }
    actor.hasTicket = step == Step.ADD;
    actor.become(actor.hasTicket ? Figure.Role.SERVED : Figure.Role.RETURNING);
    boolean flung = step == Step.REJECT && crowd.floor().tumbles();
    crowd.send(actor, next.get(), flung ? TOP_SPEED : BRISK);
    if (crowd.floor().tumbles()) {
      actor.body.setAngularVelocity(flung ? -7 : -1.2f);
    }
  }

  @Override
  public void dispose() {
    crowd.dispose();
  }

  /** A change of pace or rates can turn a flicker into an acted visit, or the reverse. */
  private void matchSite() {
    int state = playback.state();
    if (!playback.isVisitActed()) {
      dissolveOccupant();
    } else if (occupant == null) {
      Figure solid =
          crowd.add(Site.kind(state), Site.stage(state) == 0, crowd.floor().restingPlace(state));
      crowd.standUpright(solid);
      solid.become(Figure.Role.OCCUPANT);
      solid.opacity = 0.5f;
      occupant = solid;
    }
  }

  /** Fades out whoever is in the site. */
  public void dissolveOccupant() {
    if (occupant != null) {
      occupant.become(Figure.Role.FADING);
      occupant = null;
    }
  }

  private void directOccupant() {
    if (occupant != null) {
      direct(
          occupant,
          cues.isEmpty() ? null : cues.get(0),
          crowd.floor().restingPlace(playback.state()));
    }
  }

  private void directArrivals() {
    int rank = 0;
    for (int i = 0; i < cues.size() && rank < MOST_BOOKED; i++) {
      Transition arrival = cues.get(i).transition();
      if (arrival.step().arrives()) {
        if (rank < booked.size() && !suits(booked.get(rank), arrival)) {
          releaseFrom(rank);
        }
        if (rank == booked.size()) {
          booked.add(recruit(arrival));
        }
        direct(
            booked.get(rank),
            i == 0 ? cues.get(0) : null,
            crowd.floor().waitingPlace(arrival, rank));
        rank++;
      }
    }
    releaseFrom(rank);
  }

  /**
   * Lets a figure linger until it must set off, then times its walk to end as the cue falls due.
   */
  private void direct(Figure figure, @Nullable Cue cue, Vector2 lingeringPlace) {
    if (cue != null) {
      Vector2 mark = crowd.floor().mark(cue.transition());
      float seconds = Math.max(PhysicsWorld.TICK, (float) cue.seconds() - PhysicsWorld.TICK);
      float needed = crowd.walkingDistance(figure, mark) / seconds;
      boolean underWay = figure.headingFor == cue.transition().step();
      if (seconds <= PhysicsWorld.TICK || needed >= (underWay ? WALK / 3 : WALK)) {
        figure.headingFor = cue.transition().step();
        crowd.send(figure, mark, Math.min(TOP_SPEED, needed));
        return;
      }
    }
    figure.headingFor = null;
    crowd.send(figure, lingeringPlace, WALK);
  }

  private Figure recruit(Transition arrival) {
    Vector2 mark = crowd.floor().mark(arrival);
    Figure nearest = null;
    float least = Float.MAX_VALUE;
    for (Figure figure : crowd.figures()) {
      if (figure.role == Figure.Role.IDLE && suits(figure, arrival)) {
        // Or the one who has just left, being nearest, would come back every time.
        float cost =
            crowd.walkingDistance(figure, mark)
                + (figure.secondsInRole < REST_SECONDS ? UNRESTED_PENALTY : 0);
        if (cost < least) {
          least = cost;
          nearest = figure;
        }
      }
    }
    if (nearest == null || least > HORIZON * WALK) {
      nearest = balancer.admit(crowd, arrival.kind(), arrival.step() == Step.BIND);
    }
    nearest.become(Figure.Role.BOOKED);
    return nearest;
  }

  private void releaseFrom(int rank) {
    while (booked.size() > rank) {
      balancer.sendBack(crowd, booked.remove(booked.size() - 1));
    }
  }

  private void finishErrand(Figure figure) {
    switch (figure.role) {
      case RETURNING -> balancer.rejoin(crowd, figure);
      case SERVED -> {
        if (figure.secondsInRole > SECONDS_AT_DESK) {
          balancer.dismiss(crowd, figure);
        }
      }
      case LEAVING -> figure.become(Figure.Role.FADING);
      case FADING -> {
        if (figure.opacity <= 0) {
          crowd.remove(figure);
        }
      }
      default -> {}
    }
  }

  private @Nullable Figure firstBooked(Transition arrival) {
    return !booked.isEmpty() && suits(booked.get(0), arrival) ? booked.get(0) : null;
  }

  private static boolean suits(Figure figure, Transition arrival) {
    return figure.kind() == arrival.kind() && figure.charged == (arrival.step() == Step.BIND);
  }
}
