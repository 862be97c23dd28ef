package org.ribosomemuseum.view.scenes.tuning;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.Outside;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.game.museum.RowTraffic;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.museum.VisitorLooks;
import org.ribosomemuseum.view.scenes.streams.CountTag;
import org.ribosomemuseum.view.scenes.streams.DayTimeLapse;
import org.ribosomemuseum.view.scenes.streams.DialTag;
import org.ribosomemuseum.view.scenes.streams.LaneLayout;
import org.ribosomemuseum.view.scenes.streams.MixTag;
import org.ribosomemuseum.view.scenes.streams.NoticeTag;
import org.ribosomemuseum.view.scenes.streams.StreamRenderer;

/** One setting's streams and tags, in one view. */
final class TrafficPicture {
  /** A flow against a door or a back arch is drawn from this share of the flow with it. */
  private static final double LEAST_BACKFLOW = 0.01;

  private static final double LEAKY = 0.25;
  private static final double TIGHT = 0.04;
  private static final double MANY_HELD = 0.2;

  private static final double MOSTLY_EMPTY = 0.25;
  private static final float LUCK_SECONDS = 1.8f;

  /** A six is called lucky if it comes within this share of the mean wait. */
  private static final double LUCKY = 0.25;

  private final TagPlaces places;
  private final RowTraffic traffic;
  private final ViewMode view;

  private final StreamRenderer streams;
  private final List<MixTag> mixes = new ArrayList<>();
  private final List<NoticeTag> notices = new ArrayList<>();
  private final List<DialTag> dials = new ArrayList<>();
  private final List<MeasureBoard> boards = new ArrayList<>();
  private final List<CountTag> counts = new ArrayList<>();

  /** The way out of each count. It is null for those who slip in. */
  private final List<@Nullable Link> countedLinks = new ArrayList<>();

  private final Rectangle goalBoard = new Rectangle();
  private @Nullable NoticeTag luck;
  private float luckUntil;

  TrafficPicture(Try shown, TagPlaces places) {
    this.places = places;
    view = places.view();
    traffic = new RowTraffic(shown.exact());
    LaneLayout lanes = new LaneLayout(places.layout(), places.widths(), this::drawnFlux);
    streams =
        new StreamRenderer(
            lanes, view == ViewMode.MUSEUM ? VisitorLooks::colour : VisitorLooks::nightColour);
    addMixes(shown);
    traffic.graph().links().forEach(link -> addTags(shown, link));
    Level level = shown.level();
    for (Measure measure : level.measures()) {
      if (level.limitOn(measure).isPresent() || measure == level.goal()) {
        Rectangle box = places.board(measure, boards.size());
        boards.add(new MeasureBoard(shown, measure, view, box));
        if (measure == level.goal()) {
          goalBoard.set(box);
        }
      }
    }
  }

  RowTraffic traffic() {
    return traffic;
  }

  /** The place of the goal's board. */
  Rectangle goalBoard() {
    return goalBoard;
  }

  TagPlaces places() {
    return places;
  }

  /** Null if the visits would take too long to draw. */
  @Nullable DayTimeLapse newDay(long seed) {
    List<List<Move>> visits = traffic.day(CountTag.ARRIVALS, seed);
    return visits.isEmpty()
        ? null
        : new DayTimeLapse(
            traffic.graph(),
            visits,
            new LaneLayout(places.layout(), places.widths(), traffic::perArrival));
  }

  /** A move was acted out, after its visitor had been so many model seconds in the room. */
  void moveShown(Move move, double stay, float seconds) {
    if (move.forward() && move.link().sort() != Link.Sort.ARCH) {
      dials.forEach(dial -> dial.moveShown(move, seconds));
      if (view != ViewMode.MUSEUM) {
        // The panel's one lane has no room for more words.
        return;
      }
      boolean lucky = stay * traffic.rate(move.link(), true) < LUCKY;
      String words = Texts.get(lucky ? "luck.early" : "luck.usual", Numbers.brief(stay, 2));
      Vector2 dial = places.dial(move.link());
      float x = Math.min(dial.x, places.layout().right() - 84 * places.zoom());
      luck =
          new NoticeTag(
              words, ThemeColour.WHITE, x, dial.y - 24 * places.zoom() - 4, places.zoom());
      luckUntil = seconds + LUCK_SECONDS;
    }
  }

  void drawStreams(Painter painter, float seconds) {
    streams.draw(painter, Accessibility.sway() * seconds, null);
  }

  /** While a day is being played, the counts are its own. */
  void drawTags(Painter painter, float seconds, int stars, @Nullable DayTimeLapse day) {
    for (int i = 0; i < mixes.size(); i++) {
      mixes.get(i).draw(painter);
    }
    for (int i = 0; i < boards.size(); i++) {
      boards.get(i).draw(painter, stars);
    }
    for (int i = 0; i < counts.size(); i++) {
      Link link = countedLinks.get(i);
      counts.get(i).draw(painter, day == null || link == null ? null : day.endedAt(link));
    }
    for (int i = 0; i < dials.size(); i++) {
      dials.get(i).draw(painter, seconds);
    }
    for (int i = 0; i < notices.size(); i++) {
      // With every star won, there is nothing left to warn of.
      if (stars < Par.MAX_STARS || notices.get(i).fill() != ThemeColour.WARNING) {
        notices.get(i).draw(painter);
      }
    }
    if (luck != null && seconds < luckUntil) {
      luck.draw(painter);
    }
  }

