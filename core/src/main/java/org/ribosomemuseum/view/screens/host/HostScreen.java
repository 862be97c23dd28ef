package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.ribosomemuseum.game.contest.CodeSheet;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.contest.Status.Flag;
import org.ribosomemuseum.game.contest.Status.Phase;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.ScaledToFit;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.protocol.HostState;

/** A class on the projector, in type for the back of a hall. The secret is never on it. */
public final class HostScreen extends Screen {
  /** Where the screen leads. */
  public record Navigation(
      Runnable leave, Runnable replan, Runnable export, Consumer<String> tell) {}

  /** So long after a change, a press is taken for the rest of a double click. */
  static final float SETTLING_SECONDS = 0.6f;

  private final Painter painter;
  private final HostSession session;
  private final Navigation navigation;
  private final Container<PhasePanel> middle = new Container<>();
  private final Container<HostControls> controls = new Container<>();
  private final SeatRequestCard request;
  private final Table heading = Layouts.column(new Table());
  private HostState built;
  private float sinceChange;

  public HostScreen(Painter painter, HostSession session, Navigation navigation) {
    this.painter = painter;
    this.session = session;
    this.navigation = navigation;
    built = session.board();
    request = new SeatRequestCard(painter, session);
    rebuild();
    Table hall = Layouts.column(new Table());
    hall.add(banner()).minWidth(0).height(104).row();
    hall.add(middle.fill().minSize(0).prefSize(0)).growY();
    middle.toBack();
    pad(0, 20, 16, 16);
    // Its type is for the back of a hall already, so only the controls are ever enlarged.
    Stack whole = new Stack(hall, new JoinCard(painter, session, this::addActor));
    add(ScaledToFit.ifEnlarged(painter, whole, 1244, 638)).grow().minSize(0).prefSize(0).row();
    Table foot = new Table();
    foot.add(controls.fill()).growX().minWidth(0).prefWidth(0);
    Button onward =
        Button.of(
            painter,
            "host.onward",
            () -> middle.getActor().onward(),
            TextStyle.heavy(20),
            this::goOn);
    foot.add(
            onward.style(
                () ->
                    endsEarly() || built.phase() == Phase.PODIUM
                        ? Button.Style.QUIET
                        : Button.Style.PRIMARY))
        .size(Accessibility.isEnlarged() ? 250 : 320, 54);
    add(foot).growX().minWidth(0).padTop(12);
  }

  /** Hands in a dropped sheet of names and solution codes. */
  public void takeFile(Path file) {
    session.act(
        contest -> {
          if (contest.clock().status().phase() != Phase.COLLECTING) {
            throw new BadInputException("error.class.drop");
          }
          session.tell(CodeSheet.handIn(contest, file));
        });
  }

  @Override
  public void act(float delta) {
    sinceChange += delta;
    HostState board = session.board();
    if (board.phase() != built.phase()
        || board.round() != built.round()
        || board.step() != built.step()
        || board.has(Flag.BY_CODES) != built.has(Flag.BY_CODES)) {
      middle.getActor().dispose();
      rebuild();
    }
    session.takeNews().ifPresent(navigation.tell());
    super.act(delta);
    heading.setVisible(!request.isVisible());
  }

  @Override
  public float night() {
    return middle.getActor().night();
  }

  @Override
  public void onKey(int key) {
    if (getChildren().peek() instanceof Overlay) {
      return;
    }
    if (key == Input.Keys.ESCAPE) {
      askToClose();
    } else if (key == Input.Keys.ENTER || key == Input.Keys.PAGE_DOWN) {
      goOn();
    } else if (key == Input.Keys.SPACE && built.phase() == Phase.ROUND) {
      session.set(Flag.PAUSED, !session.board().has(Flag.PAUSED));
    }
  }

  @Override
  public void dispose() {
    middle.getActor().dispose();
    session.close();
  }

  private Table banner() {
    Table banner = new Table();
    banner
        .add(Button.icon(painter, "back", () -> "icon/back", this::askToClose))
        .padLeft(-10)
        .padRight(4);
    heading.center().defaults().minWidth(0);
    heading.add(new LiveLabel(painter, TextStyle.heavy(34), this::title)).row();
    heading.add(
        new LiveLabel(painter, TextStyle.regular(24), () -> middle.getActor().subtitle())
            .ink(ThemeColour.MUTED));
    // A request takes the title's place, where it hides neither the clock nor the round.
    banner
        .add(new Stack(heading, request.pad(8, 0, 8, 0)))
        .grow()
        .minSize(0)
        .prefSize(0)
        .padRight(PhasePanel.SIDE_WIDTH + 16);
    return banner;
  }

  private String title() {
    HostState board = session.board();
    return switch (board.phase()) {
      case LOBBY -> Texts.get("host.lobby");
      case STANDINGS -> Texts.get("host.after", board.round(), board.rounds());
      case PODIUM -> Texts.get("host.final");
      default -> Texts.get("seat.round", board.round(), board.rounds(), board.title());
    };
  }

  private void rebuild() {
    built = session.board();
    sinceChange = 0;
    middle.setActor(
        switch (built.phase()) {
          case LOBBY -> new LobbyPanel(painter, session);
          case ROUND, COLLECTING ->
              asks()
                  ? new QuestionPanel(painter, session, built)
                  : new RoundPanel(painter, session, built);
          case REVEAL ->
              asks()
                  ? new QuestionRevealPanel(painter, session, built)
                  : new RevealPanel(painter, session);
          case STANDINGS, PODIUM -> new StandingsPanel(painter, session);
        });
    controls.setActor(new HostControls(painter, session, navigation, this::addActor));
  }

  private boolean asks() {
    return built.kind() == RoundTask.Kind.QUESTION;
  }

  /** Whether going on would cut a round short. A question's steps are meant to be moved along. */
  private boolean endsEarly() {
    return built.phase() == Phase.ROUND && !asks();
  }

  private void goOn() {
    Phase from = built.phase();
    Status.Step step = built.step();
    Runnable advance = () -> session.act(contest -> contest.advance(from, step));
    if (sinceChange < SETTLING_SECONDS) {
      return;
    }
    sinceChange = 0;
    if (from == Phase.PODIUM) {
      askToClose();
    } else if (endsEarly()) {
      addActor(Overlay.question(painter, Texts.get("host.end-sure"), "host.end-now", advance));
    } else if (!middle.getActor().step()) {
      advance.run();
    }
  }

  private void askToClose() {
    Runnable close =
        () -> {
          session.set(Flag.CLOSED, true);
          navigation.leave().run();
        };
    addActor(Overlay.question(painter, Texts.get("host.close-sure"), "host.close", close));
  }
}
