package org.ribosomemuseum.game.museum;

import java.util.List;

/**
 * The little that a scene shows of a museum's rates. None of it times or picks a move.
 *
 * @param entryRate visitors a second from the hallway, which sets the size of its crowd
 * @param abundance how common each kind is, in any unit
 * @param corridorShare entries from the corridor for each one from the hallway
 * @param doorLeak the chance that a visitor behind a door next goes back through it
 * @param boredKinds those who look bored in a room, as they leave sooner than others
 * @param doorsChoose whether the attendants favour the wanted
 */
public record MuseumTraits(
    double entryRate,
    List<Double> abundance,
    double corridorShare,
    double doorLeak,
    List<VisitorKind> boredKinds,
    boolean doorsChoose) {}
