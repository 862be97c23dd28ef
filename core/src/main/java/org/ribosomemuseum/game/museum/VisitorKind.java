package org.ribosomemuseum.game.museum;

/**
 * A kind of visitor.
 *
 * @param key its name in texts' keys and in JSON
 * @param wanted whether a ticket for it is a right one
 */
public record VisitorKind(int index, String key, boolean wanted) {}
