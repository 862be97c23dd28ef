/** Writes frames as a GIF or an MP4. */
package org.ribosomemuseum.desktop.video;
