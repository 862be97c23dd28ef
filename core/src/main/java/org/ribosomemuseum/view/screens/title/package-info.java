/** The first screen. */
package org.ribosomemuseum.view.screens.title;
