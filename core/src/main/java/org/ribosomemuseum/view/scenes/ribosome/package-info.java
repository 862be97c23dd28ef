/** The ribosome's floor plan, how it is drawn, and its kinetic diagram. */
package org.ribosomemuseum.view.scenes.ribosome;
