/** What the game needs of a desktop: its data folder, threads, Java2D and the network. */
package org.ribosomemuseum.desktop.platform;
