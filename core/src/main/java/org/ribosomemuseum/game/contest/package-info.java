/** A class competition: its plan, rules, clock and standings, and its SQLite file. */
package org.ribosomemuseum.game.contest;
