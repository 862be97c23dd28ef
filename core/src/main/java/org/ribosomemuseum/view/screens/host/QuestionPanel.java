package org.ribosomemuseum.view.screens.host;

import java.util.Objects;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.HostState;
import org.ribosomemuseum.view.protocol.QuestionState;

/** One step of a question: the vote, the talk about its spread, or the second vote. */
final class QuestionPanel extends PhasePanel {
  private final String step;
  private QuestionState question;

  QuestionPanel(Painter painter, HostSession session, HostState board) {
    super(painter, session);
    question = Objects.requireNonNull(board.question());
    step = Texts.keyOf(board.step());
    boolean byHands = board.has(Status.Flag.BY_CODES);
    boolean talking = board.step() == Status.Step.TALK;
    Card paper = card();
    TextStyle type = TextStyle.bold(question.prompt().length() > 150 ? 29 : 34);
    paper.add(new LiveLabel(painter, type, question.prompt()).wrapped()).growY().row();
    paper.add(new ChoiceList(painter, () -> question, talking && !byHands, 62)).padBottom(8);

    Card side = card();
    side.add(new Countdown(painter, session)).row();
    side.add(centred(TextStyle.bold(24), () -> progress(talking || byHands))).row();
    side.add(DrawnWidget.rule(painter)).height(20).row();
    String key = "host.step." + step;
    side.add(centred(TextStyle.heavy(40), () -> Texts.get(key)).wrapped().ink(ThemeColour.CORRECT))
        .expandY()
        .bottom()
        .row();
    String how = Texts.get(byHands && !talking ? "host.step.hands" : key + ".how");
    side.add(centred(TextStyle.regular(26), () -> how).wrapped()).expandY().top().padTop(6);
    lay(paper, side);
  }

  @Override
  public void act(float delta) {
    question = Objects.requireNonNullElse(session.board().question(), question);
    super.act(delta);
  }

  @Override
  String onward() {
    return Texts.get("host.step." + step + ".onward");
  }

  @Override
  String subtitle() {
    return Texts.get("host.question-line");
  }

  private String progress(boolean uncounted) {
    HostState board = session.board();
    if (board.has(Status.Flag.PAUSED)) {
      return Texts.get("seat.paused");
    }
    return uncounted ? "" : Texts.get("host.voted", board.scored(), board.present());
  }
}