  /** No door is perfect, but a thread through a tight one would look like a leak. */
  private double drawnFlux(Move move) {
    boolean against = !move.forward() && move.link().from() != Outside.HALLWAY;
    return against && !(traffic.backflow(move.link()) >= LEAST_BACKFLOW)
        ? 0
        : traffic.perArrival(move);
  }

  private void addMixes(Try shown) {
    List<VisitorKind> kinds = traffic.graph().kinds();
    mixes.add(
        new MixTag(
            kinds, traffic.hallwayMix(), view.text("mix.outside"), places.mix(Outside.HALLWAY)));
    for (Room room : traffic.graph().rooms()) {
      mixes.add(
          new MixTag(
              kinds,
              traffic.mix(room),
              view.text(
                  traffic.hasChoosyStaff(room) ? "mix.chosen" : "mix.inside", room.index() + 1),
              places.mix(room)));
      List<RoomNotice> found = RoomNotice.of(room, traffic, shown);
      for (int line = 0; line < Math.min(found.size(), places.noticeLines()); line++) {
        addNotice(
            view.text("room." + Texts.keyOf(found.get(line))),
            ThemeColour.WARNING,
            places.notice(room).add(0, -19 * places.zoom() * line));
      }
      addGrip(shown, room);
    }
    addNotice(view.text("stream.inflow", CountTag.ARRIVALS), ThemeColour.WHITE, places.inflow());
    // Streams are of so many who come in, so they cannot show how often anyone does.
    double empty = traffic.emptyShare();
    if (knobOf(shown, Control.ENTRY).isPresent()) {
      addNotice(
          view.text("room.empty", Numbers.percent(empty, 2)),
          empty > MOSTLY_EMPTY ? ThemeColour.WARNING : ThemeColour.WHITE,
          places.notice(Outside.HALLWAY));
    }
  }

  /** Where the art could be duller, and holds many passers-by until they are moved on. */
  private void addGrip(Try shown, Room room) {
    Control control = TagPlaces.gripIn(room);
    double leaving = control.valueIn(shown.exact().model().settings());
    if (knobOf(shown, control).filter(knob -> leaving < knob.scale().max()).isPresent()
        && traffic.chanceOfGoingOn(traffic.graph().kinds().get(1), room) > MANY_HELD) {
      places
          .painting(room)
          .ifPresent(
              wall ->
                  addNotice(
                      Texts.get("room.too-gripping"),
                      ThemeColour.WARNING,
                      new Vector2(wall.x + wall.width / 2, wall.y + 7)));
    }
  }

  /** A door that lets almost nobody in by the back is paying for more than it needs. */
  private void addBackflow(Try shown, Link door) {
    double share = traffic.backflow(door);
    Level level = shown.level();
    boolean priced = level.goal() == Measure.ENERGY || level.limitOn(Measure.ENERGY).isPresent();
    Room behind = (Room) door.to();
    if (priced
        && knobOf(shown, Control.DRIVE).isPresent()
        && behind.index() == 1
        && traffic.backflow(traffic.archOf(behind)) < TIGHT) {
      addNotice(view.text("stream.tight"), ThemeColour.WARNING, places.backflow(door));
    } else if (share >= LEAST_BACKFLOW) {
      addNotice(
          view.text("stream.backflow", Numbers.share(share)),
          share > LEAKY ? ThemeColour.WARNING : ThemeColour.WHITE,
          places.backflow(door));
    }
  }

  static Optional<Knob> knobOf(Try shown, Control control) {
    return shown.level().knobs().stream().filter(knob -> knob.control() == control).findAny();
  }

  private void addNotice(String words, ThemeColour fill, Vector2 at) {
    notices.add(new NoticeTag(words, fill, at.x, at.y, places.zoom()));
  }

  private void addTags(Try shown, Link link) {
    if (link.sort() != Link.Sort.ARCH) {
      double rate = traffic.rate(link, true);
      String words =
          view == ViewMode.MUSEUM
              ? Texts.get("build.wait", Numbers.brief(1 / rate, 2))
              : Texts.get("unit.per-second", Numbers.brief(rate, 2));
      dials.add(new DialTag(link, rate, words, places.dial(link), Float.NaN, places.zoom()));
    }
    if (link.takesCoin()) {
      addBackflow(shown, link);
    }
    if (link.from() == Outside.HALLWAY) {
      addCount(
          link,
          places.leaving(link),
          "stream.back",
          ThemeColour.MUTED,
          traffic.perArrival(link, false));
    } else if (link.to() == Outside.STREET) {
      addCount(
          link,
          places.leaving(link),
          "stream.ticket",
          ThemeColour.EXACT,
          traffic.perArrival(link, true));
    } else if (link.to() == Outside.CORRIDOR) {
      addCount(
          link,
          places.leaving(link),
          "stream.paid-left",
          ThemeColour.MUTED,
          traffic.perArrival(link, true));
      double[] slipping = traffic.perArrival(link, false);
      if (traffic.backflow(link) >= LEAST_BACKFLOW) {
        places
            .slipping(link)
            .ifPresent(top -> addCount(null, top, "stream.slipped", ThemeColour.VIOLET, slipping));
      }
    }
  }

  private void addCount(
      @Nullable Link link, Vector2 top, String key, ThemeColour ink, double[] perArrival) {

    CountTag tag =
        new CountTag(
            view.text(key),
            ink,
            traffic.graph().kinds(),
            perArrival,
            Float.MAX_VALUE,
            places.zoom());
    tag.box().setPosition(top.x - tag.box().width / 2, top.y - tag.box().height);
    counts.add(tag);
    countedLinks.add(link);
  }
}
