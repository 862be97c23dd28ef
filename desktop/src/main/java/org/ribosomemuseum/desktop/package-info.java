/** The launcher for Windows, macOS and Linux. */
package org.ribosomemuseum.desktop;
