package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ribosomemuseum.game.contest.RefusedException;
import org.ribosomemuseum.game.contest.ScoredTry;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.ValueField;

/** Takes names and solution codes from the keyboard, one line after another. */
final class CodeEntryPanel extends Table {
  private static final Pattern LINE = Pattern.compile("(.*?)[\\s,;]*([^\\s,;]*)");

  private final ValueField field;
  private volatile String answer = "";
  private boolean wantsFocus = true;

  CodeEntryPanel(Painter painter, HostSession session) {
    Layouts.column(this);
    field =
        new ValueField(
                painter,
                "field.hand-in",
                TextStyle.regular(26),
                () -> Texts.get("codes.prompt"),
                line -> take(session, line))
            .leftAligned()
            .promptingWhile(() -> true)
            .needingEnter();
    add(field).height(60).row();
    add(new LiveLabel(painter, TextStyle.bold(22), () -> answer).ink(ThemeColour.CORRECT).wrapped())
        .minHeight(90)
        .padTop(8);
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    if (wantsFocus && getStage() != null) {
      wantsFocus = false;
      getStage().setKeyboardFocus(field);
    }
  }

  private void take(HostSession session, String line) {
    wantsFocus = true;
    Matcher parts = LINE.matcher(line.strip());
    boolean split = parts.matches();
    session.act(
        contest -> {
          try {
            ScoredTry scored =
                contest.handIn(split ? parts.group(1) : "", split ? parts.group(2) : line);
            answer = Texts.get("codes.accepted", parts.group(1), scored.number());
          } catch (BadInputException | RefusedException e) {
            answer = Texts.get("codes.fault", line, String.valueOf(e.getMessage()));
          }
        });
  }
}
