/** What the game needs of a browser: its storage, its canvas, its clipboard and downloads. */
package org.ribosomemuseum.web.platform;
