/** Charts: what they show, how they are drawn, and how they are saved. */
package org.ribosomemuseum.view.kit.plot;
