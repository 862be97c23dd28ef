package org.ribosomemuseum.game.challenge;

/** The best goal that can be had with a limit at this bound. */
public record TradeOff(double bound, double goal) {}
