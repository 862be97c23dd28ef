/** Redoes the paper's figures, as the page that {@code reproduce} writes. */
package org.ribosomemuseum.desktop.paper;
