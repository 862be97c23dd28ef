/** Turns a sandbox's settings into an instructor's own level. */
package org.ribosomemuseum.view.screens.maker;
