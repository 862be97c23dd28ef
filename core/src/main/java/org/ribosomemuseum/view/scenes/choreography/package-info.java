/** Box2D figures on a floor plan, steered so that each arrives as its move falls due. */
package org.ribosomemuseum.view.scenes.choreography;
