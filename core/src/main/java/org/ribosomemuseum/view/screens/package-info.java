/** One package for each screen, or for a few that belong together. */
package org.ribosomemuseum.view.screens;
