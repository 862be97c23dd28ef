package org.ribosomemuseum.view.screens.join;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import java.util.Map;
import org.ribosomemuseum.view.protocol.MeasureText;

/** What a round with sliders shows for free. The host simulates it, and this asks as they move. */
interface RemoteRun extends Disposable {
  Actor actor();

  void follow(Map<String, Double> knobs, float seconds);

  /** Says what the count is of. It is empty until one has come. */
  String countHeading();

  List<MeasureText> count();
}
