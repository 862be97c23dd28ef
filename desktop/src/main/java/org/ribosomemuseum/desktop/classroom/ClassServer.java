package org.ribosomemuseum.desktop.classroom;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.EagerContentHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.protocol.JoinAddress;
import org.ribosomemuseum.view.screens.host.RunningServer;

/** Serves one class, from when it is made until it is closed. */
public final class ClassServer implements RunningServer {
  static final int MOST_BODY_KILOBYTES = 16;

  private static final int USUAL_PORT = 8080;
  private static final int SPARE_PORTS = 10;

  /** Room for a whole hall to connect in the same instant. */
  private static final int BACKLOG = 2048;

  /**
   * All are started at once, so that a rush waits for none to be made. With fewer, a slow disk
   * would hold them all. With more, they would crowd out the projector.
   */
  private static final int THREADS = 100;

  private final Contest contest;
  private final InetAddress bind;
  private final ServerSocketChannel channel;
  private final int port;
  private final ChangeBroadcaster broadcaster;
  private final Javalin javalin;

  /**
   * @param bind one of this machine's addresses, or null for all of them
   * @param wanted the port, or else the class's last one, or a usual one that is free
   */
  public ClassServer(
      Contest contest, DataFolder data, @Nullable InetAddress bind, OptionalInt wanted) {
    this.contest = contest;
    this.bind = bind == null ? new InetSocketAddress(0).getAddress() : bind;
    channel = listen(this.bind, wanted.isPresent() ? wanted.stream() : usualPorts(contest.port()));
    port = channel.socket().getLocalPort();
    broadcaster = new ChangeBroadcaster(contest);
    javalin = Javalin.create(config -> configure(config, data));
    try {
      contest.setPort(port);
      javalin.start();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public List<JoinAddress> invitations() {
    return JoinAddress.all(bind, port, contest.keys().code());
  }

  /** Stops listening. The class itself stays open. */
  @Override
  public void close() {
    broadcaster.close();
    javalin.stop();
    release(channel);
  }

  private void configure(JavalinConfig config, DataFolder data) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.jetty.threadPool = new QueuedThreadPool(THREADS, THREADS);
    config.jetty.addConnector(
        (server, http) -> {
          ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
          try {
            connector.open(channel);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return connector;
        });
    config.jetty.modifyServer(
        server -> {
          // A body arrives whole before it is given a thread, so a slow one holds up nobody.
          server.setHandler(
              new EagerContentHandler(
                  new EagerContentHandler.RetainedContentLoaderFactory(
                      1024L * MOST_BODY_KILOBYTES, -1, true)));
          server.setErrorHandler(JsonReplies::refuseEarly);
        });
    JsonReplies.addTo(config.routes);
    new StaticFiles().addTo(config.routes);
    SharedReplies replies = new SharedReplies(contest);
    new JoinRoutes(contest, new ClassWarmUp(contest)).addTo(config.routes);
    new StudentRoutes(contest, replies, broadcaster).addTo(config.routes);
    new HostRoutes(contest, replies, data, this::invitations).addTo(config.routes);
  }

  private static IntStream usualPorts(int last) {
    IntStream usual =
        IntStream.concat(IntStream.range(USUAL_PORT, USUAL_PORT + SPARE_PORTS), IntStream.of(0));
    return last == 0 ? usual : IntStream.concat(IntStream.of(last), usual);
  }

  private static ServerSocketChannel listen(InetAddress address, IntStream ports) {
    String fault = "";
    for (int port : ports.toArray()) {
      ServerSocketChannel channel = null;
      try {
        channel = ServerSocketChannel.open();
        return channel.bind(new InetSocketAddress(address, port), BACKLOG);
      } catch (IOException e) {
        release(channel);
        fault =
            Texts.get(
                "error.listen", address.getHostAddress(), port, String.valueOf(e.getMessage()));
      }
    }
    throw new BadInputException("error.plain", fault);
  }

  private static void release(@Nullable ServerSocketChannel channel) {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException ignored) {
      // It is no longer listening, which is all that was wanted.
    }
  }
}
