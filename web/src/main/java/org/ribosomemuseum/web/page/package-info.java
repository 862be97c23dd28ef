/** What the scripts in {@code web/page} and the game offer each other. */
package org.ribosomemuseum.web.page;
