/** The small systems' sandbox, and the plots and readouts that their puzzles share. */
package org.ribosomemuseum.view.screens.lab;
