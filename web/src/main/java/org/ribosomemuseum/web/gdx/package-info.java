/** As much of a libGDX back end as the game uses. The page has the loop, and sends the events. */
package org.ribosomemuseum.web.gdx;
