package org.ribosomemuseum.game.contest;

import org.jetbrains.annotations.ApiStatus.Internal;

/** How a class counts points and breaks ties. A stored class keeps the rules that it began with. */
@Internal
public enum PointRules {
  /** {@link Round#points}. Ties go to fewer tries, and a team gets the mean of those who scored. */
  VERSION_1,

  /** {@link PointScale}. Ties go to whoever was first, and no try can lower a team's points. */
  VERSION_2
}
