package org.ribosomemuseum.view.app;

import com.badlogic.gdx.scenes.scene2d.Stage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Things that the player should know, shown one at a time over whatever screen is open. */
final class NoticeBanner {

  private final Stage stage;
  private final Deque<String> waiting = new ArrayDeque<>();
  private final Overlay overlay;
  private final Overlay progress;
  private String busy = "";

  NoticeBanner(Painter painter, Stage stage) {

    this.stage = stage;
    progress = new Overlay(painter, "busy", 620).blocking(0.45f);
    progress.paragraph(TextStyle.SUBHEADING, () -> busy);
    overlay = new Overlay(painter, "notice", 620).closedBy(this::dismiss);
    overlay.top().padTop(ScreenHeader.HEIGHT + 8);
    overlay
        .card()
        .add(
            new LiveLabel(
                    painter,
                    TextStyle.regular(16),
                    () -> Objects.requireNonNullElse(waiting.peek(), ""))
                .wrapped())
        .row();
    overlay.buttons(
        Button.of(painter, "notice.ok", TextStyle.LABEL, this::dismiss)
            .style(Button.Style.PRIMARY));
  }

  void add(String notice) {
    if (!waiting.contains(notice)) {
      waiting.add(notice);
    }
    raise();
  }

  /** Says what the player is waiting for, until it is set to nothing. */
  void setBusy(String words) {
    busy = words;
    raise();
  }

  /** Puts any notice back on top, after the screen has changed. */
  void raise() {
    overlay.remove();
    progress.remove();
    if (!busy.isEmpty()) {
      stage.addActor(progress);
    }
    if (!waiting.isEmpty()) {
      stage.addActor(overlay);
    }
  }

  private void dismiss() {
    waiting.poll();
    raise();
  }
}
