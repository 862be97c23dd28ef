package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.questions.Evidence;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.HostState;
import org.ribosomemuseum.view.protocol.QuestionEvidence;
import org.ribosomemuseum.view.protocol.QuestionState;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** The simulation settles a question. Then come the right answer, why, and both votes. */
final class QuestionRevealPanel extends PhasePanel {
  private static final float SECONDS_A_CASE = 8;

  private final Container<Actor> stage = new Container<>().fill().minSize(0).prefSize(0);
  private final Card side = card();
  private final boolean byHands;
  private QuestionState question;
  private volatile @Nullable Evidence evidence;
  private @Nullable EvidenceBars bars;
  private int running = -1;

  /** Whether the cases are several settings, rather than several things measured in one. */
  private boolean differ;

  private float seconds;
  private boolean answered;

  QuestionRevealPanel(Painter painter, HostSession session, HostState board) {
    super(painter, session);
    question = Objects.requireNonNull(board.question());
    byHands = board.has(Status.Flag.BY_CODES);
    stage.setActor(centred(TextStyle.bold(30), () -> Texts.get("host.simulating")));
    lay(stage, side);
    session.act(contest -> evidence = QuestionEvidence.evidenceFor(contest, board.round()));
  }

  @Override
  public void act(float delta) {
    question = Objects.requireNonNullElse(session.board().question(), question);
    Evidence ready = evidence;
    if (ready != null) {
      if (bars == null) {
        differ =
            ready.cases().stream()
                    .map(each -> List.of(each.shown().challenge().id(), each.shown().saved()))
                    .distinct()
                    .count()
                > 1;
        bars = new EvidenceBars(painter, ready, () -> differ ? running : -1);
        side.add(bars).growY();
      }
      seconds += delta;
      int due = differ ? (int) (seconds / SECONDS_A_CASE) % ready.cases().size() : 0;
      if (answered) {
        bars.finish();
      } else if (due != running) {
        running = due;
        showCase(ready.cases().get(due));
      }
    }
    super.act(delta);
  }

  @Override
  String onward() {
    return answered ? afterReveal() : Texts.get("host.answer");
  }

  @Override
  boolean step() {
    if (answered) {
      return false;
    }
    answered = true;
    running = -1;
    dispose();
    Card paper = card();
    paper
        .add(
            new LiveLabel(painter, TextStyle.regular(18), question.prompt())
                .wrapped()
                .ink(ThemeColour.MUTED))
        .row();
    if (!byHands) {
      paper.add(ChoiceList.headings(painter)).row();
    }
    paper.add(new ChoiceList(painter, () -> question, !byHands, 56)).row();
    paper.add(new LiveLabel(painter, TextStyle.bold(25), question.why()).wrapped()).growY();
    stage.setActor(paper);
    return true;
  }

  private void showCase(Evidence.Case shown) {
    ViewMode view =
        shown.shown().challenge().opensInBiology() ? ViewMode.RIBOSOME : ViewMode.MUSEUM;
    stage.setActor(run(shown.shown(), view).actor());
  }

  /** Names the case whose scene is running. */
  @Override
  String subtitle() {
    Evidence ready = evidence;
    if (answered) {
      return Texts.get(
          "host.answer-is", ChoiceList.letter(Objects.requireNonNullElse(question.right(), 0)));
    }
    return ready == null || !differ
        ? Texts.get("host.settling")
        : Texts.get("host.running", ready.cases().get(running).label());
  }
}
