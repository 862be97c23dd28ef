/** The scene of a level with sliders: its exact traffic, drawn over the museum and the ribosome. */
package org.ribosomemuseum.view.scenes.tuning;
