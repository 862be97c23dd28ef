package org.ribosomemuseum.view.screens.host;

import java.time.Duration;
import java.util.List;
import org.ribosomemuseum.view.protocol.JoinAddress;

/** A class that is on the network. The desktop layer has the server behind it. */
public interface RunningServer extends AutoCloseable {
  /** Long enough for every page to learn that the class is closed, even one that polls. */
  Duration FAREWELL = Duration.ofMillis(1500);

  /** The ways to reach it now, the likeliest first. */
  List<JoinAddress> invitations();

  @Override
  void close();
}
