/** What is played, scored and stored. Nothing here draws, or knows libGDX. */
package org.ribosomemuseum.game;
