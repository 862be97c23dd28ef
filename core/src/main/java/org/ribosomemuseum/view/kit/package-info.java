/** The parts that every scene and screen is made from. */
package org.ribosomemuseum.view.kit;
