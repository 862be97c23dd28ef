/**
 * What playing any kind of level shares: hints, the opening prediction, scoring, and the screen of
 * results.
 */
package org.ribosomemuseum.view.screens.challenge;
