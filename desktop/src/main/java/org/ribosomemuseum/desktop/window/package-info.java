/** The LWJGL3 window, gamepads, and drawing off screen. */
package org.ribosomemuseum.desktop.window;
