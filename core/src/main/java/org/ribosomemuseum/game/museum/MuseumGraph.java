package org.ribosomemuseum.game.museum;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A museum's rooms, the links between them, and who visits. It holds no rates and no lengths. One
 * visitor is inside at a time. Every part's index is its place in the graph's list of such parts.
 */
public final class MuseumGraph {
  private final int columns;
  private final int rows;
  private final List<VisitorKind> kinds;
  private final List<Room> rooms;
  private final List<Link> links;
  private final List<Move> moves;
  private final List<Occupancy> occupancies;
  private final boolean[] beforeAnyDoor;
  private final boolean[][] leadsTo;

  MuseumGraph(int columns, int rows, List<VisitorKind> kinds, List<Room> rooms, List<Link> links) {
    this.columns = columns;
    this.rows = rows;
    this.kinds = List.copyOf(kinds);
    this.rooms = List.copyOf(rooms);
    this.links = List.copyOf(links);
    moves = listMoves(kinds, links);
    occupancies = listOccupancies(kinds, rooms);
    beforeAnyDoor = new boolean[rooms.size()];
    for (Link link : links) {
      if (link.from() == Outside.HALLWAY) {
        markReachable(link.room(), false, beforeAnyDoor);
      }
    }
    leadsTo = new boolean[rooms.size()][rooms.size()];
    for (Room room : rooms) {
      markReachable(room, true, leadsTo[room.index()]);
    }
  }

  /** The grid's columns, which need not all hold a room. */
  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  public List<VisitorKind> kinds() {
    return kinds;
  }

  public List<Room> rooms() {
    return rooms;
  }

  /** Every link, with the desks among them. */
  public List<Link> links() {
    return links;
  }

  public List<Link> links(Link.Sort sort) {
    return links.stream().filter(link -> link.sort() == sort).toList();
  }

  /** Whether the rooms are a single row, with the only desk in the last column. */
  public boolean isRowToOneDesk() {
    List<Link> desks = links(Link.Sort.DESK);
    return rows == 1 && desks.size() == 1 && desks.get(0).room().column() == columns - 1;
  }

  /** Every move that the links allow. A run may never make some, such as back through a door. */
  public List<Move> moves() {
    return moves;
  }

  public Move move(VisitorKind kind, Link link, boolean forward) {
    return moves.stream()
        .filter(move -> move.kind().equals(kind) && move.link().equals(link))
        .filter(move -> move.forward() == forward)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No such move on " + link));
  }

  public List<Occupancy> occupancies() {
    return occupancies;
  }

  public Occupancy occupancy(VisitorKind kind, Room room) {
    return occupancies.get(room.index() * kinds.size() + kind.index());
  }

  /** Who is inside before a move: nobody, if it arrives. */
  public @Nullable Occupancy before(Move move) {
    return move.from() instanceof Room room ? occupancy(move.kind(), room) : null;
  }

  /** Who is inside after a move: nobody, if it departs. */
  public @Nullable Occupancy after(Move move) {
    return move.to() instanceof Room room ? occupancy(move.kind(), room) : null;
  }

  /** Whether arches alone join a room to the hallway. A visitor there still has their coin. */
  public boolean isBeforeAnyDoor(Room room) {
    return beforeAnyDoor[room.index()];
  }

  /** Whether a visitor can get from one room to another without leaving, if no door leaks. */
  public boolean leadsTo(Room from, Room to) {
    return leadsTo[from.index()][to.index()];
  }

  private void markReachable(Room room, boolean paying, boolean[] reached) {
    reached[room.index()] = true;
    for (Link link : links) {
      boolean arch = link.sort() == Link.Sort.ARCH;
      boolean open = arch ? link.touches(room) : paying && link.from().equals(room);
      Location other = link.from().equals(room) ? link.to() : link.from();
      if (open && other instanceof Room next && !reached[next.index()]) {
        markReachable(next, paying, reached);
      }
    }
  }

  private static List<Move> listMoves(List<VisitorKind> kinds, List<Link> links) {
    List<Move> moves = new ArrayList<>();
    for (VisitorKind kind : kinds) {
      for (Link link : links) {
        moves.add(new Move(moves.size(), kind, link, true));
        if (link.canBeTakenBackwards()) {
          moves.add(new Move(moves.size(), kind, link, false));
        }
      }
    }
    return List.copyOf(moves);
  }

  private static List<Occupancy> listOccupancies(List<VisitorKind> kinds, List<Room> rooms) {
    List<Occupancy> all = new ArrayList<>();
    for (Room room : rooms) {
      for (VisitorKind kind : kinds) {
        all.add(new Occupancy(all.size(), kind, room));
      }
    }
    return List.copyOf(all);
  }
}
